//! Many minimal acyclic automata that share their states, with union as the one operation that joins them.
//!
//! Equal languages are the same state (hash consing), and each union is remembered, as in a library of binary decision
//! diagrams. Every string ends in [`TAG_MARK`] and one letter that codes a number, its *tag*. So only one state is
//! final, and a union also gathers the tags that a form has in either automaton.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::budget::{self, Budget};
use super::sorting::sort_by_text;
use crate::automaton::{Dag, Interner, Signature, StateId, Transition};
use crate::dictionary::orthography::TAG_MARK;
use crate::error::{Limit, Result};
use crate::text::shared_prefix;

/// The letter of the tag 0. No surrogate comes after it, so every later code point is a letter.
const FIRST_TAG: u32 = 0xE000;

const TAGS: Limit = Limit::count("the affixes make", 1_000_000, "kinds of form");

/// With the tables that find its states and its unions, a forest of this size takes about 1 GB.
const TRANSITIONS: Limit = Limit::count("the affixes make", 60_000_000, "transitions");

/// States whose union is wanted, in order.
type StateSet = SmallVec<[StateId; 4]>;

/// The language `text` followed by that of `state`.
pub(super) struct Branch<T> {
    pub text: T,
    pub state: StateId,
}

/// A growing set of automata. Each is named by its initial state, and the empty language by `None`.
pub(super) struct Forest<'a> {
    interner: Interner,
    /// The one final state.
    leaf: StateId,
    unions: FxHashMap<StateSet, StateId>,
    budget: &'a Budget<'a>,
    /// The transitions of the states that are being merged. Those of the innermost come last.
    unmerged: Vec<Transition>,
    /// What the first of those have been merged into.
    merged: Vec<Transition>,
}

/// A state that [`Forest::merge`] is working on.
struct OpenMerge {
    /// The states that it is the union of. There are none for the outermost.
    operands: StateSet,
    /// Where its transitions start in [`Forest::unmerged`].
    start: usize,
    /// The first of those that is not yet merged.
    next: usize,
    /// Where its transitions start in [`Forest::merged`].
    first_merged: usize,
}

/// The letter that codes the tag `index`.
pub(super) fn tag_letter(index: usize) -> Result<char> {
    budget::check(index as u64, TAGS)?;
    Ok(char::from_u32(FIRST_TAG + index as u32).expect("the limit is below the last code point"))
}

/// The tag that `letter` codes.
pub(super) fn tag_index(letter: char) -> usize {
    (u32::from(letter) - FIRST_TAG) as usize
}

impl<'a> Forest<'a> {
    pub fn new(budget: &'a Budget<'a>) -> Self {
        let mut interner = Interner::default();
        let (leaf, _is_new) = interner.intern(Signature {
            is_final: true,
            transitions: &[],
        });
        Self {
            interner,
            leaf,
            unions: FxHashMap::default(),
            budget,
            unmerged: Vec::new(),
            merged: Vec::new(),
        }
    }

    /// The final state, which every tag leads to.
    pub fn leaf(&self) -> StateId {
        self.leaf
    }

    pub fn outgoing(&self, state: StateId) -> &[Transition] {
        self.interner.dag().outgoing(state)
    }

    /// The automaton that starts at `root`. It still has the states of all others, which cannot be reached.
    pub fn finish(mut self, root: Option<StateId>) -> Dag {
        let root = root.unwrap_or_else(|| intern(&mut self.interner, &[]));
        self.interner.finish(vec![root])
    }

    /// The language of the empty form with the tag `index`.
    pub fn tag(&mut self, index: usize) -> Result<StateId> {
        let tags = self.prepend_letter(tag_letter(index)?, self.leaf);
        Ok(self.prepend_letter(TAG_MARK, tags))
    }

    /// The language of `state` with `text` in front.
    pub fn prepend(&mut self, text: &str, state: StateId) -> Result<StateId> {
        self.spend(text.len())?;
        let letters = text.chars().rev();
        Ok(letters.fold(state, |target, letter| self.prepend_letter(letter, target)))
    }

    fn prepend_letter(&mut self, letter: char, target: StateId) -> StateId {
        intern(&mut self.interner, &[Transition { letter, target }])
    }

