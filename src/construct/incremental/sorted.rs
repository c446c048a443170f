//! Incremental construction from sorted words (Daciuk, Mihov, Watson and Watson 2000).
//!
//! When words arrive in order, only the path of the last word can still change. Where the next word leaves that
//! path, the rest of it is finished, and is replaced or registered from its end back. So the automaton is
//! always minimal but for one open path.
//!
//! Every ordinary build runs this code. So the open path is no part of a graph: it is two stacks, and a state is
//! allocated only once it is known to stay.

use std::cmp::Ordering;

use crate::automaton::{Dag, Interner, Signature, StateId, Transition};
use crate::construct::event::{Change, Event, Observer, TransitionId};
use crate::text::shared_prefix;

/// A build from sorted words in progress.
pub(crate) struct SortedConstruction<O> {
    /// The states that can no longer change, with their register.
    registered: Interner,
    /// The open path, from the initial state on. It is never empty.
    path: Vec<OpenState>,
    /// The transitions from all open states to registered ones, on one stack. Those of the deepest are on top.
    transitions: Vec<Transition>,
    last_word: String,
    /// Whether no word has been added. `last_word` cannot tell, because the empty word is a word.
    is_empty: bool,
    observer: O,
}

/// A state on the path of the last word.
#[derive(Clone, Copy)]
struct OpenState {
    /// The letter that leads here.
    letter: char,
    /// The length in bytes of the prefix that leads here.
    prefix_length: u32,
    /// Where this state's transitions begin on the stack.
    first_transition: u32,
    is_final: bool,
}

impl OpenState {
    /// The initial state. No letter leads to it, so that field is never read.
    const INITIAL: Self = Self {
        letter: '\0',
        prefix_length: 0,
        first_transition: 0,
        is_final: false,
    };

    /// Whether the prefix that leads here is longer than `bytes`.
    #[inline]
    fn lies_past(&self, bytes: usize) -> bool {
        self.prefix_length as usize > bytes
    }
}

/// An open state has no id yet, so events name it by its depth, counting down from the highest id.
fn open_id(depth: usize) -> StateId {
    StateId(u32::MAX - depth as u32)
}

impl<O: Observer> SortedConstruction<O> {
    pub fn new(mut observer: O) -> Self {
        // An observer starts from the empty graph, whose initial state is 0.
        observer.on(Event::Renumbered {
            state: StateId(0),
            to: open_id(0),
        });
        Self {
            registered: Interner::default(),
            path: vec![OpenState::INITIAL],
            transitions: Vec::new(),
            last_word: String::new(),
            is_empty: true,
            observer,
        }
    }

    /// The length in bytes of the prefix that `word` shares with the last word.
    #[inline]
    pub fn shared_with_last_word(&self, word: &str) -> usize {
        shared_prefix(word, &self.last_word)
    }

    /// Compares `word` with the last word, and adds it if it is greater.
    pub fn add(&mut self, word: &str) -> Ordering {
        self.add_with_shared_prefix(word, self.shared_with_last_word(word))
    }

    /// [`Self::add`] for a caller that has asked for [`Self::shared_with_last_word`] already.
    #[inline]
    pub fn add_with_shared_prefix(&mut self, word: &str, shared: usize) -> Ordering {
        // UTF-8 sorts as its letters do, and the words differ within a byte or two from here.
        let suffix = &word[shared..];
        let last_suffix = &self.last_word.as_bytes()[shared..];
        let order = suffix.bytes().cmp(last_suffix.iter().copied());
        if order.is_le() && !self.is_empty {
            return order;
        }
        if O::IS_WATCHING {
            self.announce(word, shared);
        }

        while self.path.last().is_some_and(|open| open.lies_past(shared)) {
            self.close_deepest();
        }
        self.add_suffix(shared, suffix);

        self.last_word.truncate(shared);
        self.last_word.push_str(suffix);
        self.is_empty = false;
        Ordering::Greater
    }

    /// Closes the path of the last word, and returns the minimal automaton.
    pub fn finish(mut self) -> Dag {
        while self.path.len() > 1 {
            self.close_deepest();
        }
        let root = self.replace_or_register(self.path[0], open_id(0));
        self.registered.finish(vec![root])
    }

    /// Tells the observer that `word` is next, and at which state it leaves the open path.
    #[inline]
    fn announce(&mut self, word: &str, shared: usize) {
        let states_kept = self.path.partition_point(|open| !open.lies_past(shared));
        let state = open_id(states_kept - 1);
        self.observer.on(Event::BeganInOrder {
            word,
            shared,
            state,
        });
    }

    /// Opens a state for each letter of `suffix`, which follows `shared` bytes, and makes the last state final.
    #[inline]
    fn add_suffix(&mut self, shared: usize, suffix: &str) {
        let first_transition = self.transitions.len() as u32;
        for (offset, letter) in suffix.char_indices() {
            let depth = self.path.len();
            self.path.push(OpenState {
                letter,
                prefix_length: (shared + offset + letter.len_utf8()) as u32,
                first_transition,
                is_final: false,
            });

            let source = open_id(depth - 1);
            self.observer.on(Event::Created {
                state: open_id(depth),
                entry: TransitionId { source, letter },
            });
        }

        let depth = self.path.len() - 1;
        self.path[depth].is_final = true;
        self.observer.on(Event::Marked {
            state: open_id(depth),
            change: Change::Add,
        });
    }

    /// Replaces or registers the deepest open state, and gives its parent the transition to it.
    #[inline]
    fn close_deepest(&mut self) {
        let Some(open) = self.path.pop() else { return };
        let target = self.replace_or_register(open, open_id(self.path.len()));
        self.transitions.truncate(open.first_transition as usize);
        self.transitions.push(Transition {
            letter: open.letter,
            target,
        });
    }

    /// Returns the registered state equivalent to `open`, registering `open` if it is the first of its class.
    ///
    /// Its successors must be registered already: only then does an equal signature mean an equal right language.
    /// Events call it `state`.
    #[inline]
    fn replace_or_register(&mut self, open: OpenState, state: StateId) -> StateId {
        let signature = Signature {
            is_final: open.is_final,
            transitions: &self.transitions[open.first_transition as usize..],
        };
        let (representative, is_new) = self.registered.intern(signature);

        self.observer.on(Event::Compared);
        if is_new {
            self.observer.on(Event::Registered { state });
            self.observer.on(Event::Renumbered {
                state,
                to: representative,
            });
        } else {
            self.observer.on(Event::Merged {
                state,
                into: representative,
            });
        }
        representative
    }
}
