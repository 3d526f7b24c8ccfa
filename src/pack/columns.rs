//! What a pack says about the words of labs' tables and reports.

use super::word_list::WordList;
use crate::expr::Expr;

#[derive(Debug, Clone, Default)]
pub(crate) struct Columns {
    pub lists: Vec<(WordList, String)>,
    /// Each claim with a phrase that heads it.
    pub results: Vec<(String, String)>,
    /// Each dimension with a phrase that makes a figure of it harmless.
    pub harmless: Vec<(String, String)>,
    /// Each input's name with a phrase by which a text may change that input.
    pub topics: Vec<(String, String)>,
    /// Each technology with a phrase that names it.
    pub technologies: Vec<(String, String)>,
    /// Each phrase with the words for it in other languages, parted by commas.
    pub translations: Vec<(String, String)>,
    /// Each key under `device` with a label that gives it.
    pub about: Vec<(String, String)>,
    /// The slots of the inputs that a figure under an unknown heading may be, the likeliest first.
    pub unknown: Vec<usize>,
    pub bare_numbers: Vec<BareUnit>,
    /// In dB. A bare number up to this could as well be a tolerance as a power, and one over twice this could not.
    pub usual_tolerance: f64,
}

/// A unit that labs leave out, and the numbers that they write in it.
#[derive(Debug, Clone)]
pub(crate) struct BareUnit {
    pub symbol: String,
    pub range: (f64, f64),
}

/// How an input's column is found in a lab's table. Values are in the input's base unit.
#[derive(Debug, Clone, Default)]
pub(crate) struct Headings {
    pub phrases: Vec<String>,
    pub last_resort: Vec<String>,
    pub already_in: Vec<String>,
    pub maybe_in: Vec<String>,
    /// The values by which a column is known under any heading.
    pub customary: Vec<f64>,
    /// The slots of other inputs that a cell may be.
    pub may_hold: Vec<usize>,
    /// The slot of the list that has this input for each chain.
    pub of_chains: Option<usize>,
    pub repeats: Vec<Expr>,
    pub derived: Option<Expr>,
    /// The factor that a measurement lacks if it has not been scaled.
    pub unscaled: Option<Expr>,
}

impl Headings {
    pub fn phrases_that_include(&self) -> impl Iterator<Item = &String> {
        self.already_in.iter().chain(&self.maybe_in)
    }

    pub fn all_phrases(&self) -> impl Iterator<Item = &String> {
        self.phrases.iter().chain(&self.last_resort).chain(self.phrases_that_include())
    }
}

/// A round figure that may stand for a whole band.
#[derive(Debug, Clone)]
pub(crate) struct BandName {
    /// In the base unit.
    pub value: f64,
    pub decimals: i32,
    pub symbol: String,
    pub range: String,
    /// It is a name only in a column of bands.
    pub needs_heading: bool,
}