    /// The union of `branches`. This is the construction for sorted words (Daciuk et al. 2000), except that a word
    /// leads on into an automaton.
    pub fn join(&mut self, mut branches: Vec<Branch<impl AsRef<str>>>) -> Result<Option<StateId>> {
        sort_by_text(&mut branches, |branch| branch.text.as_ref());

        let mut path = OpenPath::default();
        for branch in &branches {
            let text = branch.text.as_ref();
            let shared = shared_prefix(&path.text, text);
            path.shorten(shared, self)?;
            self.spend(1 + text.len() - shared)?;
            path.extend(&text[shared..]);
            path.transitions.extend(self.outgoing(branch.state));
        }
        path.shorten(0, self)?;
        self.merge(&path.transitions)
    }

    /// The state that has `transitions`, which may come in any order and repeat a letter. The targets of one letter
    /// are united, by a subset construction that interns its states in postorder.
    pub fn merge(&mut self, transitions: &[Transition]) -> Result<Option<StateId>> {
        self.spend(transitions.len())?;
        if transitions.is_empty() {
            return Ok(None);
        }
        if transitions.is_sorted_by(|left, right| left.letter < right.letter) {
            return Ok(Some(intern(&mut self.interner, transitions)));
        }

        self.unmerged.extend(transitions);
        let mut outer = Vec::new();
        let mut current = self.open(StateSet::new(), 0);
        loop {
            if let Some(operands) = self.merge_known_targets(&mut current) {
                let start = self.unmerged.len();
                for &operand in &operands {
                    self.unmerged.extend(self.interner.dag().outgoing(operand));
                }
                self.spend(self.unmerged.len() - start)?;
                let inner = self.open(operands, start);
                outer.push(std::mem::replace(&mut current, inner));
                continue;
            }

            let state = intern(&mut self.interner, &self.merged[current.first_merged..]);
            self.merged.truncate(current.first_merged);
            self.unmerged.truncate(current.start);
            let Some(waiting) = outer.pop() else {
                return Ok(Some(state));
            };
            let finished = std::mem::replace(&mut current, waiting);
            self.unions.insert(finished.operands, state);
        }
    }

    /// Starts to merge the transitions from `start` on.
    fn open(&mut self, operands: StateSet, start: usize) -> OpenMerge {
        self.unmerged[start..].sort_unstable();
        OpenMerge {
            operands,
            start,
            next: start,
            first_merged: self.merged.len(),
        }
    }

    /// Merges the transitions of `open` letter by letter. Stops at the first letter whose targets have not been united
    /// before, and returns those.
    fn merge_known_targets(&mut self, open: &mut OpenMerge) -> Option<StateSet> {
        let remaining = &self.unmerged[open.next..];
        for same_letter in remaining.chunk_by(|left, right| left.letter == right.letter) {
            let mut merged = same_letter[0];
            if same_letter.last() != Some(&merged) {
                let mut targets: StateSet = same_letter.iter().map(|it| it.target).collect();
                targets.dedup();
                match self.unions.get(&targets) {
                    Some(&union) => merged.target = union,
                    None => return Some(targets),
                }
            }
            self.merged.push(merged);
            open.next += same_letter.len();
        }
        None
    }

    /// Counts `steps` against the budget, and fails if the forest has grown too large.
    pub fn spend(&self, steps: usize) -> Result<()> {
        /// A remembered union takes the memory of so many transitions.
        const UNION_SIZE: usize = 4;

        let size = self.interner.dag().all_transitions().len() + UNION_SIZE * self.unions.len();
        budget::check(size as u64, TRANSITIONS)?;
        self.budget.spend(steps)
    }
}

/// The state that is not final and has `transitions`, which are in the order of their letters.
fn intern(interner: &mut Interner, transitions: &[Transition]) -> StateId {
    let (state, _is_new) = interner.intern(Signature {
        is_final: false,
        transitions,
    });
    state
}

/// The states along the text of the last branch of [`Forest::join`], which later branches may still add to.
#[derive(Default)]
struct OpenPath {
    text: String,
    /// For each letter of `text`, where the transitions of the state behind it start.
    starts: Vec<usize>,
    /// The transitions of the states so far, those of the initial state first.
    transitions: Vec<Transition>,
}

impl OpenPath {
    fn extend(&mut self, text: &str) {
        self.text += text;
        let start = self.transitions.len();
        self.starts.extend(text.chars().map(|_| start));
    }

    /// Interns the states behind the first `length` bytes.
    fn shorten(&mut self, length: usize, forest: &mut Forest) -> Result<()> {
        while self.text.len() > length
            && let Some((letter, start)) = self.text.pop().zip(self.starts.pop())
        {
            let target = forest.merge(&self.transitions[start..])?;
            self.transitions.truncate(start);
            let transition = target.map(|target| Transition { letter, target });
            self.transitions.extend(transition);
        }
        Ok(())
    }
}
