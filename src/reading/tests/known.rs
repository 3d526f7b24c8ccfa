//! A random device whose figures are known, and so its verdict.

use proptest::prelude::Rng;
use proptest::test_runner::TestRng;

pub(super) struct Dice(pub TestRng);

impl Dice {
    pub fn below(&mut self, count: usize) -> usize {
        self.0.next_u32() as usize % count
    }

    pub fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == 0
    }

    pub fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())]
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        (1..items.len()).for_each(|at| items.swap(at, self.below(at + 1)));
    }
}

#[derive(Clone, Debug)]
pub(super) struct Mode {
    pub name: &'static str,
    pub megahertz: (f64, f64),
    /// Of one chain.
    pub dbm: f64,
    pub dbi: f64,
}

#[derive(Clone, Debug)]
pub(super) struct Known {
    pub pack: usize,
    pub modes: Vec<Mode>,
    pub millimetres: f64,
    pub tolerance_db: f64,
    pub loss_db: f64,
    pub duty_percent: f64,
    pub chains: usize,
    /// Each mode is a radio, and all transmit together.
    pub has_radios: bool,
}

pub(super) const PACKS: [&str; 3] = ["d04", "v06", "mpe"];

impl Known {
    pub fn random(dice: &mut Dice) -> Self {
        let pack = dice.below(PACKS.len());
        let millimetres = dice.pick(if pack == 2 { &[200.0, 200.0, 300.0, 1000.0] } else { &[5.0, 5.0, 10.0, 25.0] });
        // Powers from 24 dB under the limit to 8 dB over it, roughly.
        let limit_dbm = [2.0, 8.0, 32.0][pack] + 15.0 * f64::log10(millimetres / [5.0, 5.0, 200.0][pack]);
        let level = limit_dbm - 24.0 + dice.below(320) as f64 / 10.0;
        let ranges = [(2402.0, 2480.0), (2412.0, 2462.0), (902.0, 928.0), (5180.0, 5825.0), (1710.0, 1755.0)];
        let has_ranges = dice.one_in(3);
        let mut names = ["GFSK", "802.11n HT20", "LTE B4", "Zigbee", "8DPSK", "LoRa"];
        dice.shuffle(&mut names);
        let mut dbi = 0.0;
        let count = 1 + dice.below(4);
        let mode = |(index, &name): (usize, _)| {
            let (low, high) = dice.pick(&ranges);
            if index == 0 || dice.one_in(3) {
                dbi = dice.pick(&[-2.0, 0.0, 1.2, 2.5, 3.0, 6.0]);
            }
            let dbm = ((level - dice.below(30) as f64 / 10.0) * 10.0).round() / 10.0;
            Mode { name, megahertz: (if has_ranges { low } else { high }, high), dbm, dbi }
        };
        Self {
            pack,
            modes: names[..count].iter().enumerate().map(mode).collect(),
            millimetres,
            tolerance_db: dice.pick(&[0.0, 1.0, 1.5, 2.0]),
            loss_db: dice.pick(&[0.0, 0.0, 0.0, 1.0, 2.5]),
            duty_percent: dice.pick(&[100.0, 100.0, 100.0, 50.0, 25.0]),
            chains: dice.pick(&[1, 1, 1, 1, 2, 4]),
            has_radios: dice.one_in(5),
        }
    }

    /// Of all chains, with the tolerance.
    pub fn maximum_dbm(&self, mode: &Mode) -> f64 {
        mode.dbm + self.tolerance_db + 10.0 * (self.chains as f64).log10()
    }

    /// In mW/cm².
    pub fn density(&self, mode: &Mode) -> f64 {
        let eirp = 10f64.powf((self.maximum_dbm(mode) + mode.dbi - self.loss_db) / 10.0) * self.duty_percent / 100.0;
        eirp / (4.0 * std::f64::consts::PI * (self.millimetres / 10.0).powi(2))
    }

    /// As a device file, which leaves nothing to read, with every power higher by so many decibels.
    pub fn file(&self, rise: f64) -> String {
        let row = |mode: &Mode| {
            let radio = if self.has_radios { mode.name } else { "one" };
            let (low, high) = mode.megahertz;
            format!(
                "{{ radio: {radio}, frequency: {low} to {high} MHz, power: {} dBm, gain: {} dBi }}",
                self.maximum_dbm(mode) + rise,
                mode.dbi
            )
        };
        let Self { millimetres, loss_db, duty_percent, .. } = self;
        let rows = self.modes.iter().map(row).collect::<Vec<_>>().join(", ");
        format!(
            "distance: {millimetres} mm\ncable_loss: {loss_db} dB\nduty_cycle: {duty_percent} %\ntransmitters: [{rows}]"
        )
    }
}
