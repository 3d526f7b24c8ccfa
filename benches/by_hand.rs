//! The D04 decision for one source, with the rules written into the code.

use std::f64::consts::PI;

use rfexpo::Verdict;

pub fn verdict(&[mhz, dbm, dbi, mm, duty]: &[f64; 5]) -> Verdict {
    let power = 10f64.powf(dbm / 10.0) * duty / 100.0;
    if power <= 1.0 {
        return Verdict::Exempt;
    }
    let eirp = power * 10f64.powf(dbi / 10.0);
    let erp = eirp / 10f64.powf(0.215);
    if (300.0..=6000.0).contains(&mhz) && mm <= 400.0 {
        let (ghz, cm) = (mhz / 1000.0, (mm / 10.0).max(0.5));
        let at_20cm = if ghz < 1.5 { 2040.0 * ghz } else { 3060.0 };
        let threshold =
            if cm <= 20.0 { at_20cm * (cm / 20.0).powf(-(60.0 / (at_20cm * ghz.sqrt())).log10()) } else { at_20cm };
        if power.max(erp) <= threshold {
            return Verdict::Exempt;
        }
    }
    let metres = mm / 1000.0;
    if metres < 299.792458 / mhz / (2.0 * PI) {
        return Verdict::EvaluationRequired;
    }
    let (watts_at_1m, limit) = match mhz {
        ..=1.34 => (1920.0, 100.0),
        ..30.0 => (3450.0 / (mhz * mhz), 180.0 / (mhz * mhz)),
        ..=300.0 => (3.83, 0.2),
        ..=1500.0 => (0.0128 * mhz, mhz / 1500.0),
        _ => (19.2, 1.0),
    };
    if erp / 1000.0 <= watts_at_1m * metres * metres {
        Verdict::Exempt
    } else if mm < 200.0 {
        Verdict::EvaluationRequired
    } else if eirp / (4.0 * PI * mm * mm / 100.0) <= limit {
        Verdict::Compliant
    } else {
        Verdict::ExceedsLimit
    }
}
