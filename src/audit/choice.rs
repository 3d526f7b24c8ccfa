//! Chooses the pack that a document is audited under.

use std::cmp::Reverse;

use super::calculation::Calculation;
use super::rows::{NEAR, distance};
use super::{report, working};
use crate::base::error::Result;
use crate::device::{Device, Entry, Warning};
use crate::pack::Pack;
use crate::reading::{Contents, letters_of};

const MOST_ROWS_TRIED: usize = 60;

/// A document's device, as read under the pack that it is audited under.
pub(crate) struct Reading<'p> {
    pub pack: &'p Pack,
    pub device: Device,
    /// The packs that it cites.
    pub(super) cited: Vec<&'p Pack>,
}

/// Of the packs that the document cites, the one that gives most of its claims is taken, and of equals the smallest.
/// Reports cite more than they use. `named` is the user's choice.
fn reading_of<'p>(
    contents: &Contents,
    packs: &'p [Pack],
    named: Option<&'p Pack>,
    given: &[Entry],
) -> Result<Reading<'p>> {
    let texts = contents
        .blocks
        .iter()
        .flat_map(|block| block.texts())
        .filter(|(.., text)| text.contains(char::is_alphabetic) || text.contains('.'));
    let text: String = texts.map(|(.., text)| letters_of(text)).collect();
    let is_cited = |pack: &&Pack| pack.auditing.citations.iter().any(|phrase| text.contains(&letters_of(phrase)));
    let cited: Vec<_> = packs.iter().filter(is_cited).collect();
    let is_default = |pack: &&Pack| pack.id == packs[0].id;
    let candidates: Vec<_> = match named {
        Some(pack) => vec![pack],
        None if !cited.is_empty() => cited.clone(),
        None => packs.iter().filter(|pack| contents.is_report() || is_default(pack)).collect(),
    };
    let read = |pack: &'p Pack| {
        let given = Entry::all_for(given, packs, pack);
        contents.device(pack, &given).map(|device| (pack, device))
    };
    let mut readings: Vec<_> = candidates.iter().map(|pack| read(pack)).collect();
    if readings.len() > 1 {
        readings.sort_by_cached_key(|reading| {
            Reverse(reading.as_ref().ok().map(|(pack, device)| {
                let mut device = device.clone();
                report::place_claims(contents, &mut device, pack, &working::results_in(contents, pack));
                (fit(&device, pack, &|_| true), Reverse(pack.rules.len()), is_default(pack))
            }))
        });
    }
    let first = readings.into_iter().next().unwrap_or_else(|| read(&packs[0]));
    let (pack, mut device) = first?;
    if named.is_none() && cited.is_empty() && candidates.len() > 1 {
        let message = format!("The report cites no rules that are known. {} fits its figures best.", pack.id);
        device.warnings.push(Warning::new("pack-guessed", message).with_mend("Name another with --rules."));
    }
    Ok(Reading { pack, device, cited })
}

/// How many claims of the wanted rows are near to the pack's figures, and how many it has a figure for.
pub(super) fn fit(device: &Device, pack: &Pack, is_wanted: &dyn Fn(usize) -> bool) -> (usize, usize) {
    let Ok(bound) = device.bind(pack) else { return (0, 0) };
    let mut distances = Vec::new();
    for row in (0..device.transmitters.len()).filter(|&row| is_wanted(row)).take(MOST_ROWS_TRIED) {
        let Ok(mut calculation) = Calculation::new(&bound, row) else { continue };
        distances
            .extend(device.transmitters[row].claimed.iter().filter_map(|claimed| distance(&mut calculation, claimed)));
    }
    (distances.iter().filter(|&&it| it <= NEAR).count(), distances.len())
}

/// A document, with all that it takes to choose its pack.
pub(crate) struct Document {
    pub contents: Contents,
    /// All that it may cite, the default first.
    pub packs: Vec<Pack>,
    /// The user's choice.
    pub named: Option<Pack>,
    pub given: Vec<Entry>,
}

impl Document {
    pub fn reading(&self) -> Result<Reading<'_>> {
        reading_of(&self.contents, &self.packs, self.named.as_ref(), &self.given)
    }

    pub fn audit(&self) -> Result<super::Audit> {
        super::Audit::of_document(&self.contents, self.reading()?, &self.packs)
    }
}
