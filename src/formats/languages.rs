//! One ISO 639-1 code for each language, so that files that name it differently can be merged.

/// For each language: its two-letter code, then its other codes and names, in lower case.
const LANGUAGES: &[&str] = &[
    "af afr afrikaans",
    "ar ara arabic",
    "az aze azerbaijani",
    "bg bul bulgarian",
    "ca cat catalan",
    "cs ces czech",
    "cy cym welsh",
    "da dan danish",
    "de deu ger german deutsch",
    "el ell greek",
    "en eng english inglês anglais",
    "eo epo esperanto",
    "es spa spanish español espanhol",
    "et est estonian",
    "eu eus basque",
    "fa fas persian",
    "fi fin finnish",
    "fr fra fre french français francês",
    "ga gle irish",
    "gl glg galician",
    "he heb hebrew",
    "hi hin hindi",
    "hr hrv croatian",
    "hu hun hungarian",
    "id ind indonesian",
    "is isl icelandic",
    "it ita italian italiano",
    "ja jpn japanese",
    "ko kor korean",
    "la lat latin",
    "lt lit lithuanian",
    "lv lav latvian",
    "nl nld dutch nederlands",
    "no nor norwegian",
    "pl pol polish polski",
    "pt por portuguese português portugais",
    "ro ron romanian",
    "ru rus russian",
    "sk slk slovak",
    "sl slv slovenian",
    "sr srp serbian",
    "sv swe swedish",
    "sw swh swahili",
    "th tha thai",
    "tr tur turkish",
    "uk ukr ukrainian",
    "vi vie vietnamese",
    "zh zho chinese",
];

/// The two-letter code of a language that is given by a code, perhaps with a region, or by its name.
pub(crate) fn language_code(name: &str) -> Option<&'static str> {
    let without_region = name.split(['-', '_']).next()?.to_lowercase();
    let names = LANGUAGES
        .iter()
        .find(|names| names.split(' ').any(|name| name == without_region))?;
    names.split(' ').next()
}
