//! Where each cell and paragraph is on its page, and a picture of the page.

use std::ops::Range;
use std::sync::Arc;

use hayro::hayro_syntax::Pdf;
use hayro::vello_cpu::color::palette::css::WHITE;
use hayro::{PixmapSettings, RenderCache, RenderSettings};
use hayro_interpret::InterpreterSettings;

use super::geometry::Rect;
use super::ink::Reader;
use super::layer::View;
use super::limits;
use super::streams::Resources;
use super::text::Text;
use crate::base::error::Problem;

const PICTURE_WIDTH: f32 = 1100.0;
const MOST_PICTURE_HEIGHT: f32 = 4400.0;

/// A box in shares, from 0 to 1, of the page as it is displayed.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Area {
    /// Counted from 1.
    pub page: u32,
    pub left: f32,
    pub top: f32,
    pub width: f32,
    pub height: f32,
}

/// A cell or a paragraph.
pub(super) struct Spot {
    pub view: View,
    pub lines: Range<u64>,
    /// None of a paragraph.
    pub columns: Option<Range<usize>>,
    pub rect: Rect,
    pub text: Text,
}

#[derive(Clone)]
pub(crate) struct Pages {
    pub(super) pdf: Arc<Pdf>,
    pub(super) spots: Arc<[Spot]>,
}

impl Pages {
    /// The box of the nth occurrence of `text` in a cell or paragraph, counted from 0, or else of the whole of it.
    /// With no `column`, a row is searched from its left.
    pub fn area(&self, line: u64, column: Option<usize>, text: &str, nth: usize) -> Option<Area> {
        let mut spots: Vec<&Spot> = self.spots.iter().filter(|spot| spot.lines.contains(&line)).collect();
        let is_asked = |spot: &&Spot| spot.columns.as_ref().zip(column).is_some_and(|(own, it)| own.contains(&it));
        if let Some(cell) = spots.iter().copied().find(is_asked) {
            spots = vec![cell];
        }
        spots.sort_by_key(|spot| spot.columns.as_ref().map(|columns| columns.start));
        let view = spots.first()?.view;
        let mut found = spots.iter().flat_map(|spot| (0..).map_while(|at| spot.text.find(text, at)));
        let rect = found.nth(nth).unwrap_or_else(|| {
            // A merged cell would make the row as tall as itself.
            let band = spots.iter().map(|spot| spot.rect).reduce(Rect::within).unwrap_or_default();
            let whole = Rect::around(spots.iter().map(|spot| spot.rect));
            if band.height() > 0.0 { Rect { top: band.top, bottom: band.bottom, ..whole } } else { whole }
        });
        let page = view.rect.turned_back(view.turn);
        let rect = rect.turned_back(view.turn);
        let [left, right] = [rect.left, rect.right].map(|x| (x / page.width()).clamp(0.0, 1.0));
        let [top, bottom] = [rect.top, rect.bottom].map(|y| (y / page.height()).clamp(0.0, 1.0));
        Some(Area { page: view.number, left, top, width: right - left, height: bottom - top })
    }

    /// A PNG of a page, counted from 1.
    pub fn picture(&self, page: u32) -> Result<Vec<u8>, Problem> {
        let pdf = self.pdf.clone();
        limits::in_time(move || {
            let pages = pdf.pages();
            let missing =
                || Problem::new(format!("there is no page {page}"), format!("name one from 1 to {}", pages.len()));
            let page = pages.get((page as usize).wrapping_sub(1)).ok_or_else(missing)?;
            // The renderer has no limits, so the page must first keep to the reader's.
            Reader::new(Resources::with_images()).ink(page)?;
            let (width, height) = page.render_dimensions();
            let scale = ((PICTURE_WIDTH + 0.01) / width).min(MOST_PICTURE_HEIGHT / height);
            let size = PixmapSettings { x_scale: scale, y_scale: scale, bg_color: WHITE };
            let settings = InterpreterSettings::default();
            let picture = hayro::render(page, &RenderCache::new(), &settings, &RenderSettings::default(), &size);
            picture.into_png().map_err(|_| limits::damaged("the page cannot be drawn"))
        })
    }
}
