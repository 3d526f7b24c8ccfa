//! Runs a page's operators, and keeps its glyphs and straight marks.

use std::time::Instant;

use hayro::hayro_syntax::content::TypedIter;
use hayro::hayro_syntax::page::Page;
use hayro::kurbo::{self, Affine, BezPath, Shape};
use hayro_interpret::font::{self, GlyphRun};
use hayro_interpret::hayro_cmap::BfString;
use hayro_interpret::{
    BlendMode, ClipPath, Context, Device, DrawMode, DrawProps, Image, ImageDrawProps, InterpreterCache,
    InterpreterSettings, Paint, RenderContent, SoftMask, TransformExt, interpret, interpret_page,
};

use super::characters::Characters;
use super::geometry::Rect;
use super::limits::{self, MOST_FORMS, MOST_OPERATORS, MOST_PAGE_GLYPHS};
use super::marks::{self, Colour, Marks};
use super::streams::{self, Resources};
use crate::base::error::Problem;
use crate::source::flow::too_large;

/// Shares of the font's size above and below the baseline.
pub(super) const ASCENT: f32 = 0.8;
pub(super) const DESCENT: f32 = 0.2;
/// Text that slants more is a watermark or a stamp.
const MOST_SLOPE: f64 = 0.15;
const WATERMARK_SIZE: f32 = 36.0;
/// A page with so many curves may have its text drawn as outlines.
const OUTLINE_CURVES: usize = 2000;

#[derive(Debug, Clone, Copy)]
pub(super) struct Glyph {
    pub character: char,
    pub rect: Rect,
    /// The quarters clockwise from upright.
    pub turn: u8,
    pub slope: f32,
    pub follows_space: bool,
}

pub(super) struct Ink {
    pub page: Rect,
    pub glyphs: Vec<Glyph>,
    pub rules: Vec<Rect>,
    /// The share of the page that pictures cover.
    pub pictured: f32,
}

/// What one thread keeps from page to page.
pub(super) struct Reader<'a> {
    cache: InterpreterCache<'a>,
    characters: Characters,
    resources: Resources,
    deadline: Instant,
}

impl<'a> Reader<'a> {
    pub fn new(resources: Resources) -> Self {
        let deadline = Instant::now() + limits::MOST_TIME;
        Self { cache: InterpreterCache::new(), characters: Characters::default(), resources, deadline }
    }

    pub fn ink(&mut self, page: &Page<'a>) -> Result<Ink, Problem> {
        self.resources.check(page)?;
        let content = streams::content(page)?;
        let (width, height) = page.render_dimensions();
        let bounds = kurbo::Rect::new(0.0, 0.0, width.into(), height.into());
        // Annotations hold the values of form fields.
        let settings = InterpreterSettings { render_content: RenderContent::ANNOTATIONS, ..Default::default() };
        let transform = page.initial_transform(true).to_kurbo();
        let context = || Context::new(transform, bounds, &self.cache, page.xref(), settings.clone());
        let mut pen = Pen {
            characters: &mut self.characters,
            deadline: self.deadline,
            clips: vec![bounds.into()],
            glyphs: Vec::new(),
            marks: Marks::default(),
            follows_space: false,
            pictured: 0.0,
            steps: 0,
            forms: 0,
        };
        interpret(TypedIter::new(&content), page.resources(), &mut context(), &mut pen);
        if page.raw().contains_key("Annots") {
            pen.clips.truncate(1);
            interpret_page(page, &mut context(), &mut pen);
        }
        let pictured = if pen.marks.curves > OUTLINE_CURVES { 0.5 } else { 0.0 } + pen.pictured / (width * height);
        pen.glyphs.extend(pen.marks.check_boxes(&pen.glyphs));
        Ok(Ink { page: bounds.into(), glyphs: pen.glyphs, rules: pen.marks.rules(), pictured })
    }
}

struct Pen<'r> {
    characters: &'r mut Characters,
    deadline: Instant,
    clips: Vec<Rect>,
    glyphs: Vec<Glyph>,
    marks: Marks,
    follows_space: bool,
    pictured: f32,
    steps: usize,
    forms: usize,
}

impl Pen<'_> {
    fn clip(&self) -> Rect {
        self.clips.last().copied().unwrap_or_default()
    }

    fn spend(&mut self, steps: usize) {
        self.steps += steps;
        if self.steps > MOST_OPERATORS {
            limits::give_up(too_large(&format!("{MOST_OPERATORS} operators on a page")));
        } else if self.glyphs.len() > MOST_PAGE_GLYPHS {
            limits::give_up(too_large(&format!("{MOST_PAGE_GLYPHS} characters on a page")));
        }
    }

    /// OCR squeezes a word and its space into the word's box, which would make the gap after it seem wide.
    fn unseen_space(&mut self, to_page: Affine, advance: f64) {
        let [start, end] = [0.0, advance].map(|x| (to_page * kurbo::Point::new(x, 0.0)).x as f32);
        if let Some(Glyph { rect, turn: 0, .. }) = self.glyphs.last_mut()
            && !self.follows_space
            && (rect.right - start).abs() < 0.5
        {
            rect.right = rect.right.max(end - 0.1 * rect.height());
        }
        self.follows_space = true;
    }

    /// `to_page` maps from a space of 1000 to the em.
    fn glyph(&mut self, character: char, to_page: Affine, start: f64, end: f64, paint: &Paint<'_>) {
        if character.is_whitespace() {
            self.follows_space = true;
            return;
        }
        let [a, b, c, d, x, y] = to_page.as_coeffs();
        let (turn, along, across, up, x, y) = match (a.abs() >= b.abs(), a > 0.0, b > 0.0) {
            (true, true, _) => (0, a, b, d, x, y),
            (false, _, true) => (1, b, -a, c, y, -x),
            (true, false, _) => (2, -a, -b, d, -x, -y),
            (false, _, false) => (3, -b, a, c, -y, x),
        };
        let (size, base, slope) = (1000.0 * up.abs() as f32, y as f32, across / along);
        let (left, right) = ((x + start * along) as f32, (x + end * along) as f32);
        let rect = Rect { left, top: base - ASCENT * size, right, bottom: base + DESCENT * size };
        let is_sound = (rect.width() + rect.height()).is_finite() && size > 0.5 && slope.abs() < MOST_SLOPE;
        let rect = rect.turned_back(turn);
        let is_invisible = matches!(character, '\u{200b}'..='\u{200f}' | '\u{feff}');
        let is_watermark = size > WATERMARK_SIZE && marks::is_pale(colour(paint));
        if is_sound && !is_invisible && !is_watermark && rect.touches(self.clip(), 0.0) {
            let follows_space = std::mem::take(&mut self.follows_space);
            self.glyphs.push(Glyph { character, rect, turn, slope: slope as f32, follows_space });
        }
    }
}

