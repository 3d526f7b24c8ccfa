//! Which transmitters make up each radio, and which radios transmit together.

use std::collections::{HashMap, HashSet};

use super::model::Device;
use crate::base::error::{Problem, Result};
use crate::base::suggestion::unknown;
use crate::base::text::quoted;
use crate::base::yaml::Node;

#[derive(Debug, Clone)]
pub(crate) struct Radio {
    pub name: String,
    /// Its transmitters, by their place in the device.
    pub modes: Vec<usize>,
}

#[derive(Debug, Clone, Default)]
pub(crate) struct Radios {
    pub all: Vec<Radio>,
    pub groups: Vec<Vec<usize>>,
    /// The radio made of the rows that name none.
    pub unnamed: Option<usize>,
    by_name: HashMap<String, usize>,
}

impl Radios {
    pub(super) fn of(device: &Device) -> Result<Self> {
        let mut radios = Self::default();
        for (mode, transmitter) in device.transmitters.iter().enumerate() {
            let next = radios.all.len();
            let index = match &transmitter.radio {
                Some(name) => *radios.by_name.entry(name.clone()).or_insert(next),
                None => *radios.unnamed.get_or_insert(next),
            };
            if index == next {
                radios.all.push(Radio {
                    name: transmitter.radio.as_ref().unwrap_or(&transmitter.name).clone(),
                    modes: Vec::new(),
                });
            }
            radios.all[index].modes.push(mode);
        }
        if let Some(radio) = radios.unnamed.map(|index| &mut radios.all[index]).filter(|radio| radio.modes.len() > 1) {
            "rows with no radio".clone_into(&mut radio.name);
        }
        radios.groups = match &device.simultaneous {
            Some(groups) => groups.iter().map(|group| radios.named(group, device)).collect::<Result<_, _>>()?,
            None => vec![(0..radios.all.len()).collect()],
        };
        radios.groups.retain(|group| group.len() > 1);
        Ok(radios)
    }

    pub(super) fn named(&self, names: &[Node], device: &Device) -> Result<Vec<usize>, Problem> {
        let mut seen = HashSet::new();
        let radio = |node: &Node| match self.by_name.get(node.text().trim()) {
            Some(&index) if seen.insert(index) => Ok(index),
            Some(_) => Err(node.problem(
                format!("the radio {} is listed twice", quoted(node.text())),
                "modes of one radio never transmit together; give each radio its own name",
            )),
            None => Err(match device.transmitters.iter().find(|transmitter| transmitter.name == node.text()) {
                Some(row) => node.problem(
                    format!("unknown radio {}: that is a transmitter's name", quoted(&row.name)),
                    row.radio.as_ref().map_or("give that transmitter a `radio`, and list that".to_owned(), |radio| {
                        format!("list its radio, {}", quoted(radio))
                    }),
                ),
                None => unknown("radio", node.text(), self.by_name.keys()).at(&node.place),
            }),
        };
        names.iter().map(radio).collect()
    }
}
