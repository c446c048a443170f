//! Tests of the suggestions: examples of each behaviour, and the search against brute force.

mod brute_force;
mod hunspell;
mod suggestions;
