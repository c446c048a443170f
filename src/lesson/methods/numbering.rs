//! The lesson on numbering: count the words behind each state, then add up along some words' paths.

use crate::automaton::{Automaton, CountedDag, Graph, StateId};
use crate::lesson::method::Method;
use crate::lesson::recording::frame::{Recording, StepKind};
use crate::lesson::recording::recorder::Recorder;
use crate::query::trace;
use crate::text::{counted, quoted, visible};

pub(crate) fn run<'a>(automaton: &CountedDag, words: impl Iterator<Item = &'a str>) -> Recording {
    let mut recorder = Recorder::new(Method::Numbering, &Graph::from(&automaton.dag));
    for state in automaton.dag.states() {
        let (name, count) = (recorder.name(state), automaton.count(state));
        let behind = automaton
            .transitions(state)
            .map(|to| format!("{} by {}", automaton.count(to.target), visible(to.letter)));
        let terms: Vec<String> = automaton
            .is_final(state)
            .then(|| "1 that ends here".into())
            .into_iter()
            .chain(behind)
            .collect();
        recorder.now.counts.push((name, count));
        recorder.now.registered.insert(name);
        let language = recorder.now.automaton.language(name, 5);
        let sum = if terms.is_empty() {
            "none".into()
        } else {
            terms.join(" + ")
        };
        recorder.show(
            StepKind::Count,
            Some(name),
            format!(
                "State {name} has {}, {language}: {sum}.",
                counted(count, "ending")
            ),
        );
    }
    recorder.now.registered.clear();
    for word in words {
        recorder.now.word = Some(word.into());
        recorder.show(
            StepKind::Begin,
            Some(StateId(0)),
            format!(
                "The number of {} is 1 plus the words before it.",
                quoted(word)
            ),
        );
        let (hops, mut source) = (trace(automaton, word), StateId(0));
        for (place, hop) in hops.iter().enumerate() {
            let letter = visible(hop.ranked.letter);
            let passed = counted(hop.ranked.before, "word");
            let number = hop.words.start + 1;
            let outcome = if place + 1 == hops.len() {
                format!("So {} is word {number}", quoted(word))
            } else {
                format!("The sum is {number}")
            };
            let sentence = format!(
                "Taking {letter} from state {source} passes {passed}: those that end there or take an earlier \
                 letter. {outcome}."
            );
            source = recorder.name(hop.ranked.target);
            recorder.show(StepKind::Sum, Some(source), sentence);
        }
    }
    recorder.finish()
}