/// As it shows on white paper.
fn colour(paint: &Paint<'_>) -> Colour {
    let Paint::Color(colour) = paint else { return [0; 3] };
    let [red, green, blue, alpha] = colour.to_rgba().components();
    [red, green, blue].map(|part| (255.0 * (part * alpha + 1.0 - alpha)).round() as u8)
}

impl<'a> Device<'a> for Pen<'_> {
    fn draw_glyph_run(&mut self, run: &GlyphRun<'_, 'a>, props: DrawProps<'a>, mode: &DrawMode) {
        for glyph in run.glyphs() {
            self.spend(1);
            let mut to_page = props.transform * glyph.transform();
            let advance = match &**glyph {
                font::Glyph::Outline(glyph) => glyph.advance_width(),
                font::Glyph::Type3(glyph) => glyph.advance_width(),
            };
            let mut advance = f64::from(advance.unwrap_or(500.0).max(0.0));
            // A bitmap font's em is often one pixel, so its size is guessed from its width.
            if matches!(**glyph, font::Glyph::Type3(_)) && advance > 3000.0 {
                (to_page, advance) = (to_page * Affine::scale(advance / 500.0), 500.0);
            }
            match self.characters.of(glyph, run.glyphs().len() <= 2) {
                BfString::Char(' ') if matches!(mode, DrawMode::Invisible) => self.unseen_space(to_page, advance),
                // OCR reads a table's rules as bars.
                BfString::Char('|') if matches!(mode, DrawMode::Invisible) => self.follows_space = true,
                BfString::Char(c) => self.glyph(c, to_page, 0.0, advance, &props.paint),
                BfString::String(text) => {
                    let width = advance / text.chars().count() as f64;
                    for (index, c) in text.chars().filter(|c| !c.is_control()).enumerate() {
                        self.glyph(c, to_page, index as f64 * width, (index + 1) as f64 * width, &props.paint);
                    }
                }
            }
        }
    }

    fn draw_path(&mut self, path: &BezPath, props: DrawProps<'a>, mode: &DrawMode) {
        self.spend(1 + path.elements().len() / 4);
        let is_stroked = matches!(mode, DrawMode::Stroke(_) | DrawMode::FillAndStroke(..));
        self.marks.path(path, props.transform, is_stroked, colour(&props.paint), self.clip());
    }

    fn draw_rect(&mut self, rect: &kurbo::Rect, props: DrawProps<'a>, mode: &DrawMode) {
        if matches!(mode, DrawMode::Fill(_)) {
            self.spend(1);
            self.marks.fill(props.transform.transform_rect_bbox(*rect).into(), colour(&props.paint), self.clip());
        } else {
            self.draw_path(&rect.to_path(0.1), props, mode);
        }
    }

    fn draw_image(&mut self, image: Image<'a, '_>, props: ImageDrawProps<'a>) {
        self.spend(1);
        let pixels = kurbo::Rect::new(0.0, 0.0, image.width().into(), image.height().into());
        let rect = Rect::from(props.transform.transform_rect_bbox(pixels));
        self.pictured += rect.within(self.clip()).area();
        // Some printer drivers draw a rule as a stretched pixel.
        if image.width().min(image.height()) <= 2 && marks::is_thin(rect) {
            self.marks.fill(rect, [0; 3], self.clip());
        }
    }

    fn push_clip_rect(&mut self, rect: &kurbo::Rect) {
        self.spend(1);
        self.clips.push(self.clip().within((*rect).into()));
    }

    /// Each form begins with this.
    fn push_clip_path(&mut self, clip: &ClipPath) {
        self.forms += 1;
        if self.forms > MOST_FORMS {
            limits::give_up(too_large(&format!("{MOST_FORMS} forms on a page")));
        } else if Instant::now() > self.deadline {
            limits::give_up(limits::too_slow());
        }
        self.push_clip_rect(&clip.path.control_box());
    }

    fn pop_clip(&mut self) {
        self.clips.truncate((self.clips.len() - 1).max(1));
    }

    fn push_transparency_group(&mut self, _: f32, _: Option<SoftMask<'a>>, _: BlendMode) {}

    fn pop_transparency_group(&mut self) {}
}
