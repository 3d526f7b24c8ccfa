//! What became of the figures and the texts of a table or a report.

use super::terminal::{DIM, Screen, Span};
use crate::base::text::counted;
use crate::device::{Account, FigureUse, Use};

pub(crate) fn in_one_line(screen: &mut Screen, account: &Account) {
    let count = |kind: Use| account.figures.iter().filter(|figure| figure.kind == kind).count();
    let kinds = [Use::Input, Use::Result, Use::Rule, Use::Other, Use::Open].into_iter().filter(|&kind| count(kind) > 0);
    let counts: Vec<_> = kinds.map(|kind| format!("{} {}", kind.name(), count(kind))).collect();
    let (figures, unread) = (counted(account.figures.len(), "figure"), counted(account.unread.len(), "text"));
    screen.blank();
    screen.paragraph(
        0,
        &format!("Read {figures} ({}); {unread} not understood. --explain lists them.", counts.join(", ")),
        false,
    );
}

pub(crate) fn in_full(screen: &mut Screen, account: &Account) {
    let row =
        |it: &FigureUse| vec![it.text.as_str().into(), it.kind.name().into(), Span::new(&it.at, DIM), it.why.into()];
    screen.heading("Figures");
    screen.table(2, &["Figure", "Use", "Where", "Why"], account.figures.iter().map(row).collect());
    if !account.unread.is_empty() {
        screen.heading("Not understood");
    }
    account.unread.iter().for_each(|it| screen.paragraph(2, &format!("{} ({})", it.text, it.at), true));
    screen.blank();
}
