//! Hash consing of states: grows a [`Dag`] in which no two states are equivalent.

use super::dag::Dag;
use super::register::{Register, Signature};
use super::state::{StateId, Transition};

/// A growing [`Dag`] with its register. States are added successors first, so the automaton is always minimal.
///
/// Most signatures have one transition or none. Where it can, the interner finds those without hashing.
#[derive(Default)]
pub(crate) struct Interner {
    dag: Dag,
    /// The states that neither `leaf` nor `chain_predecessors` holds.
    register: Register,
    /// The final state without transitions.
    leaf: Option<StateId>,
    /// For each state, the first state that was added whose only transition leads to it.
    chain_predecessors: Vec<Option<ChainPredecessor>>,
}

/// A state with one transition, and all of its signature but the target.
#[derive(Clone, Copy)]
struct ChainPredecessor {
    letter: char,
    is_final: bool,
    state: StateId,
}

impl Interner {
    /// Returns the one state that has this signature, and whether it had to be added.
    ///
    /// The targets of the transitions must be states of this interner.
    #[inline(always)]
    pub fn intern(&mut self, signature: Signature) -> (StateId, bool) {
        match *signature.transitions {
            [] if signature.is_final => self.intern_leaf(signature),
            [only] => self.intern_chain_state(signature, only),
            _ => self.intern_by_hash(signature),
        }
    }

    /// The states so far.
    #[inline]
    pub fn dag(&self) -> &Dag {
        &self.dag
    }

    /// The finished automaton, with `roots` as its initial states.
    pub fn finish(self, roots: Vec<StateId>) -> Dag {
        let mut dag = self.dag;
        dag.roots = roots;
        dag
    }

    #[inline(always)]
    fn intern_leaf(&mut self, signature: Signature) -> (StateId, bool) {
        if let Some(leaf) = self.leaf {
            return (leaf, false);
        }
        let state = self.push(signature);
        self.leaf = Some(state);
        (state, true)
    }

    /// Interns a signature that has `only` as its one transition.
    #[inline(always)]
    fn intern_chain_state(&mut self, signature: Signature, only: Transition) -> (StateId, bool) {
        let Transition { letter, target } = only;
        let is_final = signature.is_final;

        match self.chain_predecessors[target.index()] {
            Some(known) if known.letter == letter && known.is_final == is_final => {
                (known.state, false)
            }
            Some(_) => self.intern_by_hash(signature),
            None => {
                let state = self.push(signature);
                self.chain_predecessors[target.index()] = Some(ChainPredecessor {
                    letter,
                    is_final,
                    state,
                });
                (state, true)
            }
        }
    }

    #[inline]
    fn intern_by_hash(&mut self, signature: Signature) -> (StateId, bool) {
        let hash = signature.hash();
        // Equal hashes already mean equal finality.
        let is_equal = |state| self.dag.outgoing(state) == signature.transitions;
        if let Some(equivalent) = self.register.find(hash, is_equal) {
            return (equivalent, false);
        }

        let state = self.push(signature);
        self.register.insert(hash, state);
        (state, true)
    }

    #[inline]
    fn push(&mut self, signature: Signature) -> StateId {
        self.chain_predecessors.push(None);
        self.dag.push(signature)
    }
}
