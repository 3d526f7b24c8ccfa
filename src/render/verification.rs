//! What verifying a record found.

use super::terminal::{BAD, DIM, GOOD, Screen, Span};
use crate::base::digest;
use crate::base::text::counted;
use crate::record::Verification;

const MOST_DIFFERENCES_SHOWN: usize = 20;

pub(crate) fn summary(screen: &mut Screen, verification: &Verification) {
    let Verification { written, assessments, differences, intact, exhibit, exhibit_matches, .. } = verification;
    screen.line([Span::new("Record of: ", DIM), format!("{}, written on {written}", exhibit.name).into()]);
    if let Some(first) = assessments.first().filter(|first| !first.device.is_empty()) {
        screen.line([Span::new("Device: ", DIM), first.device.as_str().into()]);
    }
    for assessment in assessments {
        let [id, hash] = ["id", "rules_sha256"].map(|key| assessment.pack[key].as_str().unwrap_or_default());
        let stamp = format!("{id} {} (rules sha256 {}): ", assessment.version_shown, digest::short(hash));
        screen.line([Span::new("Rules: ", DIM), stamp.into(), Span::verdict(assessment.verdict)]);
    }
    screen.blank();
    if differences.is_empty() {
        screen.line([Span::new("The results were calculated again, and are the same as the recorded ones.", GOOD)]);
    } else {
        screen.line([Span::new(
            format!("The results differ from the record in {}:", counted(differences.len(), "place")),
            BAD,
        )]);
        differences.iter().take(MOST_DIFFERENCES_SHOWN).for_each(|difference| screen.paragraph(2, difference, true));
    }
    if !intact {
        screen.line([Span::new("The record was altered: its content does not match its checksum.", BAD)]);
    }
    screen.line([match exhibit_matches {
        Some(true) => Span::new("The exhibit is the recorded one.", GOOD),
        Some(false) => {
            Span::new("The exhibit is not the recorded one. It is another file, or it was changed or saved again.", BAD)
        }
        None => format!("No exhibit was checked. The recorded one has the SHA-256 {}.", exhibit.sha256).into(),
    }]);
}
