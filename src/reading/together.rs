//! The doubt over whether rows with no radio transmit together.

use std::collections::{HashMap, HashSet};

use super::cell::is_empty;
use super::contents::Contents;
use super::layout::Layout;
use super::role::Role;
use super::vocabulary::Vocabulary;
use crate::base::error::Place;
use crate::base::text::{listed, quoted};
use crate::device::{Answer, Change, Device, Doubt, TECHNOLOGIES_NOT_SUMMED};
use crate::pack::{Input, WordList};
use crate::quantity::are_near;
use crate::source::Row;

const MOST_ROWS_SEARCHED: usize = 200;

/// A transmitter's table, by its place among the layouts, and its row.
pub(super) type Origin<'r> = (usize, &'r Row);

/// Where a hint that rows transmit together is, the question about it, and the radio of each row if they do.
type Hint = (String, String, Vec<String>);

impl Contents {
    /// Rows with no radio count as modes of one, unless the document hints that they are not.
    pub(super) fn rows_together(
        &self,
        device: &Device,
        layouts: &[Layout<'_>],
        origins: &[Origin<'_>],
    ) -> Option<Doubt> {
        if origins.len() < 2 {
            return None;
        }
        let vocabulary = &layouts.first()?.vocabulary;
        let words = device.transmitters.iter().take(MOST_ROWS_SEARCHED).flat_map(|it| it.name.split_whitespace());
        let names = words.filter(|word| word.len() > 1 && word.contains(char::is_alphabetic)).collect();
        let texts = self.texts_about_rows(layouts, origins);
        let sum = device.claimed.iter().find(|claimed| claimed.is_sum());
        let sum = sum.map(|it| (it.entry.value.place.clone(), format!("{}: {}", it.heading, it.entry.value.text())));
        let named: HashSet<_> = device.transmitters.iter().filter_map(|it| it.radio.as_deref()).collect();
        // Named radios are summed anyway. That explains the text, unless there is only one or the text is about bands.
        let is_explained = |text: &str| named.len() > 1 && !vocabulary.says(text, WordList::Bands);
        let says_so =
            texts.iter().find(|(_, text)| vocabulary.says_together(text, &names) && !is_explained(text)).cloned();
        let by_text = says_so.or(sum.filter(|_| named.is_empty())).map(|(place, text)| {
            let question = format!("Do the rows transmit together, as {} may mean?", quoted(&text));
            (place.to_string(), question, likely_radios(device, layouts, origins))
        });
        let doubt = |code: &str, (at, question, radios): Hint| {
            let own = |(row, radio): (usize, String)| match &device.transmitters[row].radio {
                Some(named) => (row, format!("{named}: {radio}")),
                None => (row, radio),
            };
            let radios: Vec<_> = radios.into_iter().enumerate().map(own).collect();
            let count = radios.iter().map(|(_, radio)| radio).collect::<HashSet<_>>().len();
            let changes = radios.into_iter().map(|(row, radio)| (row, Change::Radio(radio))).collect();
            (count > named.len().max(1)).then(|| Doubt {
                code: code.to_owned(),
                at,
                question,
                settle: "Add a column `Radio`, with the same name in the rows that never transmit together.".to_owned(),
                answers: vec![
                    Answer::new("they take turns", Vec::new()),
                    Answer::new("they transmit together", changes),
                ],
            })
        };
        let hinted = by_text.or_else(|| named.is_empty().then(|| by_antenna(layouts, origins))?);
        hinted.and_then(|hint| doubt("modes-not-summed", hint)).or_else(|| {
            let is_denied = texts.iter().any(|(_, text)| vocabulary.says_apart(text, &names));
            doubt(
                TECHNOLOGIES_NOT_SUMMED,
                by_technology(device, vocabulary).filter(|_| named.is_empty() && !is_denied)?,
            )
        })
    }

    /// The notes, the remarks in the rows, and the cells of other tables.
    fn texts_about_rows(&self, layouts: &[Layout<'_>], origins: &[Origin<'_>]) -> Vec<(Place, String)> {
        let notes = self.notes().map(|note| (note.place(), note.text.clone()));
        let remarks = origins.iter().take(MOST_ROWS_SEARCHED).flat_map(|&(table, row)| {
            let layout = &layouts[table];
            let cells = row.filled().filter_map(|(at, text)| Some((at, layout.columns.get(at)?, text)));
            let remarks = cells.filter(|(_, it, _)| {
                matches!(it.roles[0], Role::Remark)
                    || it.roles[0].field().is_none() && it.meaning.has(WordList::Simultaneous)
            });
            remarks.map(|(at, column, text)| (layout.places.whole_column(at), format!("{}: {text}", column.heading)))
        });

        let cells = self.other_tables().flat_map(|table| {
            let cells = table.rows.iter().take(MOST_ROWS_SEARCHED).flat_map(Row::filled).take(MOST_ROWS_SEARCHED);
            let cells =
                cells.filter(|&(at, text)| at < table.headings.len() && !is_empty(text, &layouts[0].pack.units));
            cells.map(|(at, text)| (table.places.whole_column(at), format!("{}: {text}", table.headings[at])))
        });
        notes.chain(remarks).chain(cells).collect()
    }
}

/// Bands of one technology take turns, but a device may use several technologies at once.
fn by_technology(device: &Device, vocabulary: &Vocabulary<'_>) -> Option<Hint> {
    let own: Vec<_> = device.transmitters.iter().map(|it| vocabulary.technology_of(&it.name)).collect();
    let mut found: Vec<_> = own.iter().flatten().copied().collect();
    let first = *found.first()?;
    found.sort_unstable();
    found.dedup();
    let question = format!("The rows are of {}. Can these transmit at the same time?", listed(found, "and"));
    Some((
        device.transmitters[0].place.to_string(),
        question,
        own.iter().map(|it| it.unwrap_or(first).to_owned()).collect(),
    ))
}

/// A radio for each table, or in one table for each name; and within those, one for each band. A cellular radio uses
/// its bands in turn, unless it is the only one.
fn likely_radios(device: &Device, layouts: &[Layout<'_>], origins: &[Origin<'_>]) -> Vec<String> {
    let mut bands: Vec<Vec<(f64, f64)>> = Vec::new();
    let key = |(index, &(table, row)): (usize, &Origin<'_>)| {
        let (layout, pack) = (&layouts[table], layouts[table].pack);
        let reading = |input: Option<&Input>| device.entry_for(index, input?, pack)?.reading(pack);
        let own = reading(pack.searched_input()).map(|(_, it)| it.spans()).unwrap_or_default();
        let band = bands.iter().position(|band| *band == own || are_near(band, &own)).unwrap_or_else(|| {
            bands.push(own);
            bands.len() - 1
        });
        let first = (0..layout.columns.len()).find(|&at| matches!(layout.columns[at].roles[0], Role::Name));
        let name = first.map_or("", |at| layout.label(row, at));
        let family = if layouts.len() > 1 { table.to_string() } else { family_of(name).to_owned() };
        let has_named_band = pack.bands().named_in(&device.transmitters[index].name, false).is_some();
        (family, band, has_named_band)
    };
    let keys: Vec<_> = origins.iter().enumerate().map(key).collect();
    let is_only = keys.iter().all(|(family, _, has_named_band)| *has_named_band && *family == keys[0].0);
    let mut firsts = HashMap::new();
    let radio = |(index, (family, band, has_named_band)): (usize, (String, usize, bool))| {
        let name = || format!("{} (no. {})", device.transmitters[index].name, index + 1);
        firsts.entry((family, (is_only || !has_named_band).then_some(band))).or_insert_with(name).clone()
    };
    keys.into_iter().enumerate().map(radio).collect()
}

/// `802.11b` and `802.11g` are modes of one radio, and so are `LTE B2` and `LTE B4`.
fn family_of(name: &str) -> &str {
    let word = name.split_whitespace().next().unwrap_or_default();
    let is_a_standard = word.starts_with(char::is_numeric) && word.contains('.');
    if is_a_standard { word.trim_end_matches(char::is_alphabetic) } else { word }
}

/// Rows that differ only in their antenna may be the chains of one transmitter.
fn by_antenna(layouts: &[Layout<'_>], origins: &[Origin<'_>]) -> Option<Hint> {
    let (mut seen, mut found) = (HashMap::new(), None);
    let mut radios = Vec::new();
    for &(table, row) in origins {
        let layout = &layouts[table];
        let is_label = |at: &usize| {
            layout.columns[*at].roles[0].field().is_none() && !matches!(layout.columns[*at].roles[0], Role::Count)
        };
        let chain = (0..layout.columns.len()).filter(is_label).find_map(|at| {
            let (meaning, cell) = (&layout.columns[at].meaning, layout.label(row, at));
            let is_mark = meaning.has(WordList::Chains) && cell.len() == 1;
            let own = layout.vocabulary.meaning(cell).chain.or(is_mark.then(|| cell.to_lowercase()))?;
            Some((at, own))
        });
        let of_sheet = || {
            layout.vocabulary.meaning(layout.places.file().file().rsplit_once(", sheet ")?.1).chain.map(|it| (0, it))
        };
        let Some((at, chain)) = chain.or_else(of_sheet).filter(|_| !layout.row_says(row, WordList::Apart)) else {
            radios.push(None);
            continue;
        };
        let frequency = layout.fields().find(|(_, it)| it.input().is_searched()).map(|(at, _)| layout.label(row, at));
        if *seen.entry(frequency).or_insert_with(|| chain.clone()) != chain {
            found.get_or_insert_with(|| layout.places.whole_column(at));
        }
        radios.push(Some(format!("antenna {chain}")));
    }
    // A row for the total is assessed already.
    let has_total = origins
        .iter()
        .zip(&radios)
        .any(|(&(table, row), own)| own.is_none() && layouts[table].row_says(row, WordList::Sums));
    let first = radios.iter().flatten().next()?.clone();
    let radios = radios.into_iter().map(|radio| radio.unwrap_or_else(|| first.clone())).collect();
    Some((found.filter(|_| !has_total)?.to_string(), "Do the antennas transmit together?".to_owned(), radios))
}
