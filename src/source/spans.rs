//! Drops the rows or columns that a table has only because its edges do not quite line up.

use std::collections::BTreeSet;
use std::ops::Range;

/// As few as leave one to each span, the widest where there is a choice.
pub(super) fn needed(mut spans: Vec<Range<usize>>, width: impl Fn(usize) -> f32) -> Vec<usize> {
    spans.sort_by_key(Range::len);
    let mut kept = BTreeSet::new();
    for span in spans {
        if kept.range(span.clone()).next().is_none() {
            kept.extend(span.max_by(|&a, &b| width(a).total_cmp(&width(b))));
        }
    }
    kept.into_iter().collect()
}

/// A span, counted in those that were kept.
pub(super) fn among(kept: &[usize], span: &Range<usize>) -> Range<usize> {
    kept.partition_point(|&it| it < span.start)..kept.partition_point(|&it| it < span.end)
}
