//! What must hold for any transmitter.

use std::sync::LazyLock;

use proptest::prelude::*;
use rfexpo::{Catalog, Device, Pack, Verdict};

use crate::support::seeded;

static PACKS: LazyLock<[Pack; 3]> =
    LazyLock::new(|| ["d04", "v06", "mpe"].map(|id| Catalog::built_in().load(id).unwrap()));

fn verdicts(device: &str) -> Vec<Verdict> {
    let device = Device::from_bytes("device.yaml", device.as_bytes()).unwrap();
    PACKS.iter().map(|pack| pack.assess(&device).unwrap().verdict()).collect()
}

/// In kHz, with the rules' edges among them.
pub fn frequencies() -> impl Strategy<Value = u64> {
    let edges = vec![100, 300, 1340, 30_000, 100_000, 300_000, 1_500_000, 6_000_000, 100_000_000];
    prop_oneof![
        prop::sample::select(edges),
        (1.5..8.2f64).prop_map(|power| 10f64.powf(power) as u64),
        300_000..6_000_000u64
    ]
}

/// In mm.
pub fn distances() -> impl Strategy<Value = u64> {
    prop_oneof![prop::sample::select(vec![0, 5, 50, 200, 400]), 0..60u64, 0..1000u64]
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn more_power_never_turns_a_failure_into_a_pass(
        khz in frequencies(), width in prop_oneof![Just(0), 0..500_000u64], mm in distances(), dbm in -10.0..45.0f64,
        more in 0.0..6.0f64, gain in -5..10i32, part in prop::sample::select(vec!["head-body", "extremity"]),
        other in prop::option::of(-10..30i32),
    ) {
        let other = other.map(|dbm| format!("- {{ radio: B, frequency: 2450 MHz, power: {dbm} dBm }}")).unwrap_or_default();
        let at = |dbm: f64| verdicts(&format!(
            "distance: {mm} mm\ngain: {gain} dBi\nbody_part: {part}\ntransmitters:\n\
             - {{ radio: A, frequency: {khz}-{} kHz, power: {dbm:.4} dBm }}\n{other}", khz + width
        ));
        for (lower, higher) in at(dbm).into_iter().zip(at(dbm + more)) {
            prop_assert!(lower.passes() || !higher.passes());
        }
    }

    #[test]
    fn the_unit_never_changes_a_verdict(khz in frequencies(), mm in distances(), decade in -1..4i32, gain in -5..10i32) {
        let written = [
            format!("frequency: {khz} kHz, distance: {mm} mm, power: 1e{decade} mW, gain: {gain} dBi"),
            format!("frequency: {khz}e-3 MHz, distance: {mm}e-1 cm, power: {} dBm, gain: {:.2} dBd", decade * 10, f64::from(gain) - 2.15),
            format!("frequency: {khz}e-6 GHz, distance: {mm}e-3 m, power: {} dBW, gain_dbi: {gain}", decade * 10 - 30),
        ];
        let [first, second, third] = written.map(|inputs| verdicts(&format!("transmitters: [{{ {inputs} }}]")));
        prop_assert_eq!(&first, &second);
        prop_assert_eq!(&first, &third);
    }
}
