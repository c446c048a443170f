//! The state of Minimize, and what its keys do.

use std::path::PathBuf;
use std::time::Instant;

use clap::ValueEnum;
use ratatui::layout::{Margin, Rect};
use ratatui::text::{Line, Span};

use super::drawing::Viewport;
use super::panels;
use super::player::Player;
use crate::analysis::{Cell, Table};
use crate::construct::Change;
use crate::error::Result;
use crate::lesson::diagram::{Layout, Spacing};
use crate::lesson::{Lesson, MAX_STATES, Method, Scenario, slide};
use crate::text::counted;
use crate::tui::action::{Action, Move};
use crate::tui::job::Job;
use crate::tui::keys::Scope;
use crate::tui::pane::Pane;
use crate::tui::request::{Answer, Choice, Request};
use crate::tui::session::Session;
use crate::tui::theme::{QUIET, SECOND};
use crate::tui::widgets::{Screen, draw_table, take_bottom, take_left, wrapped_height};

pub(in crate::tui) struct Minimize {
    player: Player,
    viewport: Viewport,
    is_tidy: bool,
    is_dense: bool,
    /// The comparison of all algorithms, while it is shown.
    summary: Option<Job<Table>>,
}

impl Default for Minimize {
    fn default() -> Self {
        let player = Lesson::built_in()
            .find_map(|(_, lesson)| Player::new(lesson).ok())
            .expect("a test runs each built-in lesson");
        Self { player, viewport: Viewport::default(), is_tidy: false, is_dense: false, summary: None }
    }
}

fn compare(scenario: &Scenario) -> Table {
    let runs = Method::ALL.into_iter().filter(|&method| method != Method::Numbering).filter_map(|method| {
        let run = Scenario { method, ..scenario.clone() }.run().ok()?;
        let figures = [run.frames.len(), run.comparisons, run.peak(), run.result().states.len()].map(Cell::count);
        Some([Cell::text(method.name())].into_iter().chain(figures).collect::<Vec<_>>())
    });
    Table {
        main: 3,
        has_bars: true,
        ..Table::new("", &["algorithm", "steps", "comparisons", "most states", "at the end"], runs)
    }
}

impl Minimize {
    pub fn scenario(&self) -> &Scenario {
        &self.player.lesson.scenario
    }

    pub fn next_step_at(&self) -> Option<Instant> {
        self.player.next_step_at
    }

    pub fn play(&mut self) {
        self.viewport.is_panned &= !self.player.play();
    }

    pub fn teach(&mut self, lesson: Lesson) -> Request {
        let start = |player| {
            (self.player, self.viewport, self.is_tidy, self.summary) =
                (Player { speed: self.player.speed, ..player }, Viewport::default(), false, None);
            Request::Nothing
        };
        Player::new(lesson).map(start).into()
    }

    pub fn use_method(&mut self, method: Method) -> Request {
        let lesson = &self.player.lesson;
        // The introduction speaks of the lesson's own algorithm.
        self.teach(Lesson {
            title: lesson.title.clone(),
            introduction: String::new(),
            scenario: Scenario { method, ..lesson.scenario.clone() },
        })
    }

    pub fn watch(&self, words: &[String]) -> Result<Request> {
        let mut scenario = Scenario::of_words(self.scenario().method, words)?;
        let fitting = scenario.edits_that_fit().unwrap_or(0);
        scenario.edits.truncate(fitting);
        let teach = Request::Teach(Box::new(scenario.into()));
        Ok(match fitting {
            0 if words.is_empty() => Request::Say("There are no words to watch.".into()),
            0 => Request::Say(format!("A lesson may have {MAX_STATES} states, and the first word alone needs more.")),
            _ if fitting == words.len() => teach,
            _ => {
                let choices = vec![
                    Choice::new(format!("Watch the first {}", counted(fitting, "word")), "", teach),
                    Choice::new("Go back", "", Request::Nothing),
                ];
                Request::ask(
                    "Too many words",
                    &format!("A lesson may have {MAX_STATES} states, and these words need more."),
                    Answer::OneOf(choices),
                )
            }
        })
    }

    pub fn watch_edit(&self, word: &str, change: Change) -> Result<Request> {
        Ok(if word.is_empty() {
            Request::Nothing
        } else {
            Request::Teach(Box::new(self.scenario().then(word, change)?.into()))
        })
    }

