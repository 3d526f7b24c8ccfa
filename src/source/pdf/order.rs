//! Puts the tables and paragraphs of all pages in reading order, and follows tables over page breaks.

use super::geometry::Rect;
use super::layer::{Layer, Piece, View};
use super::lines::Line;
use super::prose::Setting;
use super::table::Table;
use super::text::Text;
use super::{aligned, regions};

/// Text that ends above this share of its page was not cut by the page's end.
const FULL_PAGE: f32 = 0.7;

pub(super) enum Content {
    Paragraph(Text),
    Table(Table),
}

pub(super) struct Item {
    pub view: View,
    pub content: Content,
    /// No gap parts this from the item before.
    pub runs_on: bool,
}

impl Item {
    fn table(&self) -> Option<&Table> {
        match &self.content {
            Content::Table(table) => Some(table),
            Content::Paragraph(_) => None,
        }
    }

    fn fills_page(&self) -> bool {
        let rect = match &self.content {
            Content::Table(table) => table.rect,
            Content::Paragraph(text) => text.rect,
        };
        rect.bottom > self.view.rect.top + FULL_PAGE * self.view.rect.height()
    }
}

pub(super) fn in_order(layers: Vec<Layer>) -> Vec<Item> {
    let mut all: Vec<Item> = Vec::new();
    // What follows the last page's body, and the last start of a page that cuts no table.
    let (mut trailing, mut safe) = (Vec::new(), 0);
    let (mut page, last_page) = (0, layers.last().map_or(0, |layer| layer.view.number));
    for Layer { view, pieces, rules, header, footer } in layers {
        let aside = |pieces| items(pieces, &[], view, None, false);
        if std::mem::replace(&mut page, view.number) == view.number {
            trailing
                .extend([aside(header), items(pieces, &rules, view, None, false), aside(footer)].into_iter().flatten());
            continue;
        }
        let mut body = items(pieces, &rules, view, all.last().and_then(Item::table), page < last_page);
        trailing.extend(aside(header));
        if body.first_mut().is_some_and(|first| join_tables(&mut all, first)) {
            let count = trailing.len();
            all.splice(safe..safe, trailing);
            safe += count;
            all[safe].runs_on = false;
        } else {
            let is_cut = |last: &Item| last.table().is_none() && last.fills_page();
            if let Some(first) = body.first_mut().filter(|first| first.table().is_none()) {
                first.runs_on = trailing.is_empty() && all.last().is_some_and(is_cut);
            }
            all.extend(trailing);
            safe = all.len();
        }
        all.extend(body);
        trailing = aside(footer);
    }
    all.extend(trailing);
    all
}

/// Gives both the same columns, if `next` is the rest of the table that ends the page before.
fn join_tables(all: &mut [Item], next: &mut Item) -> bool {
    let start = all.iter().rposition(|item| !item.runs_on).unwrap_or(0);
    let (Some(last), Content::Table(rest)) = (all.last(), &mut next.content) else { return false };
    let Some(before) = last.table() else { return false };
    if last.view.number + 1 != next.view.number || !last.fills_page() && !rest.starts_with_figures() {
        return false;
    }
    if rest.columns.len() <= before.columns.len() {
        next.runs_on = rest.widen(before);
        if next.runs_on {
            rest.carry_merges(before, all[start].table().unwrap_or(before));
        }
    } else if all[start..].iter().all(|item| item.table().is_some_and(|table| table.places_in(rest).is_some())) {
        for item in &mut all[start..] {
            if let Content::Table(table) = &mut item.content {
                next.runs_on = table.widen(rest);
            }
        }
    }
    next.runs_on
}

/// One line is a table only where a page break may have cut it from the rest: from the table `before`, or one to come.
fn items(pieces: Vec<Piece>, rules: &[Rect], view: View, before: Option<&Table>, has_next: bool) -> Vec<Item> {
    let loose = pieces.iter().filter_map(|piece| if let Piece::Line(line) = piece { Some(line) } else { None });
    let setting = Setting::new(&loose.collect::<Vec<_>>(), view.rect);
    let prose = |lines: &[Line]| {
        let item =
            move |(text, is_apart): (Text, bool)| Item { view, content: Content::Paragraph(text), runs_on: !is_apart };
        setting.paragraphs(lines).into_iter().map(item)
    };
    let item = |table| Item { view, content: Content::Table(table), runs_on: false };
    let (mut items, mut lines) = (Vec::new(), Vec::new());
    for piece in pieces.into_iter().map(Some).chain([None]) {
        let ruled = match piece {
            Some(Piece::Line(line)) => {
                lines.push(line);
                continue;
            }
            Some(Piece::Table(table)) => Some(table),
            None => None,
        };
        let mut done = 0;
        for region in regions::regions(&lines, rules) {
            let Some(table) = aligned::table(&lines[region.clone()], rules) else { continue };
            let is_first = items.is_empty() && region.start == 0;
            let is_last = has_next && ruled.is_none() && region.end == lines.len();
            let is_low = table.rect.bottom > view.rect.top + FULL_PAGE * view.rect.height();
            if lines[region.clone()].iter().filter(|line| line.phrases.len() > 1).count() > 1
                || is_first && before.is_some_and(|before| table.places_in(before).is_some())
                || is_last && is_low && table.columns.len() > 3
            {
                items.extend(prose(&lines[done..region.start]));
                items.push(item(table));
                done = region.end;
            }
        }
        items.extend(prose(&lines[done..]));
        items.extend(ruled.map(item));
        lines.clear();
    }
    items
}
