//! A device as a device file in JSON, with each value as one text under its input's own name.

use serde_json::{Map, Value, json};

use super::model::{Device, Entry};
use crate::base::yaml::Node;
use crate::pack::Pack;

impl Device {
    /// Reading the result gives the same device under any of `packs`, without its claims and its columns.
    pub(crate) fn to_json(&self, packs: &[Pack]) -> Value {
        // A key that no pack knows is kept, so that the mistake can be shown.
        let entry = |entry: &Entry| match packs.iter().find_map(|pack| entry.standing_alone(pack)) {
            Some((input, text)) => (input.name.clone(), text),
            None => {
                (entry.key.text().to_owned(), entry.value.items().iter().map(Node::text).collect::<Vec<_>>().join("; "))
            }
        };
        let all = |entries: &[Entry]| -> Map<_, _> {
            entries
                .iter()
                .map(entry)
                .filter(|(_, text)| !text.is_empty())
                .map(|(key, text)| (key, text.into()))
                .collect()
        };
        let transmitters = self.transmitters.iter().map(|transmitter| {
            let mut row = Map::from_iter([("name".to_owned(), transmitter.name.as_str().into())]);
            row.extend(transmitter.radio.as_deref().map(|radio| ("radio".to_owned(), radio.into())));
            row.extend(all(&transmitter.entries));
            row
        });
        let pairs = self
            .pairs
            .iter()
            .map(|pair| [("radios".to_owned(), pair.radios.to_json())].into_iter().chain(all(&pair.entries)));
        let groups = |groups: &Vec<Vec<Node>>| {
            groups.iter().map(|group| group.iter().map(Node::to_json).collect::<Value>()).collect::<Value>()
        };
        let mut file = Value::from(all(&self.shared));
        file["device"] = self.about.iter().cloned().collect();
        file["report"] = self.report.as_ref().map_or(json!({}), Node::to_json);
        file["rules"] = self.rules().into();
        file["date"] = self.date.map(|date| date.to_string()).into();
        file["notes"] = self.warnings.iter().map(|warning| warning.message.as_str()).collect();
        file["parameters"] = all(&self.parameters).into();
        file["transmitters"] = transmitters.collect();
        file["simultaneous"] = self.simultaneous.as_ref().map(groups).into();
        file["pairs"] = pairs.map(Value::from_iter).collect();
        if !self.doubts.is_empty() {
            self.store_doubts(&mut file, entry);
        }
        file
    }
}