    pub fn export(&self, path: PathBuf, may_replace: bool) -> Result<Request> {
        if path.exists() && !may_replace {
            return Ok(Request::confirm_replacing(&path.clone(), Request::Export(path, true)));
        }
        slide::save(self.player.frame(), self.tidy_layout().as_ref().unwrap_or(&self.player.layout), &path)?;
        Ok(Request::Say(format!("Saved {}.", path.display())))
    }

    /// A layout for this frame alone. The last frame shows the result, so it has one unless that is switched off.
    fn tidy_layout(&self) -> Option<Layout> {
        (self.is_tidy != self.player.is_at_end()).then(|| Layout::new(std::slice::from_ref(self.player.frame())))
    }

    fn ask(&self, action: Action) -> Request {
        let scenario = self.scenario();
        match action {
            Action::Algorithm => {
                let choice = |method: Method| {
                    let hint = method.to_possible_value().and_then(|value| value.get_help().map(ToString::to_string));
                    Choice::new(method.name(), hint.unwrap_or_default(), Request::Method(method))
                };
                let methods = Method::ALL.into_iter().filter(|method| method.handles_cycles() || !scenario.is_cyclic());
                Request::ask("Algorithm", "", Answer::OneOf(methods.map(choice).collect()))
            }
            Action::Lessons => {
                let choice = |(_, lesson): (_, Lesson)| {
                    Choice::new(lesson.title.clone(), lesson.scenario.method.name(), Request::Teach(Box::new(lesson)))
                };
                Request::ask("Lessons", "", Answer::OneOf(Lesson::built_in().map(choice).collect()))
            }
            Action::EditWords => {
                let answer = Answer::Text(|text| {
                    Request::Watch(text.split([' ', ',']).filter(|word| !word.is_empty()).map(String::from).collect())
                });
                Request::ask_from(
                    "Your words",
                    "Put spaces between them. Ctrl-U clears the field.",
                    &scenario.words().join(" "),
                    answer,
                )
            }
            Action::Add => Request::ask(
                "Add a word, and watch",
                "",
                Answer::Text(|word| Request::WatchEdit(word.into(), Change::Add)),
            ),
            Action::Remove => Request::ask(
                "Remove a word, and watch",
                "",
                Answer::Text(|word| Request::WatchEdit(word.into(), Change::Remove)),
            ),
            Action::Export => {
                let name = format!("step-{}.svg", self.player.at + 1);
                Request::ask_from(
                    "Save this step",
                    "The name may end in .svg or in .dot.",
                    &name,
                    Answer::FileToWrite(|path| Request::Export(path, false)),
                )
            }
            _ => Request::Nothing,
        }
    }

    fn draw_diagram(&self, screen: &mut Screen, area: Rect) {
        let (player, tidy) = (&self.player, self.tidy_layout());
        let playing = player.next_step_at.map(|_| format!("▶ speed {} · ", player.speed + 1));
        let score = player.quiz.as_ref().map(|quiz| format!("quiz {}/{} · ", quiz.right, quiz.asked));
        let place = format!(
            "{}step {} of {}",
            if tidy.is_some() { "tidied · " } else { "" },
            player.at + 1,
            player.run.frames.len()
        );
        let note = vec![Span::styled(playing.into_iter().chain(score).collect::<String>(), SECOND), Span::raw(place)];
        screen.panel(area, &format!("{} · {}", self.scenario().method.name(), player.lesson.title), note);

        let inner = area.inner(Margin::new(1, 1));
        let layout = tidy.as_ref().unwrap_or(&player.layout);
        let spacing =
            if self.is_dense { Spacing::DENSE } else { layout.spacing_for((inner.width.into(), inner.height.into())) };
        let beyond = self.viewport.draw(screen, inner, &layout.scene(player.frame(), spacing), player.selected);
        let mut legend = Line::from(panels::legend(player.frame()));
        legend.extend((!beyond.is_empty()).then(|| Span::styled(format!("  Shift-{beyond} more"), SECOND)));
        screen.on_border(area, area.bottom().saturating_sub(1), legend);
    }
}

