//! The band or the channel that a row's name gives.

use super::field::Field;
use super::layout::Layout;
use super::role::Role;
use super::row::{RowReader, Taken};
use super::topic::{Purpose, Topic};
use crate::device::Warning;
use crate::pack::Input;
use crate::quantity::{Reading, further_bands};
use crate::source::Row;

const SAMPLE_ROWS: usize = 200;

impl Layout<'_> {
    /// A row's words. A number has its heading before it, since `13` is a band only under `LTE band`.
    fn words_in(&self, row: &Row) -> String {
        let labels = self.columns.iter().enumerate().filter(|(_, it)| {
            matches!(it.roles[0], Role::Name | Role::Radio | Role::Input(Field { is_in_name: true, .. }))
        });
        let label = |(at, column): (usize, &super::role::Column<'_>)| {
            let cell = self.label(row, at);
            let is_number = cell.chars().all(|c| !c.is_alphabetic() || "IVXAC".contains(c));
            if is_number { format!("{} {cell}", column.heading) } else { cell.to_owned() }
        };
        labels.map(label).collect::<Vec<_>>().join(" | ")
    }

    /// Nothing if no row need be searched. Else the technology that a bare `Band 4` is of, where other rows show it.
    pub(super) fn find_bands(&self, rows: &[Row]) -> Option<String> {
        let (input, _) = self.pack.searched_input().zip(self.pack.naming_inputs()[0])?;
        let (bands, sample) = (self.pack.bands(), || rows.iter().take(SAMPLE_ROWS));
        let usual = sample().find_map(|row| bands.usual_in(&self.words_in(row)));
        let has_any = || sample().any(|row| bands.named_in(&self.words_in(row), false).is_some());
        let lacks_frequency = || {
            let mut columns = self.fields().filter(|(_, it)| it.input().slot == input.slot).map(|(at, _)| at);
            columns.next().is_none_or(|at| sample().any(|row| self.label(row, at).is_empty()))
        };
        // What a name implies, such as a ban on the occupational limits, matters only beside a choice that is not the default.
        let is_chosen = |it: &Input| it.is_choice_of_device() && (self.is_flagged(it) || self.has_column_for(it));
        let may_be_implied = self.purpose == Purpose::Screening && self.pack.inputs.iter().any(is_chosen);
        (may_be_implied || has_any() || lacks_frequency()).then(|| usual.unwrap_or_default().to_owned())
    }
}

impl<'p> RowReader<'_, 'p> {
    pub(super) fn take_band(&mut self, row: &Row, usual: &str) {
        let (layout, pack) = (self.layout, self.layout.pack);
        let Some((searched, input)) = pack.searched_input().zip(pack.naming_inputs()[0]) else { return };
        let (bands, words) = (pack.bands(), layout.words_in(row));
        self.is_unusual |= pack.apply_name(&words, &mut self.setup);
        let band = bands.named_in(&words, false).or_else(|| bands.named_in(&format!("{usual} as | {words}"), false));
        // A note on the frequency may be about another radio, and a figure in a name may be a width.
        let is_in_name = |at: usize| layout.columns[at].fields().any(|field| field.is_in_name);
        let stated = self.place_of(searched);
        let is_loose = stated.is_some_and(|at| self.taken[at].column.is_none_or(is_in_name));
        let channels = (self.spans().is_empty() || is_loose).then(|| bands.channels_in(&words)).flatten();
        let Some(band) = channels.or(band) else { return };
        let is_its_name = matches!(self.spans()[..], [(at, _)] if band.name.ends_with(&format!(" {at}")));
        let gives_way = is_loose || is_its_name && layout.purpose != Purpose::Auditing;
        if let Some(at) = stated.filter(|_| gives_way && !band.holds(&self.spans())) {
            self.taken.remove(at);
            pack.reset(searched, &mut self.setup);
            self.setup.spans.clear();
        }
        self.add_further_bands(searched, &band.spans);
        // A column of limits may hold an exemption's threshold, so it does not lift the band's cap.
        if self.taken.iter().any(|taken| taken.input.is_limit) {
            for &(slot, cap) in &band.gives {
                if self.setup.inputs.values[slot].get().is_none_or(|own| cap < own) {
                    let input = &pack.inputs[slot];
                    self.put(Taken::written(input, input.written(cap), None), Reading::exactly(cap));
                }
            }
        }
        let warnings = band.apply(pack, &mut self.setup);
        self.put(Taken::written(input, band.name, None), Reading::exactly(1.0));
        // A device gets the same warnings when it is assessed.
        let warnings = warnings.into_iter().filter(|_| layout.purpose == Purpose::Screening);
        self.warnings.extend(warnings.map(|(code, message)| Warning::new(code, message)));
    }

    /// `LTE B2/4/12` beside one frequency. A device raises this doubt itself, since its other rows may settle it.
    fn add_further_bands(&mut self, input: &'p Input, bands: &[(f64, f64)]) {
        let own = self.spans();
        let far = further_bands(bands, &own);
        if self.layout.purpose == Purpose::Screening && !far.is_empty() && self.says_yes(Topic::FurtherBands) {
            let reading = Reading::Spans([own, far].concat());
            let column = self.place_of(input).and_then(|at| self.taken[at].column);
            self.put(Taken::written(input, input.spelt_out(&reading), column), reading);
        }
    }
}
