//! Slow work, off the thread that draws. The newest request wins: starting a job again cancels its last run.

use std::sync::Arc;
use std::sync::mpsc::{self, Receiver};
use std::thread;

use crate::error::{Error, Result};
use crate::progress::Progress;

/// Wakes the main loop.
#[derive(Clone)]
pub(in crate::tui) struct Waker(Arc<dyn Fn() + Send + Sync>);

impl Waker {
    pub fn new(wake: impl Fn() + Send + Sync + 'static) -> Self {
        Self(Arc::new(wake))
    }
}

enum Message<T> {
    SoFar(T),
    Done(Result<T>),
}

struct Run<T> {
    progress: Progress,
    messages: Receiver<Message<T>>,
}

impl<T> Drop for Run<T> {
    fn drop(&mut self) {
        self.progress.cancel();
    }
}

/// The last result stays until the next arrives, and also if the next run fails.
pub(in crate::tui) struct Job<T> {
    pub value: Option<T>,
    pub error: Option<Error>,
    run: Option<Run<T>>,
}

impl<T> Default for Job<T> {
    fn default() -> Self {
        Self {
            value: None,
            error: None,
            run: None,
        }
    }
}

impl<T: Send + 'static> Job<T> {
    /// `work` may pass its results so far to its second argument.
    pub fn start(
        &mut self,
        waker: &Waker,
        work: impl FnOnce(&Progress, &dyn Fn(T)) -> Result<T> + Send + 'static,
    ) {
        let (sender, messages) = mpsc::channel();
        let progress = Progress::default();
        let waker = waker.clone();
        (self.run, self.error) = (
            Some(Run {
                progress: progress.clone(),
                messages,
            }),
            None,
        );
        let send = move |message| sender.send(message).map(|()| waker.0()).unwrap_or(());
        let spawned = thread::Builder::new().spawn(move || {
            send(Message::Done(work(&progress, &|value| {
                send(Message::SoFar(value))
            })))
        });
        if let Err(error) = spawned {
            (self.run, self.error) = (None, Some(error.into()));
        }
    }

    /// Takes in what has arrived, and tells whether that was a value.
    pub fn poll(&mut self) -> bool {
        let mut is_new = false;
        while let Some(message) = self
            .run
            .as_ref()
            .and_then(|run| run.messages.try_recv().ok())
        {
            let (is_done, result) = match message {
                Message::SoFar(value) => (false, Ok(value)),
                Message::Done(result) => (true, result),
            };
            match result {
                Ok(value) => (self.value, is_new) = (Some(value), true),
                Err(error) => self.error = Some(error),
            }
            self.run.take_if(|_| is_done);
        }
        is_new
    }

    pub fn cancel(&mut self) {
        self.run = None;
    }

    pub fn progress(&self) -> Option<&Progress> {
        self.run.as_ref().map(|run| &run.progress)
    }

    pub fn is_running(&self) -> bool {
        self.run.is_some()
    }
}
