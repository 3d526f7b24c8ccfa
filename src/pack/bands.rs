//! The bands and channels that a pack names, and what their radio services allow.

pub(super) const SECTIONS: [&str; 2] = ["bands", "services"];

pub(super) type Spans = Vec<(f64, f64)>;

#[derive(Debug, Clone, Default)]
pub(crate) struct Bands {
    pub(super) systems: Vec<System>,
    /// The words that may stand before the number of a band, and those before that of a channel.
    pub(super) marks: [Vec<String>; 2],
    /// The slots of the inputs that any service gives.
    pub(super) of_services: Vec<usize>,
}

/// A technology, such as LTE.
#[derive(Debug, Clone)]
pub(super) struct System {
    pub title: String,
    pub names: Vec<String>,
    /// A band with no technology beside it is of this one.
    pub is_usual: bool,
    /// The bands whose number needs a whole name beside it.
    pub unsure: Vec<String>,
    /// The slot and the value of each input that it implies.
    pub implies: Vec<(usize, f64)>,
    pub bands: Vec<(String, Band)>,
    /// The first and the last channel of each run, and their centres.
    pub channels: Vec<([u32; 2], (f64, f64))>,
}

/// One or more bands or channels.
#[derive(Debug, Clone, Default)]
pub(crate) struct Band {
    /// As `Bands::named_in` reads it again.
    pub name: String,
    pub spans: Spans,
    /// By slot.
    pub gives: Vec<(usize, f64)>,
    /// The inputs that it sets whatever the transmitter states, by slot.
    pub(super) implies: Vec<(usize, f64)>,
    /// Why its range, and why what its service gives, could not be checked.
    pub(super) unverified: [Option<String>; 2],
}

impl Band {
    /// Both ranges, under the lower of each cap.
    pub(super) fn joined(mut self, other: &Self) -> Self {
        self.name = if self.name.is_empty() { other.name.clone() } else { format!("{}; {}", self.name, other.name) };
        self.spans.extend(&other.spans);
        self.implies.extend(&other.implies);
        self.gives.extend(&other.gives);
        self.gives.sort_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
        self.gives.dedup_by_key(|&mut (slot, _)| slot);
        self.unverified = [0, 1].map(|at| self.unverified[at].clone().or(other.unverified[at].clone()));
        self
    }

    pub fn holds(&self, spans: &[(f64, f64)]) -> bool {
        let has = |at: f64| self.spans.iter().any(|own| (own.0..=own.1).contains(&at));
        spans.iter().all(|&(low, high)| has(low) && has(high))
    }
}
