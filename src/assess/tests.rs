use super::Evaluator;
use crate::device::Device;
use crate::pack::{Catalog, Verdict};

#[test]
fn deciding_a_transmitter_allocates_nothing() {
    let pack = Catalog::built_in().load("d04").unwrap();
    let file = "gain: 0 dBi\nfrequency: 2450 MHz\ntransmitters: [{ power: 1 mW }, { power: 4 W, distance: 20 cm }, \
                { power: 9 mW, distance: 5 mm }, { power: 9 mW }]";
    let device = Device::from_bytes("device.yaml", file.as_bytes()).unwrap();
    let bound = device.bind(&pack).unwrap();
    let mut evaluator = Evaluator::new(&pack);
    let mut verdicts = Vec::with_capacity(bound.setups.len());
    let allocations = allocation_counter::measure(|| {
        for setup in &bound.setups {
            evaluator.load(setup);
            verdicts.push(evaluator.decide().unwrap().verdict);
        }
    });
    assert_eq!(allocations.count_total, 0);
    assert_eq!(verdicts, [Verdict::Exempt, Verdict::Compliant, Verdict::EvaluationRequired, Verdict::Incomplete]);
}
