//! The state of Stats, its keys, and its tables.

use clap::ValueEnum;
use ratatui::layout::Rect;
use ratatui::text::Span;

use super::inspector::Inspector;
use super::report::StatsReport;
use super::{chart, overview};
use crate::analysis::{
    Convention, DrillDown, Growth, GrowthMetric, Table, Topic, add_paper_columns,
};

use crate::tui::action::{Action, Move};
use crate::tui::job::Job;
use crate::tui::keys::Scope;
use crate::tui::pane::{NO_WORDS, Pane};
use crate::tui::request::{Answer, Choice, FileRequest, FilterKind, Request};
use crate::tui::session::{Seen, Session};
use crate::tui::theme::{PLAIN, QUIET, TITLE};
use crate::tui::widgets::{Screen, Scroll, draw_table, take_bottom, take_top, wrapped_height};

#[derive(Default)]
pub(in crate::tui) struct Stats {
    /// An index into the topics.
    topic: usize,
    scroll: Scroll,
    convention: Convention,
    shows_paper: bool,
    /// The figure that the chart of growth shows.
    figure: GrowthMetric,
    /// For the dictionary, and for the one that it is compared with.
    reports: [(Seen, Job<StatsReport>); 2],
    growth: (Seen, Job<Growth>),
    inspector: Option<Inspector>,
    /// A prefix that is to be inspected as soon as the automaton is ready.
    awaited: Option<String>,
}

fn topics(session: &Session) -> Vec<Topic> {
    Topic::value_variants()
        .iter()
        .copied()
        .filter(|&topic| topic != Topic::Vocabularies || session.subject.dictionary.has_links())
        .collect()
}

impl Stats {
    pub fn inspect(&mut self, prefix: String) -> Request {
        self.awaited = Some(prefix);
        Request::Nothing
    }

    fn topic(&self, session: &Session) -> Topic {
        topics(session)
            .get(self.topic)
            .copied()
            .unwrap_or(Topic::Summary)
    }

    fn table(&self, topic: Topic, session: &Session) -> Option<Table> {
        let [ours, theirs] = self
            .reports
            .each_ref()
            .map(|(_, job)| job.value.as_ref().and_then(|report| report.table(topic)));
        let mut table = ours?.clone();
        if let Some((other, theirs)) = session.other.as_ref().zip(theirs) {
            table.columns[table.main].clone_from(&session.subject.name);
            table.compare(&other.name, theirs);
        }
        if self.shows_paper {
            add_paper_columns(&mut table, topic);
        }
        Some(table)
    }

    fn detail(&self, session: &Session) -> Option<(DrillDown, String)> {
        let table = self.table(self.topic(session), session)?;
        let row = table.rows.get(self.scroll.selected as usize)?;
        Some((
            row.drill_down.clone()?,
            format!("{}: {}", table.title.split(" (").next()?, row.cells[0]),
        ))
    }

    fn open_row(&mut self, session: &Session) -> Option<Request> {
        let (detail, title) = self.detail(session)?;
        let statistics = &self.reports[0].1.value.as_ref()?.statistics;
        self.inspector = Some(match detail {
            DrillDown::Words(regex) => {
                return Some(Request::Filter(FilterKind::Regex, Some(regex)));
            }
            DrillDown::Vocabulary(name) => {
                return Some(Request::File(FileRequest::Vocabulary(Some(name))));
            }
            DrillDown::State(state) => Inspector::of_state(statistics.reverse_index.clone(), state),
            DrillDown::States {
                metric: measure,
                value,
            } => Inspector::of_list(
                statistics.reverse_index.clone(),
                title,
                statistics.derived.states_with(measure, value),
            ),
        });
        None
    }

    fn use_convention(&mut self, convention: Convention) {
        self.convention = convention;
        for (seen, _) in &mut self.reports {
            *seen = Seen::default();
        }
        self.growth = Default::default();
    }

    /// Draws a frame with a note at its foot, and returns the area above that.
    fn frame(&self, screen: &mut Screen, area: Rect, title: &str, note: &str) -> Rect {
        let mut inner = screen.panel(area, title, Span::styled(self.convention.name(), QUIET));
        let rows = wrapped_height(note, inner.width).min(inner.height / 4);
        screen.hint(take_bottom(&mut inner, rows), note);
        inner
    }

    fn draw_growth(&self, screen: &mut Screen, area: Rect) {
        let (job, nothing) = (&self.growth.1, Growth::default());
        let growth = job.value.as_ref().unwrap_or(&nothing);
        let note = match (&job.error, job.progress()) {
            (Some(error), _) => error.to_string(),
            (_, Some(progress)) => format!(
                "Building twenty automata: {:.0}%",
                100.0 * progress.fraction()
            ),
            _ => growth.table().note + " Enter charts the next figure.",
        };
        let inner = self.frame(
            screen,
            area,
            &format!("Growth in {} (Figures 8 and 9)", self.figure.name()),
            &note,
        );
        chart::draw(screen, inner, growth, self.figure);
    }
}

impl Pane for Stats {
    fn scope(&self) -> Scope {
        if self.inspector.is_some() {
            Scope::Inspector
        } else {
            Scope::Stats
        }
    }

    fn offers(&self, action: Action, session: &Session) -> bool {
        match (action, &self.inspector) {
            (Action::Left | Action::Right, Some(inspector)) => inspector.shows_state(),
            (Action::Enter, None) => {
                self.topic(session) == Topic::Growth || self.detail(session).is_some()
            }
            (Action::Paper, _) => matches!(self.topic(session), Topic::Summary | Topic::Outgoing),
            (Action::Difference, _) | (Action::Back, None) => session.other.is_some(),
            _ => true,
        }
    }

