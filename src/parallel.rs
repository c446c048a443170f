//! Runs two independent pieces of work at once.

use std::thread;

/// The results of `left` and `right`. The second runs on a thread of its own, or afterwards if none can be started.
pub(crate) fn join<L, R: Send>(left: impl FnOnce() -> L, right: impl Fn() -> R + Sync) -> (L, R) {
    thread::scope(|scope| {
        let worker = thread::Builder::new().spawn_scoped(scope, &right);
        let left_result = left();
        let right_result = match worker {
            Ok(worker) => worker
                .join()
                .unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
            Err(_) => right(),
        };
        (left_result, right_result)
    })
}
