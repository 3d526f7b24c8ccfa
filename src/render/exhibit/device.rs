//! The device and its transmitters, as they were stated.

use super::Exhibit;
use crate::device::format::ABOUT;
use crate::device::{Entry, input_for_key};
use crate::pack::{Input, Pack, Per};
use crate::render::figures::{NO_FIGURE, label};

/// More columns than this do not fit a page.
const MOST_COLUMNS: usize = 6;

/// An input as it was written, with the unit of its key or heading.
fn written(pack: &Pack, entries: &[Entry], input: &Input) -> Option<String> {
    let mut own = entries
        .iter()
        .filter(|entry| input_for_key(pack, entry.key.text()).is_some_and(|(own, _)| own.slot == input.slot));
    own.find_map(|entry| entry.standing_alone(pack)).map(|(_, text)| text).filter(|text| !text.is_empty())
}

impl Exhibit<'_> {
    pub(super) fn device(&mut self) {
        let (pack, device) = (self.pack, self.bound.device);
        self.section("Device");
        let about = ABOUT.keys().filter_map(|key| Some((key.help.to_owned(), device.about(key.name)?.to_owned())));
        let own = pack.inputs.iter().filter(|input| input.per == Per::Device).filter_map(|input| {
            let stated = written(pack, if input.is_parameter { &device.parameters } else { &device.shared }, input);
            Some((label(&input.name), stated.or(input.default.clone().filter(|_| !input.is_parameter))?))
        });
        let facts: Vec<_> = about.chain(own).collect();
        self.document.facts(facts.iter().map(|(label, text)| (label.as_str(), text.as_str().into())));

        let column = |input: &Input| -> Vec<_> {
            let shared = written(pack, &device.shared, input);
            device
                .transmitters
                .iter()
                .map(|transmitter| written(pack, &transmitter.entries, input).or(shared.clone()))
                .collect()
        };
        let inputs = pack.inputs.iter().filter(|input| input.per == Per::Transmitter);
        let columns: Vec<_> =
            inputs.map(|input| (input, column(input))).filter(|(_, cells)| cells.iter().any(Option::is_some)).collect();
        for some in columns.chunks(columns.len().div_ceil(columns.len().div_ceil(MOST_COLUMNS).max(1)).max(1)) {
            let headings = ["No.", "Transmitter", "Radio"]
                .map(String::from)
                .into_iter()
                .chain(some.iter().map(|(input, _)| label(&input.name)));
            let row = |row: usize| {
                let transmitter = &device.transmitters[row];
                let radio = transmitter.radio.clone();
                let cells = some.iter().map(|(input, cells)| {
                    cells[row].as_deref().or(input.default.as_deref()).unwrap_or(NO_FIGURE).into()
                });
                [(row + 1).to_string().into(), transmitter.name.as_str().into(), radio.unwrap_or_default().into()]
                    .into_iter()
                    .chain(cells)
                    .collect()
            };
            self.document.table(&headings.collect::<Vec<_>>(), (0..device.transmitters.len()).map(row).collect());
        }
        for pair in &device.pairs {
            let radios: Vec<_> = pair.radios.items().iter().map(|radio| radio.text()).collect();
            let stated = pack
                .inputs
                .iter()
                .filter_map(|input| Some(format!("{} {}", label(&input.name), written(pack, &pair.entries, input)?)));
            self.document.paragraph(format!("{}: {}.", radios.join(" and "), stated.collect::<Vec<_>>().join("; ")));
        }
    }
}
