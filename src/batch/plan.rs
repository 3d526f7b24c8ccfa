//! What is settled once for a pack and a table, before any row is assessed.

use std::collections::BTreeMap;

use crate::base::error::Result;
use crate::device::{Entry, Warning, assign_all};
use crate::expr::Program;
use crate::pack::{Pack, Setup};
use crate::table::{Kind, Layout, Options, RowReader, Table};

const SAMPLE_ROWS: usize = 2000;
const MOST_PROGRAMS: usize = 8;

pub(crate) struct Plan<'p> {
    pub label: String,
    pub layout: Layout<'p>,
    /// The defaults, with what the flags give.
    pub(super) base: Setup,
    /// The pack's program, specialised for each of the commonest sets of filled cells.
    pub(super) programs: Vec<(u64, Program)>,
}

impl<'p> Plan<'p> {
    pub fn new(table: &mut Table, options: &Options, pack: &'p Pack, given: &[Entry], label: String) -> Result<Self> {
        let mut layout = Layout::of(table, options, pack)?;
        let mut base = pack.defaults.clone();
        assign_all(pack, given, &mut base)?;
        let warnings: Vec<Warning> = pack.stand_in_warning().into_iter().chain(layout.unused_flags(given)).collect();
        layout.warnings.extend(warnings);

        let mut reader = RowReader::new(&layout, &base);
        let mut kinds = BTreeMap::new();
        for row in table.head.iter().take(SAMPLE_ROWS).filter(|row| layout.kind(row) == Kind::Data) {
            if let Some(filled) = reader.read(row).ok().and_then(|()| filled_cells(&reader)) {
                kinds.entry(filled).or_insert_with(|| (0, reader.setup.inputs.clone())).0 += 1;
            }
        }
        let mut kinds: Vec<_> = kinds.into_iter().collect();
        kinds.sort_by_key(|&(_, (count, _))| std::cmp::Reverse(count));
        let programs = kinds.into_iter().take(MOST_PROGRAMS).map(|(filled, (_, inputs))| {
            // A range from a flag is searched, so that input varies too.
            let slots = reader.slots.iter().copied().chain(pack.searched_input().map(|input| input.slot));
            let varying: Vec<_> = slots.filter(|&slot| inputs.values[slot].marks.is_known()).collect();
            (filled, pack.program.specialised(&inputs, &varying))
        });
        Ok(Self { label, programs: programs.collect(), layout, base })
    }
}

/// A bit for each input of the table that the last row has. Nothing if no specialised program can serve.
#[inline]
pub(super) fn filled_cells(reader: &RowReader<'_, '_>) -> Option<u64> {
    let is_filled = |&slot: &usize| u64::from(reader.setup.inputs.values[slot].marks.is_known());
    (!reader.has_lists && reader.slots.len() <= 64)
        .then(|| reader.slots.iter().fold(0, |bits, slot| bits << 1 | is_filled(slot)))
}