impl Pane for Minimize {
    fn scope(&self) -> Scope {
        if self.player.question().is_some() { Scope::Question } else { Scope::Minimize }
    }

    fn offers(&self, action: Action, _: &Session) -> bool {
        match action {
            Action::Back => self.summary.is_some() || self.player.selected.is_some() || self.viewport.is_panned,
            Action::Quiz => self.scenario().method != Method::Numbering,
            _ => true,
        }
    }

    fn act(&mut self, action: Action, session: &Session) -> Request {
        let (player, was_summary) = (&mut self.player, self.summary.take().is_some());
        let step = player.at;
        match action {
            Action::Right => player.step(),
            Action::Left => player.go_to(step.saturating_sub(1)),
            Action::Move(Move::First) => player.go_to(0),
            Action::Move(Move::Last) => player.go_to(usize::MAX),
            Action::Move(movement @ (Move::PageUp | Move::PageDown)) => player.skip(movement == Move::PageDown),
            Action::Move(movement) => player.select_next(movement == Move::Down),
            Action::Pick(step) => player.go_to(step),
            Action::PickState(state) => {
                player.selected =
                    Some(state).filter(|_| player.selected != Some(state) && player.candidates().contains(&Some(state)))
            }
            Action::Enter => player.answer(),
            Action::Back => player.selected = None,
            Action::Toggle => player.toggle_play(),
            Action::Faster | Action::Slower => {
                player.change_speed(if action == Action::Faster { 1 } else { -1 });
                return Request::Say(format!("Speed {} of 6. Space plays and pauses.", player.speed + 1));
            }
            Action::Quiz if player.run.frames.iter().all(|frame| frame.as_question().is_none()) => {
                return Request::Say("No state merges or is registered here, so there is nothing to ask.".into());
            }
            Action::Quiz => player.toggle_quiz(),
            Action::Tidy => self.is_tidy = !self.is_tidy,
            Action::Overview => self.is_dense = !self.is_dense,
            Action::Pan(right, down) => self.viewport.pan(right, down),
            Action::Summary if !was_summary => {
                let scenario = player.lesson.scenario.clone();
                self.summary.insert(Job::default()).start(&session.waker, move |_, _| Ok(compare(&scenario)));
            }
            _ => return self.ask(action),
        }
        self.viewport.is_panned &= matches!(action, Action::Pan(..));
        if self.player.at != step && action != Action::Toggle {
            self.player.next_step_at = None;
        }
        self.is_tidy &= self.player.at == step || !self.player.is_at_end() && step + 1 < self.player.run.frames.len();
        Request::Nothing
    }

    fn refresh(&mut self, _: &Session) {
        if let Some(job) = &mut self.summary {
            job.poll();
        }
    }

    fn is_busy(&self) -> bool {
        self.summary.as_ref().is_some_and(Job::is_running)
    }

    fn draw(&self, screen: &mut Screen, mut area: Rect, _: &Session) {
        if let Some(job) = &self.summary {
            let mut inner = screen.panel(
                area,
                &format!("All algorithms · {}", self.player.lesson.title),
                Span::styled("bars: most states at one time", QUIET),
            );
            let note = "All reach the same automaton. A comparison is one signature looked up or compared. The \
                incremental methods never hold the whole trie.";
            screen.hint(take_bottom(&mut inner, 3), note);
            return job.value.iter().for_each(|table| draw_table(screen, inner, table, None));
        }
        let (player, sentence) = (&self.player, panels::sentence(&self.player));
        let panel_rows =
            if area.height < 16 { 0 } else { (area.height * 3 / 8).min(if area.height < 44 { 10 } else { 14 }) };
        let mut below = take_bottom(&mut area, panel_rows);
        let rows = wrapped_height(&player.lesson.introduction, area.width.saturating_sub(22))
            .clamp(if area.width < 120 { 3 } else { 2 }, 5);
        screen.paragraph(take_bottom(&mut area, rows).inner(Margin::new(1, 0)), sentence);
        panels::timeline(screen, take_bottom(&mut area, 1).inner(Margin::new(1, 0)), player);
        self.draw_diagram(screen, area);
        let listing_width = (below.width * 9 / 16).min(47);
        panels::algorithm(screen, take_left(&mut below, listing_width), player);
        panels::data(screen, below, player);
    }
}
