//! The state of Minimize, and what its keys do.

use std::path::Path;
use std::time::Instant;

use ratatui::layout::{Margin, Rect};
use ratatui::text::{Line, Span};

use super::drawing::Viewport;
use super::player::Player;
use super::{comparison, data, panels, questions};
use crate::analysis::Table;
use crate::construct::Change;
use crate::error::Result;
use crate::lesson::diagram::{DiagramLayout, Spacing};
use crate::lesson::{Lesson, MAX_STATES, Method, Purpose, Scenario, WordEdit, slides};
use crate::text::counted;
use crate::tui::action::{Action, Move};
use crate::tui::job::Job;
use crate::tui::keys::Scope;
use crate::tui::pane::Pane;
use crate::tui::request::{Answer, Choice, Request};
use crate::tui::session::Session;
use crate::tui::theme::SECOND;
use crate::tui::widgets::{Screen, take_bottom, take_left, wrapped_height};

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
            .find_map(|lesson| Player::new(lesson).ok())
            .expect("a test runs each built-in lesson");
        Self {
            player,
            viewport: Viewport::default(),
            is_tidy: false,
            is_dense: false,
            summary: None,
        }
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
            (self.player, self.viewport, self.is_tidy, self.summary) = (
                Player {
                    speed: self.player.speed,
                    ..player
                },
                Viewport::default(),
                false,
                None,
            );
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
            scenario: lesson.scenario.with_method(method),
        })
    }

    pub fn watch(&self, words: &[String]) -> Result<Request> {
        let mut scenario = Scenario::of_words(self.scenario().method, words)?;
        let fitting = scenario.input.edits_that_fit();
        scenario.input.edits.truncate(fitting);
        let teach = Request::Teach(Box::new(scenario.into()));
        Ok(match fitting {
            0 if words.is_empty() => Request::Say("There are no words to watch.".into()),
            0 => Request::Say(format!(
                "A lesson may have {MAX_STATES} states, and the first word alone needs more."
            )),
            _ if fitting == words.len() => teach,
            _ => {
                let choices = vec![
                    Choice::new(
                        format!("Watch the first {}", counted(fitting, "word")),
                        "",
                        teach,
                    ),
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
            Request::Teach(Box::new(
                self.scenario()
                    .followed_by(WordEdit::new(word, change)?)
                    .into(),
            ))
        })
    }

    pub fn export(&self, path: &Path) -> Result<Request> {
        slides::save(
            self.player.frame(),
            self.tidy_layout().as_ref().unwrap_or(&self.player.layout),
            path,
        )?;
        Ok(Request::Say(format!("Saved {}.", path.display())))
    }

    /// A layout for this frame alone. The last frame shows the result, so it has one unless that is switched off.
    fn tidy_layout(&self) -> Option<DiagramLayout> {
        (self.is_tidy != self.player.is_at_end())
            .then(|| DiagramLayout::new(std::slice::from_ref(self.player.frame())))
    }

    /// A question speaks of states by their numbers, so it is never asked over dots.
    fn shows_overview(&self) -> bool {
        self.is_dense && self.player.question().is_none()
    }

    fn draw_diagram(&self, screen: &mut Screen, area: Rect, tidy: Option<&DiagramLayout>) {
        let player = &self.player;
        let playing = player
            .next_step_at
            .map(|_| format!("▶ speed {} · ", player.speed + 1));
        let score = player
            .quiz
            .as_ref()
            .map(|quiz| format!("quiz {}/{} · ", quiz.right, quiz.asked));
        let place = format!(
            "{}step {} of {}",
            if tidy.is_some() { "tidied · " } else { "" },
            player.at + 1,
            player.run.frames.len()
        );
        let note = vec![
            Span::styled(playing.into_iter().chain(score).collect::<String>(), SECOND),
            Span::raw(place),
        ];
        screen.panel(
            area,
            &format!("{} · {}", self.scenario().method.title, player.lesson.title),
            note,
        );

        let inner = area.inner(Margin::new(1, 1));
        let layout = tidy.unwrap_or(&player.layout);
        let spacing = if self.shows_overview() {
            Spacing::DENSE
        } else {
            layout.spacing_for(super::drawing::room_of(inner))
        };
        let beyond = self.viewport.draw(
            screen,
            inner,
            &layout.scene(player.frame(), spacing),
            player.selected,
        );
        let mut legend = Line::from(panels::legend(player.frame(), spacing));
        legend.extend(
            (!beyond.is_empty()).then(|| Span::styled(format!("  Shift-{beyond} more"), SECOND)),
        );
        screen.on_border(area, area.bottom().saturating_sub(1), legend);
    }
}

impl Pane for Minimize {
    fn scope(&self) -> Scope {
        if self.player.question().is_some() {
            Scope::Question
        } else {
            Scope::Minimize
        }
    }

    fn offers(&self, action: Action, _: &Session) -> bool {
        match action {
            Action::Back => {
                self.summary.is_some()
                    || self.player.selected.is_some()
                    || self.viewport.is_panned
                    || self.is_dense
            }
            Action::Quiz => self.scenario().method.purpose != Purpose::Explain,
            _ => true,
        }
    }

    fn label(&self, action: Action) -> Option<&'static str> {
        match action {
            Action::Toggle if self.player.next_step_at.is_some() => Some("pause"),
            Action::Quiz if self.player.quiz.is_some() => Some("end quiz"),
            _ => None,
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
            Action::Move(movement @ (Move::PageUp | Move::PageDown)) => {
                player.skip(movement == Move::PageDown)
            }
            Action::Move(movement) => player.select_next(movement == Move::Down),
            Action::Pick(step) => player.go_to(step),
            Action::PickState(state) => {
                player.selected = Some(state).filter(|_| {
                    player.selected != Some(state) && player.candidates().contains(&Some(state))
                })
            }
            Action::Enter => player.answer(),
            Action::Back if was_summary || player.selected.is_some() || self.viewport.is_panned => {
                player.selected = None
            }
            Action::Back => self.is_dense = false,
            Action::Toggle => player.toggle_play(),
            Action::Faster | Action::Slower => {
                player.change_speed(if action == Action::Faster { 1 } else { -1 });
                return Request::Say(format!(
                    "Speed {} of 6. Space plays and pauses.",
                    player.speed + 1
                ));
            }
            Action::Quiz
                if player
                    .run
                    .frames
                    .iter()
                    .all(|frame| frame.as_question().is_none()) =>
            {
                return Request::Say(
                    "No state merges or is registered here, so there is nothing to ask.".into(),
                );
            }
            Action::Quiz => player.toggle_quiz(),
            Action::Tidy => self.is_tidy = !self.is_tidy,
            Action::Overview => self.is_dense = !self.is_dense,
            Action::Pan(right, down) => self.viewport.pan(right, down),
            Action::Summary if !was_summary => {
                let scenario = player.lesson.scenario.clone();
                self.summary
                    .insert(Job::default())
                    .start(&session.waker, move |_, _| {
                        Ok(comparison::compare(&scenario))
                    });
            }
            _ => return questions::ask(action, player),
        }
        self.viewport.is_panned &= matches!(action, Action::Pan(..));
        if self.player.at != step && action != Action::Toggle {
            self.player.next_step_at = None;
        }
        self.is_tidy &= self.player.at == step
            || !self.player.is_at_end() && step + 1 < self.player.run.frames.len();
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
        let player = &self.player;
        if let Some(job) = &self.summary {
            return comparison::draw(screen, area, &player.lesson.title, job.value.as_ref());
        }
        let tidy = self.tidy_layout();
        let sentence_rows =
            wrapped_height(&player.lesson.introduction, area.width.saturating_sub(22))
                .clamp(if area.width < 120 { 3 } else { 2 }, 5);
        // The rows that the drawing and the panels have to share.
        let shared = area.height.saturating_sub(sentence_rows + 1);
        let rows_of =
            |layout: &DiagramLayout, spacing| layout.size(spacing).height.min(999) as u16 + 2;
        let panel_rows = (area.height * 3 / 8).min(if area.height < 44 { 10 } else { 14 });
        // The result needs no panels, so they give way to it.
        let is_result_cut = player.is_at_end()
            && rows_of(tidy.as_ref().unwrap_or(&player.layout), Spacing::DENSE) + panel_rows
                > shared;
        let has_panels = player.question().is_some()
            || area.height >= 16 && !is_result_cut && !self.shows_overview();
        if has_panels {
            let spare =
                shared.saturating_sub(panel_rows + rows_of(&player.layout, Spacing::ROOMY) + 6);
            if spare >= 6 {
                panels::earlier_steps(screen, take_bottom(&mut area, spare.min(12)), player);
            }
            let mut below = take_bottom(&mut area, panel_rows);
            let listing_width = (below.width * 9 / 16).min(47);
            panels::algorithm(screen, take_left(&mut below, listing_width), player);
            data::draw(screen, below, player);
        }
        screen.paragraph(
            take_bottom(&mut area, sentence_rows).inner(Margin::new(1, 0)),
            panels::sentence(player),
        );
        panels::timeline(
            screen,
            take_bottom(&mut area, 1).inner(Margin::new(1, 0)),
            player,
        );
        self.draw_diagram(screen, area, tidy.as_ref());
    }
}
