//! One state at a time: its transitions in and out, its prefixes and its right language.

use std::sync::Arc;

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use crate::analysis::ReverseIndex;
use crate::automaton::{Automaton, StateId};
use crate::text::{as_set, counted, grouped, visible};
use crate::tui::action::Action;
use crate::tui::theme::{GOOD, PLAIN, QUIET, TITLE};
use crate::tui::widgets::{Screen, Scroll, take_left, take_top, wrapped_height};

enum Page {
    /// The states behind a row of a table.
    List {
        title: String,
        states: Vec<StateId>,
    },
    State {
        state: StateId,
        is_outward: bool,
    },
}

pub(super) struct Inspector {
    reverse_index: Arc<ReverseIndex>,
    /// The way back, the current page last.
    pages: Vec<(Page, Scroll)>,
}

impl Inspector {
    pub fn of_list(reverse_index: Arc<ReverseIndex>, title: String, states: Vec<StateId>) -> Self {
        Self {
            reverse_index,
            pages: vec![(Page::List { title, states }, Scroll::default())],
        }
    }

    pub fn of_state(reverse_index: Arc<ReverseIndex>, state: StateId) -> Self {
        let mut inspector = Self {
            reverse_index,
            pages: Vec::new(),
        };
        inspector.visit(state);
        inspector
    }

    /// The states on the path of as much of `prefix` as there is are the way back.
    pub fn of_prefix(reverse_index: Arc<ReverseIndex>, prefix: &str) -> Self {
        let mut state = reverse_index.automaton.root();
        let mut inspector = Self::of_state(reverse_index.clone(), reverse_index.automaton.root());
        for next in prefix.chars().map_while(|letter| {
            reverse_index
                .automaton
                .step(state, letter)
                .inspect(|&next| state = next)
        }) {
            inspector.visit(next);
        }
        inspector
    }

    fn visit(&mut self, state: StateId) {
        self.pages.push((
            Page::State {
                state,
                is_outward: !self.reverse_index.automaton.dag.leaving(state).is_empty(),
            },
            Scroll::default(),
        ));
    }

    pub fn is_closed(&self) -> bool {
        self.pages.is_empty()
    }

    pub fn shows_state(&self) -> bool {
        matches!(self.pages.last(), Some((Page::State { .. }, _)))
    }

    /// The shortest prefix of the state in view, or of the one selected in a list.
    pub fn prefix(&self) -> Option<String> {
        let state = match self.pages.last()? {
            (Page::State { state, .. }, _) => *state,
            (list, scroll) => self.row(list, scroll.selected)?.1,
        };
        self.reverse_index.prefixes(state, 1).pop()
    }

    fn len(&self, page: &Page) -> u64 {
        (match *page {
            Page::List { ref states, .. } => states.len(),
            Page::State {
                state,
                is_outward: true,
            } => self.reverse_index.automaton.dag.leaving(state).len(),
            Page::State {
                state,
                is_outward: false,
            } => self.reverse_index.entering(state).len(),
        }) as u64
    }

    /// The state that a row leads to, and the letter between.
    fn row(&self, page: &Page, row: u64) -> Option<(Option<char>, StateId)> {
        match *page {
            Page::List { ref states, .. } => states.get(row as usize).map(|&state| (None, state)),
            Page::State {
                state,
                is_outward: true,
            } => self
                .reverse_index
                .automaton
                .dag
                .leaving(state)
                .get(row as usize)
                .map(|to| (Some(to.letter), to.target)),
            Page::State {
                state,
                is_outward: false,
            } => self
                .reverse_index
                .entering(state)
                .get(row as usize)
                .map(|from| (Some(from.letter), from.source)),
        }
    }

    pub fn act(&mut self, action: Action) {
        let Some((mut page, mut scroll)) = self.pages.pop().filter(|_| action != Action::Back)
        else {
            return;
        };
        match (action, &mut page) {
            (Action::Left | Action::Right, Page::State { is_outward, .. }) => {
                (*is_outward, scroll) = (action == Action::Right, Scroll::default())
            }
            (Action::Move(movement), page) => scroll.apply(movement, self.len(page)),
            _ => {}
        }
        let next = self
            .row(&page, scroll.selected)
            .filter(|_| action == Action::Enter);
        self.pages.push((page, scroll));
        if let Some((_, state)) = next {
            self.visit(state);
        }
    }

