//! What a pack's words for tables make of a figure.

use super::WordList;
use super::columns::{BareUnit, Columns};
use super::input::Input;
use super::model::Pack;
use crate::base::number;
use crate::quantity::{Context, Unit};

/// The two readings of a round figure that may name a band, each as text that has one.
pub(crate) struct BandOrFigure {
    pub exact: String,
    pub whole: String,
}

impl Pack {
    #[inline]
    pub(crate) fn may_name_a_band(&self, value: f64) -> bool {
        self.band_names.iter().any(|band| band.value == value)
    }

    pub(crate) fn band_named(&self, text: &str, is_under_band: bool) -> Option<BandOrFigure> {
        let input = self.searched_input()?;
        let printed = input.quantity()?.printed(text, Context::bare(&self.units)).ok()?;
        let band = self.band_names.iter().find(|band| {
            number::equal(band.value, printed.base())
                && band.symbol == printed.unit.symbol
                && printed.decimals <= band.decimals.max(i32::from(!band.needs_heading))
                && (is_under_band || !band.needs_heading)
        })?;
        Some(BandOrFigure { exact: input.written(band.value), whole: band.range.clone() })
    }

    /// The units in which an input may have been written as these bare numbers, the likeliest first.
    pub(crate) fn units_of_bare(&self, input: &Input, numbers: &[f64]) -> Vec<&Unit> {
        let fits = |bare: &&BareUnit| numbers.iter().all(|number| (bare.range.0..=bare.range.1).contains(number));
        let units = self.columns.bare_numbers.iter().filter(fits);
        units.filter_map(|bare| self.units.find(&bare.symbol, &input.unit()?.dimension).ok()).collect()
    }

    /// Adds the words of `other`. A pack from before they were written needs them, or its tables would be misread.
    pub(super) fn add_words_of(&mut self, other: &Self) {
        let slot_of = |pack: &Self, slot: usize| pack.input(&other.inputs[slot].name).map(|input| input.slot);
        let Columns {
            lists,
            results,
            harmless,
            topics,
            technologies,
            translations,
            about,
            unknown,
            bare_numbers,
            usual_tolerance,
        } = other.columns.clone();
        self.columns.usual_tolerance = self.columns.usual_tolerance.max(usual_tolerance);
        self.columns.unknown = unknown.into_iter().filter_map(|slot| slot_of(self, slot)).collect();
        // The old list of suspects had words that other lists now explain.
        self.columns.lists.retain(|(list, _)| *list != WordList::Suspect);
        self.columns.lists.extend(lists);
        self.columns.results.extend(results);
        self.columns.about.extend(about);
        self.columns.harmless.extend(harmless);
        self.columns.topics.extend(topics);
        self.columns.technologies.extend(technologies);
        self.columns.translations.extend(translations);
        self.columns.bare_numbers.extend(bare_numbers);
        for theirs in &other.inputs {
            let Some(slot) = slot_of(self, theirs.slot) else { continue };
            let of_chains = theirs.headings.of_chains.and_then(|slot| slot_of(self, slot));
            let (own, words) = (&mut self.inputs[slot].headings, theirs.headings.clone());
            (own.of_chains, own.customary) = (of_chains, words.customary);
            own.phrases.extend(words.phrases);
            own.already_in.extend(words.already_in);
            own.maybe_in.extend(words.maybe_in);
            self.inputs[slot].is_radiated |= theirs.is_radiated;
        }
    }
}
