//! The lists of phrases under `columns`.

use crate::base::shape::Shape::{List, Text};
use crate::base::shape::{Key, optional};

/// Each list is declared once, so that the format and the code cannot differ.
macro_rules! word_lists {
    ($($list:ident: $key:literal, $help:literal;)*) => {
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        pub(crate) enum WordList {
            $($list,)*
        }

        impl WordList {
            pub(super) const KEYS: &[Key] = &[$(optional($key, List(&Text), $help),)*];

            pub(super) fn of_key(key: &str) -> Option<Self> {
                match key {
                    $($key => Some(Self::$list),)*
                    _ => None,
                }
            }
        }
    };
}

word_lists! {
    Name: "name", "words that head the names of rows";
    Radio: "radio", "words that head the names of radios";
    Filler: "filler", "words that change nothing in a heading";
    Unclear: "unclear", "words that leave it open what a figure is";
    Suspect: "suspect", "words of a gain that comes on top of the antenna's";
    Totals: "totals", "words of a figure that may have been worked out from other columns";
    Bands: "bands", "words of a column in which a round figure names a whole range";
    Chains: "chains", "words that a number or a letter follows to name one chain, as in ANT1";
    ChainNames: "chain_names", "words that name one chain alone";
    Counts: "counts", "phrases that head a number of chains or carriers";
    Carriers: "carriers", "of those, the ones that count carriers";
    Each: "each", "phrases for the figure of one chain among several";
    Combined: "combined", "phrases for the figure of all chains together";
    Sums: "sums", "words in the name of a row that is of all chains together";
    Together: "together", "words for chains that transmit at once";
    Apart: "apart", "words for chains that take turns";
    Simultaneous: "simultaneous", "words of a note that says that radios transmit together";
    InTurn: "in_turn", "phrases of a note that says that radios take turns";
    Denials: "denials", "words that turn such a note round";
    Ends: "ends", "words for one end of a range";
    Received: "received", "words of what a device receives";
    Transmitted: "transmitted", "words that show that a heading is of what it transmits too";
    Elsewhere: "elsewhere", "words of a distance that may be to something other than a person";
    Rules: "rules", "words of a sentence or a heading that quotes a rule";
    LimitTables: "limit_tables", "phrases that head a column of a quoted table of limits";
    Notes: "notes", "words that begin a remark";
    Units: "units", "words that head a column of units";
    Per: "per", "words that say in a note that a figure is of each chain";
    Operating: "operating", "words after a denial that make it one of transmitting together";
    Measurements: "measurements", "words of a figure that is measured, and has no tolerance in it";
    Estimates: "estimates", "words of a figure that is calculated and not measured";
    Scaled: "scaled", "words of a measurement that is scaled to the maximum power";
    Settings: "settings", "words of a figure that is a setting and not a level";
    Ceilings: "ceilings", "words of a result that may be the maker's highest power";
    Makers: "makers", "words of a limit on power that may be the maker's own";
    Joining: "joining", "words in a sentence after which another figure's label may begin";
    Sections: "sections", "phrases that show the part of a long report that is about exposure";
    Readings: "readings", "words of a power as the instrument shows it";
    Typical: "typical", "words over the values of a data sheet, between the least and the greatest";
    Bounds: "bounds", "words that make a bound of the figure after them";
    UpperBounds: "upper_bounds", "phrases that make an upper bound of it";
    Parts: "parts", "words of a reading that is only a part of a field";
    Bursts: "bursts", "words of an average that is taken while on air only";
    Factors: "factors", "words of a number in a note that may multiply the power";
    Equating: "equating", "words before the kind of power that a note says the figures are";
    Correlated: "correlated", "words of a note that says that antennas send the same signal";
    Separating: "separating", "words beside a customary distance that make it the one to a person";
    Passing: "passing", "words of a conclusion that the device passes";
    Failing: "failing", "words of a conclusion that it does not; a denial turns either round";
    Neutral: "neutral", "words of a sentence that say nothing about the exposure";
    PerMegahertz: "per_megahertz", "phrases of a note that gives the power for each megahertz";
    Tables: "tables", "words of the caption of a table";
    OtherSubjects: "other_subjects", "whole headings that show that a table is about something else";
    Conditions: "conditions", "words of a sentence that is no conclusion";
}

impl WordList {
    /// Whether its words say something known about an input, so that a heading which has them is still understood.
    pub fn qualifies_an_input(self) -> bool {
        use WordList::*;
        matches!(
            self,
            Totals
                | Bands
                | Chains
                | ChainNames
                | Each
                | Combined
                | Together
                | Apart
                | Ends
                | Received
                | Units
                | Measurements
                | Estimates
                | Scaled
                | Bursts
        )
    }
}