    fn name(&self, state: StateId) -> Span<'static> {
        let number = self.reverse_index.number(state);
        let width = self
            .reverse_index
            .automaton
            .dag
            .state_count()
            .to_string()
            .len()
            + 2;
        let (text, style) = if self.reverse_index.automaton.is_final(state) {
            (format!("({number})"), GOOD)
        } else {
            (format!("{number} "), PLAIN)
        };
        Span::styled(format!("{text:>width$}"), style)
    }

    fn draw_rows(&self, screen: &mut Screen, area: Rect, page: &Page, scroll: Option<&Scroll>) {
        let reverse_index = &self.reverse_index;
        let prefix = |state| {
            reverse_index
                .prefixes(state, 1)
                .pop()
                .filter(|prefix| !prefix.is_empty())
                .unwrap_or("ε".into())
        };
        scroll.unwrap_or(&Scroll::default()).draw(
            screen,
            area,
            self.len(page),
            scroll.is_some(),
            |row| {
                let Some((letter, state)) = self.row(page, row) else {
                    return Line::default();
                };
                let arrow = Span::styled(
                    letter
                        .map(|it| format!("─{}→", visible(it)))
                        .unwrap_or_default(),
                    TITLE,
                );
                let endings = as_set(&reverse_index.endings(state, 9), 8);
                Line::from(match page {
                    Page::List { .. } => {
                        vec![
                            self.name(state),
                            Span::raw(format!("  {}·", prefix(state))),
                            Span::styled(endings, QUIET),
                        ]
                    }
                    Page::State {
                        is_outward: true, ..
                    } => {
                        vec![
                            arrow,
                            " ".into(),
                            self.name(state),
                            Span::styled(format!("  {endings}"), QUIET),
                        ]
                    }
                    Page::State { .. } => {
                        vec![
                            self.name(state),
                            " ".into(),
                            arrow,
                            Span::styled(format!("  after {}", prefix(state)), QUIET),
                        ]
                    }
                })
            },
        );
    }

    pub fn draw(&self, screen: &mut Screen, mut area: Rect) {
        let Some((page, scroll)) = self.pages.last() else {
            return;
        };
        let (reverse_index, (state, is_outward)) = match *page {
            Page::State { state, is_outward } => (&self.reverse_index, (state, is_outward)),
            Page::List {
                ref title,
                ref states,
            } => {
                let inner = screen.panel(
                    area,
                    title,
                    Span::styled(counted(states.len(), "state"), QUIET),
                );
                if states.is_empty() {
                    screen
                        .hint(inner, "This is the state behind the terminator. It has no words of its own. Press Esc.");
                }
                return self.draw_rows(screen, inner, page, Some(scroll));
            }
        };
        let prefixes = reverse_index.prefix_count(state);
        let endings = reverse_index.automaton.count(state);
        let rows = (area.height / 8).clamp(1, 4);
        let title = format!(
            "State {}{}",
            reverse_index.number(state),
            if reverse_index.automaton.is_final(state) {
                ", final"
            } else {
                ""
            }
        );
        let through = format!(
            "on the path of {}",
            counted(u128::from(prefixes) * u128::from(endings), "word")
        );
        let width = area.width.saturating_sub(4);
        let shown = usize::from(width) * usize::from(rows) / 9;
        let sets = [
            (
                "prefixes",
                prefixes,
                reverse_index.prefixes(state, shown + 1),
            ),
            (
                "right language",
                endings,
                reverse_index.endings(state, shown + 1),
            ),
        ];
        let sets = sets.map(|(name, count, words)| {
            let line = Line::from(vec![
                Span::styled(format!("{name} ({}) ", grouped(count)), TITLE),
                as_set(&words, shown).into(),
            ]);
            (wrapped_height(&line.to_string(), width).min(rows), line)
        });
        let mut inner = screen.panel(
            take_top(&mut area, 2 + sets[0].0 + sets[1].0),
            &title,
            Span::styled(through, QUIET),
        );
        for (rows, line) in sets {
            screen.paragraph(take_top(&mut inner, rows), line);
        }
        let half = area.width / 2;
        for (side, place, title) in [
            (false, take_left(&mut area, half), "Transitions in"),
            (true, area, "Transitions out"),
        ] {
            let page = Page::State {
                state,
                is_outward: side,
            };
            let inner = screen.panel(place, title, Span::styled(grouped(self.len(&page)), QUIET));
            if self.len(&page) == 0 {
                screen.hint(
                    inner,
                    if side {
                        "None: every word that gets here ends here. Press ←."
                    } else {
                        "None: this is the initial state. Press →."
                    },
                );
            }
            self.draw_rows(screen, inner, &page, (side == is_outward).then_some(scroll));
            if side != is_outward {
                screen.on_click(place, if side { Action::Right } else { Action::Left });
            }
        }
    }
}
