//! How much work a PDF may ask for, and why one is not read.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::{Once, mpsc};
use std::thread;
use std::time::Duration;

use crate::base::error::Problem;

pub(super) const MOST_PAGES: usize = 2000;
pub(super) const MOST_PAGE_GLYPHS: usize = 100_000;
pub(super) const MOST_GLYPHS: usize = 10_000_000;
pub(super) const MOST_OPERATORS: usize = 2_000_000;
pub(super) const MOST_FORMS: usize = 200_000;
pub(super) const MOST_TIME: Duration = Duration::from_secs(60);
/// The parser recurses into nested objects and forms.
const STACK_BYTES: usize = 64 << 20;

thread_local!(static IS_CAUGHT: Cell<bool> = const { Cell::new(false) });

pub(super) fn damaged(cause: &str) -> Problem {
    Problem::new(format!("the PDF is damaged: {cause}"), "fetch it again, or open it in a viewer and print it to a PDF")
}

pub(super) fn protected() -> Problem {
    Problem::new("the PDF is protected by a password", "open it with its password, and save a copy that has none")
}

pub(super) fn scanned() -> Problem {
    let cause = "the PDF has no text that can be read: its pages are pictures, as in a scan";
    Problem::new(cause, "add text with an OCR program such as ocrmypdf, or ask the lab for the original file")
}

pub(super) fn stopped() -> Problem {
    Problem::new("the reading was stopped", "try again")
}

pub(super) fn too_slow() -> Problem {
    let cause = format!("the PDF takes more than {} seconds to read", MOST_TIME.as_secs());
    Problem::new(cause, "save the pages on exposure as a file of their own")
}

/// Leaves the interpreter, which has no other way to be stopped, for the nearest `caught`.
pub(super) fn give_up(problem: Problem) -> ! {
    panic::resume_unwind(Box::new(problem))
}

/// A panic in `work` is a damaged file, and prints nothing.
pub(super) fn caught<T>(work: impl FnOnce() -> Result<T, Problem>) -> Result<T, Problem> {
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let usual = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if cfg!(test) || !IS_CAUGHT.get() {
                usual(info);
            }
        }));
    });
    let was_caught = IS_CAUGHT.replace(true);
    let outcome = panic::catch_unwind(AssertUnwindSafe(work));
    IS_CAUGHT.set(was_caught);
    outcome.unwrap_or_else(|panic| Err(panic.downcast().map_or_else(|_| damaged("it cannot be parsed"), |it| *it)))
}

pub(super) fn worker() -> thread::Builder {
    thread::Builder::new().stack_size(STACK_BYTES)
}

pub(super) fn no_worker(error: std::io::Error) -> Problem {
    Problem::new(format!("cannot start a thread: {error}"), "close other programs, and try again")
}

/// Answers in time even if the library is in a loop that never calls back.
pub(super) fn in_time<T: Send + 'static>(
    work: impl FnOnce() -> Result<T, Problem> + Send + 'static,
) -> Result<T, Problem> {
    let (sender, receiver) = mpsc::channel();
    worker().spawn(move || sender.send(caught(work)).is_ok()).map_err(no_worker)?;
    receiver.recv_timeout(MOST_TIME).unwrap_or_else(|_| Err(too_slow()))
}
