//! Changes the coding of the lemmas in a dictionary's analyses, by listing them and coding them again.

use crate::automaton::{CountedDag, Numbered};
use crate::dictionary::attachments::LemmaCoding;
use crate::dictionary::build::{Builder, DictionaryData, MorphologyBuilder};
use crate::error::{Error, Limit, Result};
use crate::progress::Progress;
use crate::query::for_each_word;

/// A small automaton can have more analyses than could ever be listed.
const RECODED_ANALYSES: Limit = Limit::count("recoding would list", 100_000_000, "analyses");

impl DictionaryData {
    /// Codes the lemmas as `coding` says, unless they are coded so already.
    pub fn recode_lemmas(&mut self, coding: LemmaCoding, progress: &Progress) -> Result<()> {
        let Some((old_encoding, paths)) = self.analyses.take_if(|(old, _)| old.coding != coding)
        else {
            return Ok(());
        };
        let paths = CountedDag::new(paths)?;
        if paths.word_count() > RECODED_ANALYSES.max() {
            return Err(Error::over_limit_with(RECODED_ANALYSES, paths.word_count()));
        }

        progress.begin("recoding", paths.word_count());
        let mut builder = MorphologyBuilder::new(Some(coding), Builder::new(), progress);
        for_each_word(&paths, |_, path| {
            if let Some(analysis) = old_encoding.decode_analysis(path) {
                builder.add(&analysis.form, &analysis.lemma, &analysis.tags)?;
            }
            progress.advance(1)
        })?;

        self.analyses = builder.into_data()?.analyses;
        // The lemmas have been through their conversion, but a query must still go through that of the forms.
        if let Some((new_encoding, _)) = &mut self.analyses {
            new_encoding.input_conversion = old_encoding.input_conversion;
        }
        Ok(())
    }
}
