//! Tasks, keys and marks, against brute force.

mod marking;
mod support;
mod tasks;
