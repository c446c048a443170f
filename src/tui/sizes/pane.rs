//! The state of Sizes, its keys, and its bars.

use std::sync::{Arc, OnceLock};

use ratatui::layout::{Margin, Rect};
use ratatui::text::Span;

use super::breakdown;
use super::vector::Vector;
use crate::analysis::sizes::{
    DaciukOption, DaciukOptions, SizeMeasurement, SizeSurvey, Technique, size_table,
};
use crate::error::Result;
use crate::lesson::Scenario;
use crate::text::{as_set, grouped};
use crate::tui::action::{Action, Move};
use crate::tui::job::Job;
use crate::tui::keys::Scope;
use crate::tui::pane::{NO_WORDS, Pane};
use crate::tui::request::Request;
use crate::tui::session::{Seen, Session};
use crate::tui::theme::{GOOD, PLAIN, QUIET, SECOND, SELECTED, TITLE};
use crate::tui::widgets::{Screen, Scroll, draw_table, take_bottom, take_left, take_top};

const NO_ROWS: &str = "Only the papers' techniques have rows to show, for up to 300 transitions.";

pub(in crate::tui) struct Sizes {
    seen: Seen,
    /// Shared by the two jobs, whichever needs it first.
    survey: Arc<OnceLock<Result<SizeSurvey>>>,
    sizes: Job<Vec<SizeMeasurement>>,
    /// Daciuk's vector with the user's switches, which is the last row.
    own: Job<Option<SizeMeasurement>>,
    switches: DaciukOptions,
    /// The switches that `own` was started for.
    measured: Option<DaciukOptions>,
    /// An index into the switches.
    switch: usize,
    scroll: Scroll,
    /// Until then, the baseline is selected.
    has_chosen: bool,
    /// The words of the Minimize pane.
    words: Vec<String>,
    vector: Option<Vector>,
    /// The vector under the selected technique, for a screen that has room for it below the table.
    preview: Option<(Technique, Option<Vector>)>,
}

impl Default for Sizes {
    fn default() -> Self {
        let (seen, survey, sizes, own, scroll, words) = Default::default();
        Self {
            seen,
            survey,
            sizes,
            own,
            switches: DaciukOptions::ALL_ON,
            measured: None,
            switch: 0,
            scroll,
            has_chosen: false,
            words,
            vector: None,
            preview: None,
        }
    }
}

impl Sizes {
    pub fn follow(&mut self, scenario: &Scenario) {
        let words = scenario.words();
        if words != self.words {
            (self.words, self.preview) = (words, None);
            if self.vector.is_some() {
                self.show_vector();
            }
        }
    }

    fn rows(&self) -> Vec<SizeMeasurement> {
        self.sizes
            .value
            .iter()
            .flatten()
            .chain(self.own.value.iter().flatten())
            .cloned()
            .collect()
    }

    fn technique(&self) -> Option<Technique> {
        self.rows().get(self.scroll.selected as usize).map(|size| {
            if let Technique::DaciukCombination(_) = size.technique {
                Technique::DaciukCombination(self.switches)
            } else {
                size.technique
            }
        })
    }

    fn show_vector(&mut self) -> Request {
        let vector = self
            .technique()
            .map_or(Ok(None), |technique| Vector::new(&self.words, technique));
        let show = |vector| {
            self.vector = vector;
            if self.vector.is_some() {
                Request::Nothing
            } else {
                Request::Say(NO_ROWS.into())
            }
        };
        vector.map(show).into()
    }

    fn draw_switches(&self, screen: &mut Screen, area: Rect) {
        let result = self
            .own
            .value
            .iter()
            .flatten()
            .next()
            .map(|size| format!("{} bytes", grouped(size.bytes)));
        // The size is that of the dictionary, and not of the few words whose vector is shown.
        let note = if self.own.is_running() {
            Some("measuring…".into())
        } else {
            result
        };
        let note = note.filter(|_| self.vector.is_none()).unwrap_or_default();
        let inner = screen.panel(area, "Daciuk's options", Span::styled(note, SECOND));
        for (switches, mut row) in DaciukOption::ALL.chunks(4).zip(inner.rows()) {
            for &switch in switches {
                let (is_on, at) = (self.switches.has(switch), switch as usize);
                let place = take_left(
                    &mut row,
                    if at % 4 == 3 {
                        inner.width
                    } else {
                        [21, 15, 19][at % 4] + inner.width.saturating_sub(76) / 4
                    },
                );
                let mark = if is_on {
                    Span::styled("■ ", GOOD)
                } else {
                    Span::styled("□ ", QUIET)
                };
                screen.line(
                    place,
                    vec![
                        mark,
                        Span::styled(
                            switch.name(),
                            if at == self.switch { SELECTED } else { PLAIN },
                        ),
                    ],
                );
                screen.on_click(place, Action::Pick(at));
            }
        }
    }
}

impl Pane for Sizes {
    fn scope(&self) -> Scope {
        Scope::Sizes
    }

    fn offers(&self, action: Action, _: &Session) -> bool {
        match action {
            Action::Back | Action::Lessons => self.vector.is_some(),
            Action::Enter => self.vector.is_none(),
            _ => true,
        }
    }

