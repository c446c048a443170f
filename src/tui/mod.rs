pub(crate) struct Start {
    pub source: crate::formats::Source,
    pub reading: crate::formats::Reading,
    pub advice: crate::spelling::Preference,
    pub lesson: Option<crate::lesson::Lesson>,
    pub has_mouse: bool,
}
pub(crate) fn explore(_: Start) -> crate::Result<()> {
    Ok(())
}
