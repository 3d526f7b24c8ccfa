//! A device as the page holds it: a device file in JSON, with each value as one text under its input's own name.

use std::collections::HashSet;

use serde_json::{Map, Value, json};

use crate::base::error::{Place, Problem};
use crate::base::yaml::{Content, Node};
use crate::device::Device;
use crate::pack::{Input, Pack, Per};

/// Past this many, the page would be too slow to type in.
const MOST_ROWS: usize = 500;

fn check_size(rows: usize) -> Result<(), Problem> {
    let cause = format!("the page takes up to {MOST_ROWS} transmitters, and this has {rows}");
    if rows > MOST_ROWS { Err(Problem::new(cause, "use `rfexpo check` or `rfexpo batch`")) } else { Ok(()) }
}

/// Each value's place is its JSON pointer, so that a problem finds its cell.
pub(super) fn node(device: &Value) -> Result<Node, Problem> {
    fn placed(value: &Value, pointer: &str) -> Node {
        let at = |part: &dyn std::fmt::Display| format!("{pointer}/{part}");
        let entry =
            |(key, value): (&String, &Value)| (Node::scalar(key, &Place::named(at(key))), placed(value, &at(key)));
        let content = match value {
            Value::Array(items) => {
                Content::List(items.iter().enumerate().map(|(index, item)| placed(item, &at(&index))).collect())
            }
            Value::Object(entries) => Content::Map(entries.iter().map(entry).collect()),
            other => return Node::from_json(other, &Place::named(pointer)),
        };
        Node { place: Place::named(pointer), content }
    }
    check_size(device["transmitters"].as_array().map_or(0, Vec::len)).map(|()| placed(device, ""))
}

/// The fields that the packs declare.
pub(super) fn fields(packs: &[Pack]) -> Value {
    let mut seen = HashSet::new();
    let field = |(pack, input): (&Pack, &Input)| {
        let units = input.unit().into_iter().flat_map(|unit| pack.units.of(&unit.dimension));
        json!({
            "name": input.name,
            "label": input.title(),
            "help": input.help,
            "per": match input.per {
                _ if input.is_parameter => "parameter",
                Per::Transmitter => "transmitter",
                Per::Device => "device",
                Per::Pair => "pair",
            },
            "units": units.map(|unit| &unit.symbol).filter(|symbol| !symbol.is_empty()).collect::<Vec<_>>(),
            "choices": input.choices(),
            "default": input.default,
            "example": input.typical.first().map(|&value| input.written(value)),
            "needed": !input.is_optional && input.default.is_none(),
        })
    };
    let inputs = packs.iter().flat_map(|pack| pack.inputs.iter().map(move |input| (pack, input)));
    let inputs = inputs.filter(|(_, input)| seen.insert(&input.name));
    let mut listed = HashSet::new();
    let about = packs.iter().flat_map(Pack::about_keys).filter(|(key, _)| listed.insert(*key));
    let about: Vec<_> = about.map(|(name, label)| json!({ "name": name, "label": label })).collect();
    let granting = packs.iter().flat_map(Pack::all_rules).filter(|rule| rule.grants.is_some());
    let rules: Map<_, _> = granting.map(|rule| (rule.block.id.clone(), rule.block.title.as_str().into())).collect();
    json!({ "inputs": inputs.map(field).collect::<Vec<_>>(), "about": about, "rules": rules })
}

pub(super) fn of(device: &Device, packs: &[Pack]) -> Result<Value, Problem> {
    check_size(device.transmitters.len()).map(|()| device.to_json(packs))
}
