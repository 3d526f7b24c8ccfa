//! Screens a table in which each row is a transmitter of its own: in order, on all cores, in constant memory.

mod output;
mod plan;
mod worker;

use rayon::prelude::*;

pub(crate) use self::output::{Form, Sink};
pub(crate) use self::plan::Plan;
pub(crate) use self::worker::Tally;
use self::worker::Worker;
use crate::base::error::Problem;
use crate::table::{Row, Table};

const ROWS_PER_CHUNK: usize = 512;
const CHUNKS_PER_ROUND: usize = 16;
const MOST_BYTES_PER_ROUND: usize = 4 << 20;

/// Rows whose memory is used again in every round.
#[derive(Default)]
struct Round {
    rows: Vec<Row>,
    count: usize,
}

impl Round {
    fn read(&mut self, table: &mut Table) -> Result<(), Problem> {
        const MOST_BYTES_KEPT: usize = 1024;
        self.rows
            .iter_mut()
            .filter(|row| row.cells.as_slice().len() > MOST_BYTES_KEPT)
            .for_each(|row| *row = Row::default());
        self.rows.resize_with(ROWS_PER_CHUNK * CHUNKS_PER_ROUND, Row::default);
        self.count = 0;
        let mut bytes = 0;
        while self.count < self.rows.len()
            && bytes < MOST_BYTES_PER_ROUND
            && table.next_row(&mut self.rows[self.count])?
        {
            bytes += self.rows[self.count].cells.as_slice().len() + 8 * self.rows[self.count].cells.len();
            self.count += 1;
        }
        Ok(())
    }
}

/// While one round of rows is assessed, the one before is written and the one after is read.
pub(crate) fn screen(table: &mut Table, plans: &[Plan<'_>], sink: &mut Sink<'_>) -> Result<Tally, Problem> {
    let (form, headings) = (sink.form, worker::headings(plans));
    sink.begin(&headings)?;
    let assess = |rows: &[Row]| -> Vec<_> {
        let chunks = rows.par_chunks(ROWS_PER_CHUNK);
        chunks.map_init(|| Worker::new(plans), |worker, rows| worker.assess(rows, form, &headings)).collect()
    };
    let mut tally = Tally::default();
    let mut write = |done: Vec<(output::Lines, Tally)>, sink: &mut Sink<'_>| {
        done.into_iter().try_for_each(|(lines, own)| {
            tally.add(own);
            sink.write(lines)
        })
    };
    let head = std::mem::take(&mut table.head);
    for rows in head.chunks(ROWS_PER_CHUNK * CHUNKS_PER_ROUND) {
        write(assess(rows), sink)?;
    }
    drop(head);
    let (mut now, mut next, mut done) = (Round::default(), Round::default(), Vec::new());
    let mut was_read = now.read(table);
    while now.count > 0 && !sink.is_closed {
        let move_on = || {
            write(done, sink)?;
            next.count = 0;
            Ok(was_read.and_then(|()| next.read(table)))
        };
        let (moved, assessed): (Result<_, Problem>, _) = rayon::join(move_on, || assess(&now.rows[..now.count]));
        (was_read, done) = (moved?, assessed);
        std::mem::swap(&mut now, &mut next);
    }
    write(done, sink)?;
    was_read.map(|()| tally)
}
