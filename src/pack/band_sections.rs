//! Reads the bands of a pack's files, and gives a transmitter what its band implies.

use super::bands::{Band, Bands, SECTIONS, System};
use super::input::{Input, Setup};
use super::load::PackFile;
use super::model::Pack;
use super::tree;
use crate::base::error::Problem;
use crate::base::suggestion::unknown;
use crate::base::text::quoted;
use crate::base::yaml::Node;
use crate::quantity::{Context, Reading};

impl Pack {
    /// Sets the inputs that the technology in a transmitter's name implies. Gives whether there were any.
    pub(crate) fn apply_name(&self, name: &str, setup: &mut Setup) -> bool {
        // The bands are read on first use, and a device with the default choices has no need of them.
        let value = |setup: &Setup, input: &Input| setup.inputs.values[input.slot].get();
        let is_chosen = |it: &Input| it.is_choice_of_device() && value(setup, it) != value(&self.defaults, it);
        if !self.inputs.iter().any(is_chosen) {
            return false;
        }
        let one = self.searched_input().and_then(|input| setup.inputs.values[input.slot].get()).map(|at| (at, at));
        let implied = self.bands().implied_by(name, &[Vec::from_iter(one), setup.spans.clone()].concat());
        implied.iter().for_each(|&(slot, value)| self.inputs[slot].set(value, setup));
        !implied.is_empty()
    }
}

impl Band {
    /// Gives a setup the range and the caps that it lacks. Returns the code and the text of each warning.
    pub fn apply(&self, pack: &Pack, setup: &mut Setup) -> Vec<(&'static str, String)> {
        let (mut warnings, mut unverified) = (Vec::new(), Vec::new());
        let Some(input) = pack.searched_input() else { return warnings };
        let range = Reading::Spans(self.spans.clone());
        match setup.inputs.values[input.slot].get() {
            None => {
                input.assign(range, setup);
                unverified.extend(&self.unverified[0]);
            }
            Some(at) if self.holds(&[(at, at)]) && self.holds(&setup.spans) => {}
            Some(at) => {
                let own = Reading::Spans(if setup.spans.is_empty() { vec![(at, at)] } else { setup.spans.clone() });
                let [own, range] = [own, range].map(|it| input.spelt_out(&it));
                let message =
                    format!("{own} is outside {}, which transmits on {range}. It is used as given.", self.name);
                warnings.push(("frequency-outside-band", message));
            }
        }
        self.implies.iter().for_each(|&(slot, value)| pack.inputs[slot].set(value, setup));
        if pack.bands().of_services.iter().all(|&slot| setup.inputs.values[slot].get().is_none()) {
            self.gives.iter().for_each(|&(slot, value)| pack.inputs[slot].set(value, setup));
            unverified.extend(&self.unverified[1]);
        }
        warnings.extend(unverified.into_iter().map(|reason| ("unverified-band", reason.clone())));
        warnings
    }
}

impl Pack {
    /// They are read when they are first needed, since most devices name none.
    pub(crate) fn bands(&self) -> &Bands {
        // A user's files were checked when the pack was loaded.
        self.bands.get_or_init(|| Bands::of(self).unwrap_or_default())
    }

    /// The inputs that name a band and a channel.
    pub(crate) fn naming_inputs(&self) -> [Option<&Input>; 2] {
        [false, true].map(|is_channel| self.inputs.iter().find(|input| input.names_channel() == Some(is_channel)))
    }
}

/// A built-in file may have been loaded without them.
pub(crate) fn sections_of(file: &PackFile) -> Option<Node> {
    match file.is_built_in {
        true => tree::of(&file.source, &|key, is_top| !is_top || SECTIONS.contains(&key)),
        false => Some(file.node.clone()),
    }
}

/// Why a technology or a service could not be checked against a source, unless a reviewer has checked it.
fn unverified(pack: &Pack, title: &Node, node: &Node) -> Option<String> {
    node.text_of("unverified")
        .filter(|_| pack.provenance.clause(title.text(), None).is_none_or(|it| it.review.is_none()))
}

fn texts(node: &Node, key: &str) -> Vec<String> {
    node.items_of(key).iter().map(|item| item.text().to_owned()).collect()
}

