//! References to cells, such as `B3` and `B3:D4`.

use crate::source::workbook::limits::Failure;
use crate::source::workbook::sheet::Area;

/// The row and the column, counted from 0.
pub(super) fn cell(reference: &str) -> Result<(u32, u32), Failure> {
    let parse = || {
        let (letters, digits) = reference.split_at(reference.find(|c: char| !c.is_ascii_alphabetic())?);
        let add =
            |sum: u32, letter: u8| sum.checked_mul(26)?.checked_add(u32::from(letter.to_ascii_uppercase() - b'@'));
        Some((digits.parse::<u32>().ok()?.checked_sub(1)?, letters.bytes().try_fold(0, add)?.checked_sub(1)?))
    };
    parse().ok_or_else(|| Failure::damaged("a cell's reference is not valid"))
}

pub(super) fn area(reference: &str) -> Result<Area, Failure> {
    let (first, last) = reference.split_once(':').unwrap_or((reference, reference));
    let ((top, left), (bottom, right)) = (cell(first)?, cell(last)?);
    Ok(Area { rows: top..bottom + 1, columns: left..right + 1 })
}
