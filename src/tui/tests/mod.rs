//! Tests of the explorer as a user meets it: keys go in through a `Driver`, and the screen is read.

mod consulting;
mod dialogs;
mod import_review;
mod keys;
mod messages;
mod panes;
mod protection;
mod random;
mod saving;
mod screen;
mod support;
