//! The device, as it was stated.

use std::collections::BTreeMap;

use super::Exhibit;
use crate::base::text::{capitalised, listed, shortened};
use crate::device::{Bound, Entry};
use crate::pack::{Input, Pack, Per};
use crate::render::document::Document;
use crate::render::figures::with_unit;

/// A text without the unit that it ends in, and that unit.
pub(super) fn split_unit(pack: &Pack, input: &Input, text: &str) -> (String, String) {
    let (figure, at) = text.split_once('@').map_or((text, None), |(figure, at)| (figure.trim_end(), Some(at.trim())));
    let in_list = |unit: &str| figure.replace(&format!(" {unit};"), ";");
    let written = figure.trim_start_matches(|c: char| !c.is_alphabetic() && c != '%');
    let written = if figure.contains(';') { figure.rsplit(' ').next().unwrap_or(written) } else { written };
    let unit =
        input.unit().and_then(|base| pack.units.find(written, &base.dimension).ok()).filter(|_| !written.is_empty());
    match unit.map(|unit| (in_list(written).strip_suffix(written).map(|it| it.trim_end().to_owned()), unit)) {
        Some((Some(number), unit)) if !number.contains(char::is_alphabetic) => {
            (number, at.map_or(unit.symbol.clone(), |at| format!("{} @ {at}", unit.symbol)))
        }
        _ => (text.to_owned(), String::new()),
    }
}

fn written(pack: &Pack, entries: &[Entry], input: &Input) -> Option<String> {
    let mut own = entries.iter().filter(|entry| entry.is_of(input, pack));
    own.find_map(|entry| entry.standing_alone(pack)).map(|(_, text)| text).filter(|text| !text.is_empty())
}

/// An input of one transmitter as it was written, and its unit. A parameter counts only if the transmitter has its own.
pub(crate) fn stated(bound: &Bound<'_>, row: usize, input: &Input) -> Option<(String, String)> {
    let (pack, device) = (bound.pack, bound.device);
    let text =
        written(pack, &device.transmitters[row].entries, input).or_else(|| written(pack, &device.shared, input))?;
    let choice = bound.setups[row].inputs.values[input.slot].get().and_then(|it| input.choices().get(it as usize));
    Some(choice.map_or_else(|| split_unit(pack, input, &text), |choice| (choice.clone(), String::new())))
}

pub(super) fn facts(document: &mut Document, exhibits: &[Exhibit<'_>]) {
    let mut facts: Vec<(String, String)> = Vec::new();
    for Exhibit { pack, bound, .. } in exhibits {
        let device = bound.device;
        let about =
            pack.about_keys().into_iter().filter_map(|(key, label)| Some((label, device.about(key)?.to_owned())));
        let own = pack.inputs.iter().filter(|input| input.per == Per::Device).filter_map(|input| {
            let value = bound.shared.inputs.values[input.slot];
            let text = written(pack, if input.is_parameter { &device.parameters } else { &device.shared }, input);
            let choice = value.get().and_then(|value| input.choices().get(value as usize));
            // A plain "no" is not worth a line.
            let is_told = value != pack.defaults.inputs.values[input.slot] || choice.is_some_and(|it| it != "no");
            Some((input.title(), choice.map(|it| capitalised(it)).or(text).filter(|_| is_told)?))
        });
        let ranges = pack.searched_input().and_then(|input| {
            let rows = (0..bound.setups.len()).filter(|&row| !bound.setups[row].spans.is_empty());
            let mut texts: Vec<_> =
                rows.filter_map(|row| stated(bound, row, input)).map(|(it, unit)| with_unit(it, &unit)).collect();
            texts.dedup();
            let text = format!("{}. The results are at the worst point.", shortened(&listed(&texts, "and"), 400));
            (!texts.is_empty()).then_some(("Ranges assessed", text))
        });
        for (label, text) in about.chain(own).chain(ranges) {
            if facts.iter().all(|(known, _)| known != label) {
                facts.push((label.to_owned(), text));
            }
        }
    }
    document.facts(facts.iter().map(|(label, text)| (label.as_str(), text.into())));
}

/// What a template's placeholders stand for. One that is not stated is empty.
pub(super) fn fields(exhibits: &[Exhibit<'_>], is_draft: bool) -> BTreeMap<String, String> {
    let device = exhibits[0].bound.device;
    let about = exhibits.iter().flat_map(|exhibit| exhibit.pack.about_keys());
    let about = about.map(|(key, _)| (format!("device.{key}"), device.about(key).unwrap_or_default().to_owned()));
    let report = ["lab", "address", "number"].map(|key| {
        (format!("report.{key}"), device.report.as_ref().and_then(|report| report.text_of(key)).unwrap_or_default())
    });
    let of_packs = |text: &dyn Fn(&Exhibit<'_>) -> String| exhibits.iter().map(text).collect::<Vec<_>>().join("; ");
    let verdict = exhibits.iter().map(Exhibit::verdict).max().map(|it| it.name().replace('-', " ")).unwrap_or_default();
    let date = device.date.map(|date| date.to_string()).unwrap_or_default();
    let own = [
        ("verdict", if is_draft { format!("{verdict} (draft)") } else { verdict }),
        ("date", date.clone()),
        ("report.date", date),
        ("pack.id", of_packs(&|it| it.pack.id.clone())),
        ("pack.version", of_packs(&|it| it.pack.version_label())),
        ("pack.title", of_packs(&|it| it.pack.title.clone())),
        ("pack.rules_sha256", of_packs(&|it| it.pack.rules_sha256().to_owned())),
        ("pack.sha256", of_packs(&|it| it.pack.sha256.clone())),
    ];
    about.chain(report).chain(own.map(|(key, text)| (key.to_owned(), text))).collect()
}