    fn act(&mut self, action: Action, session: &Session) -> Request {
        if let Some(inspector) = &mut self.inspector {
            if action == Action::Browse {
                return Request::Filter(
                    FilterKind::Prefix,
                    Some(inspector.prefix().unwrap_or_default()),
                );
            }
            inspector.act(action);
            self.inspector.take_if(|inspector| inspector.is_closed());
            return Request::Nothing;
        }
        let (count, topic) = (topics(session).len(), self.topic(session));
        match (action, &session.other) {
            (Action::Left, _) => {
                return Request::Do(Action::Pick((self.topic + count - 1) % count));
            }
            (Action::Right, _) => return Request::Do(Action::Pick((self.topic + 1) % count)),
            (Action::Pick(topic), _) => (self.topic, self.scroll) = (topic, Scroll::default()),
            (Action::Move(movement), _) => self.scroll.apply(
                movement,
                self.table(topic, session)
                    .map_or(0, |table| table.rows.len() as u64),
            ),
            (Action::Enter, _) if topic == Topic::Growth => self.figure = self.figure.next(),
            (Action::Enter, _) => return self.open_row(session).unwrap_or(Request::Nothing),
            (Action::Convention, _) => self.use_convention(self.convention.next()),
            (Action::Paper, _) => {
                self.shows_paper = !self.shows_paper;
                if self.shows_paper && self.convention != Convention::Terminator {
                    self.use_convention(Convention::Terminator);
                    return Request::Say(
                        "The paper counts with a terminator letter, so now we do too. Press c to change that.".into(),
                    );
                }
            }
            (Action::Difference, Some(other)) => {
                let only = |name, kind| {
                    Choice::new(
                        format!("Only in {name}"),
                        "",
                        Request::Filter(kind, Some(String::new())),
                    )
                };
                return Request::ask(
                    "Browse the words",
                    "",
                    Answer::OneOf(vec![
                        only(&session.subject.name, FilterKind::OnlyOurs),
                        only(&other.name, FilterKind::OnlyTheirs),
                    ]),
                );
            }
            (Action::Difference, None) => return Request::Do(Action::Compare),
            (Action::Back, _) => return Request::File(FileRequest::Compare(None)),
            _ => {}
        }
        Request::Nothing
    }

    fn refresh(&mut self, session: &Session) {
        let convention = self.convention;
        for ((seen, job), subject) in self
            .reports
            .iter_mut()
            .zip([Some(&session.subject), session.other.as_ref()])
        {
            if seen.is_new(subject) {
                (*job, self.inspector) = Default::default();
                if let Some(it) = subject.cloned() {
                    job.start(&session.waker, move |progress, report| {
                        StatsReport::compute(&it, convention, progress, report)
                    });
                }
            }
            job.poll();
        }
        if self.topic(session) == Topic::Growth && self.growth.0.is_new(Some(&session.subject)) {
            let dictionary = session.subject.dictionary.clone();
            self.growth.1 = Job::default();
            self.growth
                .1
                .start(&session.waker, move |progress, report| {
                    Growth::measure(&dictionary, convention, 1, progress, |so_far| {
                        report(so_far.clone())
                    })
                });
        }
        self.growth.1.poll();
        if let Some(report) = &self.reports[0].1.value {
            self.inspector = self
                .awaited
                .take()
                .map(|prefix| {
                    Inspector::of_prefix(report.statistics.reverse_index.clone(), &prefix)
                })
                .or(self.inspector.take());
        }
        if let Some(table) = self.table(self.topic(session), session) {
            self.scroll
                .apply(Move::To(self.scroll.selected), table.rows.len() as u64);
        }
    }

    fn is_busy(&self) -> bool {
        self.reports.iter().any(|(_, job)| job.is_running()) || self.growth.1.is_running()
    }

    fn draw(&self, screen: &mut Screen, mut area: Rect, session: &Session) {
        if let Some(inspector) = &self.inspector {
            return inspector.draw(screen, area);
        }
        let (topic, gap) = (self.topic(session), if area.width < 110 { "" } else { " " });
        let heading = |(at, it): (usize, Topic)| {
            let space = Span::raw(format!(" {gap}"));
            let name = Span::styled(
                it.name(),
                if it == topic {
                    TITLE.underlined()
                } else {
                    PLAIN
                },
            );
            [(space, Action::Pick(at)), (name, Action::Pick(at))]
        };
        let current = topics(session)
            .iter()
            .position(|&it| it == topic)
            .unwrap_or(0);
        screen.strip(
            take_top(&mut area, 1),
            topics(session)
                .into_iter()
                .enumerate()
                .flat_map(heading)
                .collect(),
            2 * current + 1,
        );
        if topic == Topic::Growth {
            return self.draw_growth(screen, area);
        }
        let Some(table) = self.table(topic, session) else {
            let inner = self.frame(screen, area, &topic.name(), "");
            return screen.hint(
                inner,
                &self.reports[0]
                    .1
                    .error
                    .as_ref()
                    .map_or("Counting…".into(), ToString::to_string),
            );
        };
        if topic == Topic::Summary {
            overview::draw(
                screen,
                &mut area,
                session.subject.dictionary.metadata(),
                &table,
                self.table(Topic::Outgoing, session),
            );
        }
        let note = if session.subject.dictionary.is_empty() {
            NO_WORDS
        } else {
            &table.note
        };
        let inner = self.frame(screen, area, &table.full_title(), note);
        if table.rows.is_empty() {
            screen.hint(
                inner,
                "This dictionary has none. Press → for the next table.",
            )
        } else {
            draw_table(screen, inner, &table, Some(&self.scroll))
        }
    }
}
