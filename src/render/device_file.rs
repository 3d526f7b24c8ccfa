//! A device as the text of a device file.

use crate::base::error::Place;
use crate::base::text::printable;
use crate::device::{Device, Entry};
use crate::pack::Pack;
use serde_json::{Value, json};

/// YAML for the first of the packs, without what only the others know.
pub(crate) fn of_json(device: &Value, packs: &[Pack], rules: &str) -> String {
    let is_kept = |key: &str| Entry::new(key, "", &Place::named("")).is_for(packs, &packs[0]);
    let mut text = format!("format: 1\nrules: {}\n", flow(&rules.into(), &is_kept));
    for (key, value) in device.as_object().into_iter().flatten() {
        match value {
            _ if ["format", "rules"].contains(&key.as_str())
                || !is_kept(key)
                || value.is_null()
                || *value == json!({}) => {}
            _ if *value == json!([]) && key != "simultaneous" => {}
            Value::Array(rows) if !rows.is_empty() => {
                text += &format!("{}:\n", scalar(key));
                text.extend(rows.iter().map(|row| format!("  - {}\n", flow(row, &is_kept))));
            }
            value => text += &format!("{}: {}\n", scalar(key), flow(value, &is_kept)),
        }
    }
    text
}

/// Each value has the place in `source` that it is from as its comment.
pub(crate) fn with_sources(device: &Device, pack: &Pack, rules: &str, source: &str) -> String {
    let written = |entry: &Entry| match entry.standing_alone(pack) {
        Some((input, text)) => (input.name.clone(), text),
        None => (entry.key.text().to_owned(), entry.value.text().to_owned()),
    };
    let lines = |entries: &[Entry], indent: &str| -> String {
        let line = |entry: &Entry| {
            let ((key, text), place) = (written(entry), entry.value.place.to_string());
            let place = printable(place.strip_prefix(source).map_or(&place, |rest| rest.trim_start_matches(", ")));
            format!("{:<40}  # {place}\n", format!("{indent}{}: {}", scalar(&key), scalar(&text)))
        };
        entries.iter().map(line).collect()
    };
    let list = |key: &str, items: &Value, indent: &str| -> String {
        let items =
            items.as_array().into_iter().flatten().map(|item| format!("{indent}  - {}\n", flow(item, &|_| true)));
        Some(items.collect::<String>())
            .filter(|it| !it.is_empty())
            .map(|it| format!("{indent}{key}:\n{it}"))
            .unwrap_or_default()
    };
    let mut stored = json!({ "transmitters": vec![json!({}); device.transmitters.len()] });
    device.store_doubts(&mut stored, written);
    let mut text = format!("# From {}.\nformat: 1\nrules: {}\n", printable(source), scalar(rules));
    if !device.about.is_empty() {
        text += &format!("device: {}\n", flow(&device.about.iter().cloned().collect(), &|_| true));
    }
    if !device.parameters.is_empty() {
        text += &format!("parameters:\n{}", lines(&device.parameters, "  "));
    }
    text += &(lines(&device.shared, "") + "transmitters:\n");
    for (row, transmitter) in device.transmitters.iter().enumerate() {
        text += &format!("  - name: {}\n", scalar(&transmitter.name));
        text.extend(transmitter.radio.as_ref().map(|radio| format!("    radio: {}\n", scalar(radio))));
        text += &(lines(&transmitter.entries, "    ")
            + &list("if_read_as", &stored["transmitters"][row]["if_read_as"], "    "));
    }
    // The comments say where each value from a note is from.
    let notes = device.warnings.iter().filter(|warning| warning.code != "value-from-note");
    text + &list("notes", &notes.map(|warning| warning.message.as_str()).collect(), "")
        + &list("doubts", &stored["doubts"], "")
}

fn flow(value: &Value, is_kept: &dyn Fn(&str) -> bool) -> String {
    match value {
        Value::String(text) => scalar(text),
        Value::Array(items) => {
            format!("[{}]", items.iter().map(|item| flow(item, is_kept)).collect::<Vec<_>>().join(", "))
        }
        Value::Object(entries) => {
            let entries = entries
                .iter()
                .filter(|(key, _)| is_kept(key))
                .map(|(key, value)| format!("{}: {}", scalar(key), flow(value, is_kept)));
            format!("{{ {} }}", entries.collect::<Vec<_>>().join(", "))
        }
        other => other.to_string(),
    }
}

/// In quotes, unless it can only be read as this very text.
fn scalar(text: &str) -> String {
    let is_plain = text.starts_with(char::is_alphanumeric)
        && text.trim() == text
        && text.chars().all(|c| c.is_alphanumeric() || " ._-/±%".contains(c))
        && !text.eq_ignore_ascii_case("null");
    let escaped = |c: char| {
        if c.is_control() || ('\u{2028}'..='\u{202e}').contains(&c) || ('\u{feff}'..='\u{ffff}').contains(&c) {
            format!("\\u{:04x}", c as u32)
        } else {
            c.into()
        }
    };
    if is_plain { text.to_owned() } else { Value::from(text).to_string().chars().map(escaped).collect() }
}
