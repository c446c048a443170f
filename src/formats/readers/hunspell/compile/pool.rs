//! Numbers the distinct values of a type, so that a small id can stand for a large value.

use std::hash::{Hash, Hasher};
use std::marker::PhantomData;
use std::ops::Index;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

/// Distinct values, in the order in which they were first added.
pub(super) struct Pool<T>(IndexSet<T, FxBuildHasher>);

/// The place of a value in its [`Pool`].
pub(super) struct Id<T>(u32, PhantomData<fn() -> T>);

impl<T: Hash + Eq> Pool<T> {
    /// The id of `value`, which is added if it is new.
    pub fn intern(&mut self, value: T) -> Id<T> {
        let (index, _is_new) = self.0.insert_full(value);
        Id::from_index(index)
    }

    pub fn iter(&self) -> impl Iterator<Item = &T> {
        self.0.iter()
    }

    pub fn into_vec(self) -> Vec<T> {
        self.0.into_iter().collect()
    }
}

impl<T> Default for Pool<T> {
    fn default() -> Self {
        Self(IndexSet::default())
    }
}

impl<T> Index<Id<T>> for Pool<T> {
    type Output = T;

    fn index(&self, id: Id<T>) -> &T {
        &self.0[id.index()]
    }
}

impl<T> Id<T> {
    pub fn from_index(index: usize) -> Self {
        Self(index as u32, PhantomData)
    }

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

// Deriving these would demand the same of `T`.

impl<T> Clone for Id<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Id<T> {}

impl<T> PartialEq for Id<T> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<T> Eq for Id<T> {}

impl<T> Hash for Id<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.hash(state);
    }
}
