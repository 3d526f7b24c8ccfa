//! A range or a list passes only if every frequency in it does.

use crate::support::*;

#[test]
fn the_worst_point_can_be_inside_a_row() {
    let result = assess_one("v06", "frequency: 136-941 MHz, power: 400 mW, distance: 100 mm");
    assert_eq!(result["verdict"], "evaluation-required");
    assert_prints(&result["frequency_mhz"], "370");
    assert_prints(&check(&result, "sar-exclusion-beyond-50mm")["limit"], "370");
    assert_eq!(
        assess_one("v06", "frequency: [136 MHz, 941 MHz], power: 400 mW, distance: 100 mm")["verdict"],
        "exempt"
    );
}

#[test]
fn the_worst_end_depends_on_the_rule() {
    let worst = |pack, rest| assess_one(pack, &format!("power: 2 mW, gain: 0 dBi, {rest}"))["frequency_mhz"].clone();
    assert_eq!(worst("d04", "frequency: 2402-2480 MHz, distance: 5 mm"), 2480.0);
    assert_eq!(worst("mpe", "frequency: 902-928 MHz, distance: 20 cm"), 902.0);
}

#[test]
fn a_range_that_leaves_a_rule_does_not_pass_by_it() {
    let verdict = |range| {
        assess_one("d04", &format!("frequency: {range}, power: 1.2 mW, gain: 0 dBi, distance: 5 mm"))["verdict"].clone()
    };
    assert_eq!(verdict("5925-6000 MHz"), "exempt");
    assert_eq!(verdict("5925-6000.001 MHz"), "evaluation-required");
    assert_eq!(verdict("299.999-310 MHz"), "evaluation-required");
}

#[test]
fn the_far_side_of_an_edge_is_tried() {
    // Just below 100 MHz, section c) allows 237 mW at 50 mm; from 100 MHz, section a) allows 474 mW.
    let result = assess_one("v06", "frequency: 90-110 MHz, power: 240 mW, distance: 50 mm");
    assert_eq!(result["verdict"], "evaluation-required");
    assert_prints(&check(&result, "sar-exclusion-below-100mhz")["limit"], "237.17");
}
