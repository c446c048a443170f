//! Tests of the explorer as a user meets it: keys go in through a `Driver`, and the screen is read.

mod browse;
mod dialogs;
mod keys;
mod lookup;
mod messages;
mod minimize;
mod protection;
mod random;
mod saving;
mod screen;
mod sizes;
mod stats;
mod support;
