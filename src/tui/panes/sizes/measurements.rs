//! The jobs that measure a dictionary for the Sizes pane.

use std::sync::{Arc, OnceLock};

use crate::analysis::sizes::{DaciukOptions, SizeMeasurement, SizeSurvey, Technique};
use crate::dictionary::Dictionary;
use crate::error::{Error, Result};
use crate::progress::Progress;
use crate::tui::runtime::job::Job;
use crate::tui::workspace::session::{ChangeTracker, Session};

/// The rows of the table of sizes, as far as they have been measured.
#[derive(Default)]
pub(super) struct SizeJobs {
    started_for: ChangeTracker,
    survey: Option<Arc<LazySurvey>>,
    /// Measures the techniques that the table always has.
    standard: Job<Vec<SizeMeasurement>>,
    /// Measures Daciuk's vector with the user's options, which is the last row.
    custom: Job<Option<SizeMeasurement>>,
    /// The options that `custom` was last started with.
    custom_options: Option<DaciukOptions>,
}

impl SizeJobs {
    /// Starts the jobs that a new dictionary or new `options` call for.
    pub fn start(&mut self, options: DaciukOptions, session: &Session) {
        let dictionary = &session.main.dictionary;
        if self.started_for.is_new(Some(&session.main)) {
            let survey = Arc::new(LazySurvey::new(dictionary));
            self.survey = Some(survey.clone());
            self.standard = Job::default();
            self.custom = Job::default();
            self.custom_options = None;
            self.standard
                .start(&session.waker, move |progress, publish| {
                    survey.measure_all(progress, publish)
                });
        }

        if self.custom_options != Some(options)
            && let Some(survey) = self.survey.clone()
        {
            self.custom_options = Some(options);
            self.custom.start(&session.waker, move |progress, _| {
                survey.measure(Technique::DaciukCombination(options), progress)
            });
        }
    }

    /// Takes in the results that have arrived.
    pub fn poll(&mut self) {
        self.standard.poll();
        self.custom.poll();
    }

    pub fn rows(&self) -> impl Iterator<Item = &SizeMeasurement> {
        self.standard_rows().iter().chain(self.custom_row())
    }

    pub fn standard_rows(&self) -> &[SizeMeasurement] {
        self.standard.value.as_deref().unwrap_or_default()
    }

    /// The row for the user's options. While new options are being measured, it is still that of the old ones.
    pub fn custom_row(&self) -> Option<&SizeMeasurement> {
        self.custom.value.as_ref()?.as_ref()
    }

    pub fn is_measuring_standard(&self) -> bool {
        self.standard.is_running()
    }

    pub fn is_measuring_custom(&self) -> bool {
        self.custom.is_running()
    }

    pub fn error(&self) -> Option<&Error> {
        self.standard.error.as_ref()
    }
}

/// A survey is slow to prepare, so the two jobs share one, which is made by whichever needs it first.
struct LazySurvey {
    dictionary: Dictionary,
    survey: OnceLock<Result<SizeSurvey>>,
}

impl LazySurvey {
    fn new(dictionary: &Dictionary) -> Self {
        Self {
            dictionary: dictionary.clone(),
            survey: OnceLock::new(),
        }
    }

    fn measure(
        &self,
        technique: Technique,
        progress: &Progress,
    ) -> Result<Option<SizeMeasurement>> {
        match self
            .survey
            .get_or_init(|| SizeSurvey::new(&self.dictionary))
        {
            Ok(survey) => survey.measure(technique, progress),
            Err(error) => Err(error.clone()),
        }
    }

    /// Measures the quick techniques first. After each, `publish` is given the rows so far, in the order of the table.
    fn measure_all(
        &self,
        progress: &Progress,
        publish: &dyn Fn(Vec<SizeMeasurement>),
    ) -> Result<Vec<SizeMeasurement>> {
        let techniques = Technique::all(&self.dictionary);
        let mut quick_first: Vec<usize> = (0..techniques.len()).collect();
        quick_first.sort_by_key(|&index| techniques[index].is_slow());

        let mut rows = vec![None; techniques.len()];
        for index in quick_first {
            rows[index] = self.measure(techniques[index], progress)?;
            publish(rows.iter().flatten().cloned().collect());
        }
        Ok(rows.into_iter().flatten().collect())
    }
}
