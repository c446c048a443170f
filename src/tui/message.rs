//! A message to the panes, with its type erased, so that the explorer can carry it without knowing what it is.

use std::any::Any;
use std::rc::Rc;

/// A value of any type. Every pane is offered it, and a pane takes the types that it knows.
#[derive(Clone)]
pub(super) struct Message {
    content: Rc<dyn Any>,
}

impl Message {
    pub fn new(content: impl Any) -> Self {
        let content = Rc::new(content);
        Self { content }
    }

    /// The content, if it is a `T`.
    pub fn get<T: Any>(&self) -> Option<&T> {
        self.content.downcast_ref()
    }
}
