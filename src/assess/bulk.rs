//! Verdicts alone, for many transmitters that are given as numbers.

use super::transmitter::Evaluator;
use crate::base::error::{Problem, Result};
use crate::base::suggestion::unknown;
use crate::device::input_for_key;
use crate::expr::Value;
use crate::pack::{Pack, Verdict};

impl Pack {
    /// The verdict of each row, as a transmitter of its own, with no working and no warnings.
    ///
    /// Each key names an input and its unit, as in a device file. A value outside its input's range is an error.
    ///
    /// ```
    /// # use rfexpo::{Catalog, Verdict};
    /// let keys = ["frequency_mhz", "power_dbm", "gain_dbi", "distance_mm"];
    /// let rows = [[2480.0, 3.0, 0.0, 5.0], [2480.0, 8.0, 0.0, 5.0]];
    /// let verdicts = Catalog::built_in().load("d04")?.verdicts(keys, &rows)?;
    /// assert_eq!(verdicts, [Verdict::Exempt, Verdict::EvaluationRequired]);
    /// # Ok::<(), rfexpo::Error>(())
    /// ```
    pub fn verdicts<const N: usize>(&self, keys: [&str; N], rows: &[[f64; N]]) -> Result<Vec<Verdict>> {
        let column = |key: &str| {
            let known = || self.inputs.iter().map(|input| &input.name);
            let (input, unit) = input_for_key(self, key).ok_or_else(|| unknown("input", key, known()))?;
            let unit = unit.or(input.unit().filter(|unit| unit.symbol.is_empty()));
            let (quantity, unit) = input.quantity().filter(|quantity| !quantity.list).zip(unit).ok_or_else(|| {
                Problem::new(format!("`{key}` is not one number with a unit"), "name the unit, as in power_dbm")
            })?;
            Ok((input.slot, quantity, unit))
        };
        let columns: Vec<_> = keys.into_iter().map(column).collect::<Result<_, Problem>>()?;
        let slots: Vec<_> = columns.iter().map(|&(slot, ..)| slot).collect();
        let mut given = self.defaults.clone();
        slots.iter().for_each(|&slot| given.inputs.values[slot] = Value::known(1.0));
        self.check_complete(&given)?;
        let program = self.program.specialised(&self.defaults.inputs, &slots);
        let mut evaluator = Evaluator::running(self, &program);
        let mut verdicts = Vec::with_capacity(rows.len());
        for (index, row) in rows.iter().enumerate() {
            let in_row = |problem: Problem| problem.about(&format!("row {}", index + 1));
            for (&(slot, quantity, unit), &number) in columns.iter().zip(row) {
                let value = unit.base_of(number);
                quantity.check(value, &self.inputs[slot].name).map_err(in_row)?;
                evaluator.frame.inputs.values[slot] = Value::known(value);
            }
            evaluator.frame.restart();
            verdicts.push(evaluator.decide().map_err(in_row)?.verdict);
        }
        Ok(verdicts)
    }
}
