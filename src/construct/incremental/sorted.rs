//! Construction from sorted words (Daciuk, Mihov, Watson and Watson 2000).
//!
//! When words arrive in order, only the path of the last word can still change. Where the next word leaves that
//! path, the rest of it is finished, and is replaced or registered from its end back. So the automaton is
//! always minimal but for one open path.

use std::cmp::Ordering;

use crate::automaton::{Dag, Interner, Signature, StateId, Transition};
use crate::construct::event::{Change, Event, Observer, TransitionId};
use crate::text::shared_prefix;

pub(crate) struct Sorted<O> {
    registered: Interner,
    /// The open path, from the initial state on.
    path: Vec<Open>,
    /// The settled transitions of all open states on one stack. Those of the deepest are on top.
    transitions: Vec<Transition>,
    last_word: String,
    is_empty: bool,
    observer: O,
}

#[derive(Clone, Copy)]
struct Open {
    /// The letter that leads here.
    letter: char,
    /// The length in bytes of the prefix that leads here.
    prefix: u32,
    /// Where this state's transitions begin on the stack.
    first: u32,
    is_final: bool,
}

/// An open state has no id yet, so events name it by its depth, counting down from the highest id.
fn open_id(depth: usize) -> StateId {
    StateId(u32::MAX - depth as u32)
}

impl<O: Observer> Sorted<O> {
    pub fn new(mut observer: O) -> Self {
        observer.on(Event::Renumbered {
            state: StateId(0),
            to: open_id(0),
        });
        Self {
            registered: Interner::default(),
            path: vec![Open {
                letter: '\0',
                prefix: 0,
                first: 0,
                is_final: false,
            }],
            transitions: Vec::new(),
            last_word: String::new(),
            is_empty: true,
            observer,
        }
    }

    /// The length in bytes of the prefix that `word` shares with the last word.
    #[inline]
    pub fn shared(&self, word: &str) -> usize {
        shared_prefix(word, &self.last_word)
    }

    /// Compares `word` with the last word, and adds it if it is greater.
    pub fn add(&mut self, word: &str) -> Ordering {
        self.add_sharing(word, self.shared(word))
    }

    /// [`Self::add`] for a caller that has asked for [`Self::shared`] already.
    #[inline]
    pub fn add_sharing(&mut self, word: &str, shared: usize) -> Ordering {
        let suffix = &word[shared..];
        // UTF-8 sorts as its letters do, and the words differ within a byte or two from here.
        let order = suffix
            .bytes()
            .cmp(self.last_word.as_bytes()[shared..].iter().copied());
        if order.is_le() && !self.is_empty {
            return order;
        }
        if O::IS_WATCHING {
            self.announce(word, shared);
        }
        while self
            .path
            .last()
            .is_some_and(|open| open.prefix as usize > shared)
        {
            self.close_last();
        }
        self.add_suffix(shared, suffix);
        self.last_word.truncate(shared);
        self.last_word.push_str(suffix);
        self.is_empty = false;
        Ordering::Greater
    }

    pub fn finish(mut self) -> Dag {
        while self.path.len() > 1 {
            self.close_last();
        }
        let root = self.replace_or_register(self.path[0], open_id(0));
        self.registered.finish(vec![root])
    }

    #[inline]
    fn announce(&mut self, word: &str, shared: usize) {
        let state = open_id(
            self.path
                .iter()
                .rposition(|open| open.prefix as usize <= shared)
                .unwrap_or(0),
        );
        self.observer.on(Event::BeganInOrder {
            word,
            shared,
            state,
        });
    }

    #[inline]
    fn add_suffix(&mut self, shared: usize, suffix: &str) {
        let first = self.transitions.len() as u32;
        for (offset, letter) in suffix.char_indices() {
            let depth = self.path.len();
            let prefix = (shared + offset + letter.len_utf8()) as u32;
            self.path.push(Open {
                letter,
                prefix,
                first,
                is_final: false,
            });
            self.observer.on(Event::Created {
                state: open_id(depth),
                entry: TransitionId {
                    source: open_id(depth - 1),
                    letter,
                },
            });
        }
        let depth = self.path.len() - 1;
        self.path[depth].is_final = true;
        self.observer.on(Event::Marked {
            state: open_id(depth),
            change: Change::Add,
        });
    }

    /// Settles the deepest open state, and gives its parent the transition to it.
    #[inline]
    fn close_last(&mut self) {
        let Some(open) = self.path.pop() else { return };
        let target = self.replace_or_register(open, open_id(self.path.len()));
        self.transitions.truncate(open.first as usize);
        self.transitions.push(Transition {
            letter: open.letter,
            target,
        });
    }

    /// Returns the registered state equivalent to `open`, registering `open` if it is the first of its class.
    #[inline]
    fn replace_or_register(&mut self, open: Open, state: StateId) -> StateId {
        let signature = Signature {
            is_final: open.is_final,
            transitions: &self.transitions[open.first as usize..],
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
