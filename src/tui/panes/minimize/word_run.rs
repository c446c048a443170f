//! The run of one word through a lesson's automaton, first before it is minimized and then after.

use std::sync::Arc;

use super::player::Player;
use crate::error::{Error, Limit, Result};
use crate::lesson::{
    AutomatonSnapshot, Frame, Lesson, Method, Purpose, Recording, TableCell, Term, WorkingTable,
    trace,
};
use crate::text::nfc;

/// The most letters of a word that is run. Each takes two steps, and each step lists them all.
const MAX_LETTERS: usize = 100;
const LETTER_LIMIT: Limit = Limit::count("the word to run has", MAX_LETTERS as u64, "letters");

/// What the two parts of a run are called in its table, and in its sentences.
const HEADINGS: [&str; 2] = ["before", "after"];
const INTRODUCTIONS: [&str; 2] = ["Before minimizing.", "After minimizing."];

/// A player of the steps in which the automata of `lesson_player` read `word`. `ε` stands for the empty word.
pub(super) fn run(lesson_player: &Player, word: &str) -> Result<Player> {
    let word = if word == "ε" { "".into() } else { nfc(word) };
    let letters: Vec<char> = word.chars().collect();
    if letters.len() > MAX_LETTERS {
        return Err(Error::over_limit_with(LETTER_LIMIT, letters.len() as u64));
    }

    let parts = [
        trace(&unminimized(lesson_player)?, &word),
        trace(lesson_player.recording.result(), &word),
    ];
    let mut table = empty_table(&letters);
    let mut frames = Vec::new();
    for (part, part_frames) in parts.into_iter().enumerate() {
        let verdict_index = part_frames.len() - 1;
        for (index, mut frame) in part_frames.into_iter().enumerate() {
            let row = index.min(verdict_index - 1);
            let column = part + 1;
            table.rows[row][column] = states_cell(&frame);

            let mut shown = table.clone();
            shown.rows[row][column].is_highlighted = true;
            frame.tables.insert(0, Arc::new(shown));
            frame.sentence = format!("{} {}", INTRODUCTIONS[part], frame.sentence);
            frames.push(frame);
        }
    }

    let lesson = Lesson {
        title: format!("running {}", Term::Word(word.into_owned())),
        introduction: String::new(),
        scenario: lesson_player.lesson.scenario.clone(),
    };
    let recording = Recording {
        frames,
        comparisons: 0,
    };
    Ok(Player::of_recording(lesson, recording))
}

/// The automaton that a minimizer starts from. A method that adds words never holds it, so a minimizer is asked.
fn unminimized(player: &Player) -> Result<AutomatonSnapshot> {
    let scenario = &player.lesson.scenario;
    if scenario.method.purpose == Purpose::Minimize {
        return Ok(player.recording.frames[0].automaton.clone());
    }
    let mut recording = scenario.with_method(Method::FOR_AUTOMATON).run()?;
    Ok(recording.frames.swap_remove(0).automaton)
}

/// The table of where each of the `letters` leads, with no state filled in.
fn empty_table(letters: &[char]) -> WorkingTable {
    let letters = letters.iter().map(|&letter| Term::Letter(Some(letter)));
    let row = |term: Term| vec![term.into(), TableCell::default(), TableCell::default()];
    let headings = std::iter::once("read").chain(HEADINGS);
    WorkingTable {
        title: "Where the word leads".into(),
        header: headings.map(TableCell::text).collect(),
        rows: std::iter::once(Term::text("start"))
            .chain(letters)
            .map(row)
            .collect(),
    }
}

/// The states that the run is in at `frame`.
fn states_cell(frame: &Frame) -> TableCell {
    if frame.highlighted.is_empty() {
        return TableCell::text("stuck");
    }
    let states = frame.highlighted.iter();
    TableCell::new(states.map(|&state| Term::State(frame.automaton.name(state).into())))
}
