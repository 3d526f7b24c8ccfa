//! Reads the pages on several threads.

use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicUsize};
use std::thread;
use std::time::Instant;

use hayro::hayro_syntax::Pdf;

use super::ink::{Ink, Reader};
use super::layer::{Layer, layers};
use super::limits::{self, MOST_GLYPHS};
use super::streams::Resources;
use crate::base::error::Problem;
use crate::source::flow::too_large;

/// Each thread parses the fonts afresh, so more would cost memory for little gain.
const MOST_THREADS: usize = 4;
const PAGES_PER_THREAD: usize = 4;

/// A page with a large picture on it.
pub(super) struct Picture {
    pub page: u32,
    /// What text the page has does not count.
    pub is_all: bool,
}

type Sheet = (Vec<Layer>, Option<Picture>);

pub(super) fn pages(pdf: &Pdf, stop: Option<&AtomicBool>) -> Result<(Vec<Layer>, Vec<Picture>), Problem> {
    let (pages, next, glyphs) = (pdf.pages(), AtomicUsize::new(0), AtomicUsize::new(0));
    let started = Instant::now();
    // Threads of its own, each with one cache of fonts and a deep stack, suit the library better than a shared pool.
    let work = || {
        let (mut reader, mut done) = (Reader::new(Resources::default()), Vec::new());
        loop {
            let at = next.fetch_add(1, Relaxed);
            let Some(page) = pages.get(at) else { return done };
            let outcome = if stop.is_some_and(|stop| stop.load(Relaxed)) {
                Err(limits::stopped())
            } else if started.elapsed() > limits::MOST_TIME {
                Err(limits::too_slow())
            } else if glyphs.load(Relaxed) > MOST_GLYPHS {
                Err(too_large(&format!("{MOST_GLYPHS} characters")))
            } else {
                let read = limits::caught(|| {
                    let ink = reader.ink(page)?;
                    glyphs.fetch_add(ink.glyphs.len(), Relaxed);
                    Ok(sheet(ink, at as u32 + 1))
                });
                read.map_err(|problem| problem.about(&format!("page {}", at + 1)))
            };
            if outcome.is_err() {
                next.store(pages.len(), Relaxed);
            }
            done.push((at, outcome));
        }
    };
    let threads = thread::available_parallelism().map_or(1, usize::from);
    let threads = threads.min(MOST_THREADS).min(pages.len() / PAGES_PER_THREAD);
    let mut done = thread::scope(|scope| {
        let others: Vec<_> = (1..threads).filter_map(|_| limits::worker().spawn_scoped(scope, work).ok()).collect();
        let mut done = work();
        for other in others {
            done.extend(other.join().map_err(|_| limits::damaged("it cannot be parsed"))?);
        }
        Ok::<_, Problem>(done)
    })?;
    done.sort_by_key(|(at, _)| *at);
    let sheets: Vec<Sheet> = done.into_iter().map(|(_, outcome)| outcome).collect::<Result<_, _>>()?;
    let (layers, pictures): (Vec<_>, Vec<_>) = sheets.into_iter().unzip();
    Ok((layers.into_iter().flatten().collect(), pictures.into_iter().flatten().collect()))
}

fn sheet(ink: Ink, page: u32) -> Sheet {
    let unknown = ink.glyphs.iter().filter(|glyph| glyph.character == char::REPLACEMENT_CHARACTER).count();
    // Glyphs that name no characters are as good as a picture.
    if 2 * unknown > ink.glyphs.len() {
        return (Vec::new(), Some(Picture { page, is_all: true }));
    }
    let picture = (ink.pictured > 0.1).then_some(Picture { page, is_all: ink.pictured > 0.8 && ink.glyphs.len() < 30 });
    (layers(ink, page), picture)
}