    fn act(&mut self, action: Action, _: &Session) -> Request {
        let count = DaciukOption::ALL.len();
        self.has_chosen |= matches!(action, Action::Move(_) | Action::Toggle);
        match (action, &mut self.vector) {
            (Action::Move(movement), Some(vector)) => vector.apply(movement),
            (Action::Move(movement), None) => self.scroll.apply(movement, self.rows().len() as u64),
            (Action::Left, _) => self.switch = (self.switch + count - 1) % count,
            (Action::Right, _) => self.switch = (self.switch + 1) % count,
            (Action::Pick(switch), _) => {
                self.switch = switch % count;
                return Request::Do(Action::Toggle);
            }
            (Action::Toggle, _) => {
                self.switches = self.switches.toggled(DaciukOption::ALL[self.switch]);
                self.scroll.apply(Move::Last, self.rows().len() as u64);
                if self.vector.is_some() {
                    return self.show_vector();
                }
            }
            (Action::Enter, _) => return self.show_vector(),
            (Action::Back, _) => self.vector = None,
            _ => {}
        }
        Request::Nothing
    }

    fn refresh(&mut self, session: &Session) {
        let is_new = self.seen.is_new(Some(&session.subject));
        if is_new {
            (self.survey, self.sizes, self.own, self.measured) = Default::default();
        }
        let (survey, dictionary) = (self.survey.clone(), session.subject.dictionary.clone());
        let measure = move |technique, progress: &_| {
            survey
                .get_or_init(|| SizeSurvey::new(&dictionary))
                .as_ref()
                .map_err(Clone::clone)?
                .measure(technique, progress)
        };
        if is_new {
            let measure = measure.clone();
            let techniques = Technique::all(&session.subject.dictionary);
            self.sizes.start(&session.waker, move |progress, report| {
                measure_all(
                    &techniques,
                    |technique| measure(technique, progress),
                    report,
                )
            });
        }
        if self.measured.replace(self.switches) != Some(self.switches) {
            let technique = Technique::DaciukCombination(self.switches);
            self.own.start(&session.waker, move |progress, _| {
                measure(technique, progress)
            });
        }
        // Rows arrive out of order, and the selection stays with its technique.
        let selected = self
            .rows()
            .get(self.scroll.selected as usize)
            .map(|size| size.technique);
        let wanted = selected
            .filter(|_| self.has_chosen)
            .unwrap_or(Technique::BASELINE);
        self.sizes.poll();
        self.own.poll();
        let row = self.rows().iter().position(|size| size.technique == wanted);
        self.scroll.apply(
            row.map_or(
                if self.has_chosen {
                    Move::Last
                } else {
                    Move::First
                },
                |row| Move::To(row as u64),
            ),
            self.rows().len() as u64,
        );
        if self.technique() != self.preview.as_ref().map(|preview| preview.0) {
            self.preview = self.technique().map(|technique| {
                (
                    technique,
                    Vector::new(&self.words, technique).ok().flatten(),
                )
            });
        }
    }

    fn is_busy(&self) -> bool {
        self.sizes.is_running() || self.own.is_running()
    }

    fn draw(&self, screen: &mut Screen, mut area: Rect, session: &Session) {
        let (rows, is_roomy) = (self.rows(), area.height >= 34);
        self.draw_switches(screen, take_bottom(&mut area, 4));
        let mut about = take_bottom(&mut area, if is_roomy { 6 } else { 4 })
            .inner(Margin::new(2, is_roomy.into()));
        if let Some((size, technique)) = rows
            .get(self.scroll.selected as usize)
            .zip(self.technique())
        {
            screen.paragraph(take_top(&mut about, 2), technique.explanation());
            match &self.vector {
                Some(_) => screen.paragraph(
                    about,
                    vec![
                        Span::styled("◆ marks a saving. ", SECOND),
                        Span::styled("Words: ", TITLE),
                        as_set(&self.words, 12).into(),
                    ],
                ),
                None if session.subject.dictionary.is_empty() => screen.hint(about, NO_WORDS),
                None if size.breakdown.is_some() => breakdown::draw(screen, about, size),
                None => {}
            }
        }
        if let Some(vector) = &self.vector {
            return vector.draw(screen, area, None);
        }
        let table_rows = Technique::all(&session.subject.dictionary).len() as u16 + 4;
        let spare = area.height.saturating_sub(table_rows);
        if spare >= 8 {
            let below = take_bottom(&mut area, spare);
            match &self.preview {
                Some((_, Some(vector))) => vector.draw(screen, below, Some(&self.words)),
                _ => {
                    let inner = screen.panel(below, "Stored vector", "");
                    screen.hint(inner, &format!("{NO_ROWS} Choose one with ↑ and ↓."));
                }
            }
        }
        let mut table = size_table(&rows, session.subject.dictionary.len());
        if area.width < 130 {
            table.keep_columns(5);
        }
        let note = if self.sizes.is_running() {
            "measuring…"
        } else {
            "ns: one lookup, measured"
        };
        let inner = screen.panel(area, &table.title, Span::styled(note, QUIET));
        match &self.sizes.error {
            Some(error) => screen.hint(inner, &error.to_string()),
            None => draw_table(screen, inner, &table, Some(&self.scroll)),
        }
    }
}

/// Measures the quick techniques first, and reports the sizes so far in the order of `techniques`.
fn measure_all(
    techniques: &[Technique],
    measure: impl Fn(Technique) -> Result<Option<SizeMeasurement>>,
    report: &dyn Fn(Vec<SizeMeasurement>),
) -> Result<Vec<SizeMeasurement>> {
    let mut order: Vec<usize> = (0..techniques.len()).collect();
    order.sort_by_key(|&at| {
        matches!(
            techniques[at],
            Technique::Gzip | Technique::AccentsLast | Technique::Reversed | Technique::Lemmas(_)
        )
    });
    let mut sizes = vec![None; techniques.len()];
    for at in order {
        sizes[at] = measure(techniques[at])?;
        report(sizes.iter().flatten().cloned().collect());
    }
    Ok(sizes.into_iter().flatten().collect())
}
