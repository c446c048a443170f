//! The text under the drawing: a question, the selected states, a verdict, the introduction, or the step's sentence.

use ratatui::text::{Line, Span};

use super::quiz;
use crate::automaton::StateId;
use crate::lesson::{AutomatonSnapshot, Term};
use crate::text::printable;
use crate::tui::panes::minimize::pair::{self, Separation};
use crate::tui::panes::minimize::player::{Player, Quiz};
use crate::tui::widgets::theme::{GOOD, QUIET, SECOND, STRONG, TITLE};

/// How many words of a right language are shown before `…`, for a selected state and for an equivalent pair.
const WORDS_OF_SELECTED_STATE: usize = 12;
const WORDS_OF_PAIR: usize = 6;

pub(super) fn sentence(player: &Player) -> Line<'_> {
    let frame = player.frame();
    let introduction = player.lesson.introduction.as_str();
    let item = player.quiz.as_ref().and_then(Quiz::item_in_view);
    if let Some(state) = player.selected {
        match player.pinned {
            Some(pinned) => describe_pair(&frame.automaton, pinned, state),
            None => describe_selected(&frame.automaton, state),
        }
    } else if let Some(item) = item {
        match item.outcome {
            Some(outcome) => Line::from(vec![
                quiz::verdict(outcome),
                printable(&frame.sentence).into(),
            ]),
            None => Line::styled(printable(&item.question.prompt), STRONG),
        }
    } else if player.step_index == 0 && !introduction.is_empty() {
        Line::from(vec![
            Span::raw(introduction),
            Span::styled(" Press → to begin.", TITLE),
        ])
    } else {
        Line::raw(printable(&frame.sentence))
    }
}

fn describe_selected(automaton: &AutomatonSnapshot, state: StateId) -> Line<'static> {
    let signature = automaton.signature_text(state);
    let language = automaton.right_language_text(state, WORDS_OF_SELECTED_STATE);
    let way_in = match automaton.shortest_prefix(state) {
        Some(prefix) => format!("{} reaches it", Term::Word(prefix)),
        None => "Nothing reaches it".into(),
    };

    let text =
        format!("has the signature [{signature}] and the right language {language}. {way_in}.");
    Line::from(vec![
        Span::styled(format!("State {} ", automaton.name(state)), TITLE),
        Span::raw(text),
        Span::styled(" Press s to compare it with another.", QUIET),
    ])
}

fn describe_pair(automaton: &AutomatonSnapshot, first: StateId, second: StateId) -> Line<'static> {
    let name = |state| automaton.name(state);
    let subject = format!("States {} and {} ", name(first), name(second));
    let mut line = Line::from(Span::styled(subject, TITLE));
    match pair::separate(automaton, first, second) {
        Ok(None) => {
            let language = automaton.right_language_text(first, WORDS_OF_PAIR);
            line.push_span(Span::styled("are equivalent. ", GOOD.bold()));
            line.push_span(format!("No word separates them: both accept {language}."));
        }
        Ok(Some(Separation {
            word,
            accepting,
            rejecting,
        })) => {
            // A term would cut a long word short, and then it could not be checked.
            let word = if word.is_empty() {
                "ε".into()
            } else {
                format!("“{}”", printable(&word))
            };
            line.push_span(Span::styled("differ. ", SECOND.bold()));
            line.push_span(format!(
                "The shortest word that separates them is {word}: it is accepted from {}, but not from {}.",
                name(accepting),
                name(rejecting)
            ));
        }
        Err(error) => line.push_span(format!("cannot be compared: {error}.")),
    }
    line
}