impl Bands {
    pub(super) fn of(pack: &Pack) -> Result<Self, Problem> {
        let nodes: Vec<_> = pack.files.iter().filter_map(sections_of).collect();
        let marks = pack.naming_inputs().map(|input| input.map(|it| it.headings.phrases.clone()).unwrap_or_default());
        let mut bands = Self { marks, ..Self::default() };
        for (title, node) in nodes.iter().flat_map(|node| node.entries_of("bands")) {
            if bands.systems.iter().any(|other| other.title == title.text()) {
                return Err(title.problem(format!("{} is listed twice", quoted(title.text())), "keep one of the two"));
            }
            bands.systems.push(System::of(pack, title, node)?);
        }
        for (title, node) in nodes.iter().flat_map(|node| node.entries_of("services")) {
            bands.add_service(pack, title, node)?;
        }
        Ok(bands)
    }

    fn add_service(&mut self, pack: &Pack, title: &Node, node: &Node) -> Result<(), Problem> {
        let mut service = Band { unverified: [None, unverified(pack, title, node)], ..Band::default() };
        for (name, value) in node.entries_of("gives") {
            let input = pack.needed_input(name.text()).map_err(|problem| problem.at(&name.place))?;
            let reading = input.read(value.text(), Context::bare(&pack.units)).map_err(|it| it.at(&value.place))?;
            service.gives.push((input.slot, reading.highest()));
            self.of_services.push(input.slot);
        }
        for name in node.items_of("bands") {
            let known: Vec<_> = self.systems.iter().flat_map(|it| &it.bands).map(|(_, it)| it.name.clone()).collect();
            let mut all = self.systems.iter_mut().flat_map(|system| &mut system.bands).map(|(_, band)| band);
            let band = all.find(|band| band.name == name.text());
            let band = band.ok_or_else(|| unknown("band", name.text(), known).at(&name.place))?;
            *band = service.clone().joined(band);
        }
        Ok(())
    }
}

impl System {
    fn of(pack: &Pack, title: &Node, node: &Node) -> Result<Self, Problem> {
        let input = pack.searched_input();
        let input = input.ok_or_else(|| title.problem("bands need an input with `worst: search`", "declare one"))?;
        let spans = |node: &Node| {
            let reading = input.read(node.text(), Context::bare(&pack.units));
            reading.map(|it| it.spans()).map_err(|problem| problem.at(&node.place))
        };
        let implied = |(name, value): &(Node, Node)| {
            let unknown = || unknown("input", name.text(), pack.inputs.iter().map(|input| &input.name)).at(&name.place);
            let input = pack.input(name.text()).ok_or_else(unknown)?;
            let reading = input.read(value.text(), Context::bare(&pack.units)).map_err(|it| it.at(&value.place))?;
            Ok((input.slot, reading.highest()))
        };
        let implies: Vec<_> = node.entries_of("implies").iter().map(implied).collect::<Result<_, Problem>>()?;
        let band = |(key, range): &(Node, Node)| {
            let (name, unverified) =
                (format!("{} {}", title.text(), key.text()), [unverified(pack, title, node), None]);
            Ok((
                key.text().to_lowercase(),
                Band { name, spans: spans(range)?, unverified, implies: implies.clone(), ..Band::default() },
            ))
        };
        let run = |(key, range): &(Node, Node)| {
            let (first, last) = key.text().split_once('-').unwrap_or((key.text(), key.text()));
            match (first.parse(), last.parse(), &spans(range)?[..]) {
                (Ok(first), Ok(last), &[centres]) if first <= last => Ok(([first, last], centres)),
                _ => Err(key.problem("this is no run of channels", "write it like `1-13: 2412-2472 MHz`")),
            }
        };
        Ok(Self {
            title: title.text().to_owned(),
            names: [vec![title.text().to_owned()], texts(node, "names")].concat(),
            is_usual: node.flag("usual"),
            unsure: texts(node, "unsure"),
            bands: node.entries_of("ranges").iter().map(band).collect::<Result<_, Problem>>()?,
            channels: node.entries_of("channels").iter().map(run).collect::<Result<_, _>>()?,
            implies,
        })
    }
}
