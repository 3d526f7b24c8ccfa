//! A document for Word, with its own headings, lists and tables.

use std::error::Error;
use std::io::Cursor;

use docx_rs::{
    self as word, AbstractNumbering, AlignmentType, BreakType, Docx, Footer, IndentLevel, Level, LevelJc, LevelText,
    LineSpacing, NumPages, NumberFormat, Numbering, NumberingId, PageMargin, PageNum, Paragraph, Pic, RunFonts,
    Shading, SpecialIndentType, Start, Style, StyleType, TableBorder, TableBorderPosition, TableCell, TableCellMargins,
    TableLayoutType, TableRow, VertAlignType, WidthType,
};

use super::math::{self, Height};
use super::{Document, Line, Paper, Part, Run, Table};
use crate::base::text::printable;
use crate::render::plot::png;

/// In twentieths of a point. It fits both sizes of paper.
const TEXT_WIDTH: f64 = 9860.0;
const MARGIN: i32 = 1020;
const EMU_PER_MM: f64 = 36_000.0;
const BULLETS: usize = 2;

pub(super) fn of(document: &Document) -> Result<Vec<u8>, Box<dyn Error>> {
    let (width, height) = if document.paper == Some(Paper::A4) { (11_906, 16_838) } else { (12_240, 15_840) };
    let side = (width as i32 - TEXT_WIDTH as i32) / 2;
    let footer = styled("Footer").add_run(text(&format!("{} · Page ", document.footer))).add_page_num(PageNum::new());
    let mut docx = with_styles(Docx::new())
        .page_size(width, height)
        .page_margin(PageMargin::new().top(MARGIN).bottom(MARGIN + 120).left(side).right(side).footer(560))
        .footer(Footer::new().add_paragraph(footer.add_run(text(" of ")).add_num_pages(NumPages::new())));
    if let Some(logo) = &document.logo {
        docx = docx.add_paragraph(picture(logo.bytes.clone(), logo.millimetres(), 0).align(AlignmentType::Right));
    }
    docx = docx.add_paragraph(styled("Title").add_run(text(&document.title)));
    docx = docx.add_paragraph(styled("Subtitle").add_run(text(&document.subtitle)));
    for (index, one) in document.parts.iter().enumerate() {
        let leads_on = !matches!(document.parts.get(index + 1), Some(Part::Heading(..) | Part::Paragraph(_)) | None);
        docx = part(docx, one, index, leads_on);
    }
    // The library cannot repeat a table's headings on each page, so such a row is marked by a height of one.
    let mut parts = docx.build();
    parts.document = String::from_utf8(parts.document)?
        .replace("<w:trHeight w:val=\"1\" w:hRule=\"atLeast\" />", "<w:tblHeader />")
        .into_bytes();
    let mut bytes = Cursor::new(Vec::new());
    parts.pack(&mut bytes)?;
    Ok(bytes.into_inner())
}

fn with_styles(docx: Docx) -> Docx {
    let style = |id: &str, name: &str, size, before, after| {
        let style = Style::new(id, StyleType::Paragraph).name(name).based_on("Normal").size(size);
        style.line_spacing(LineSpacing::new().before(before).after(after))
    };
    let bullet = Level::new(0, Start::new(1), NumberFormat::new("bullet"), LevelText::new("•"), LevelJc::new("left"));
    let bullet = bullet.indent(Some(400), Some(SpecialIndentType::Hanging(260)), None, None);
    let styles = [
        style("Title", "Title", 36, 0, 40).bold().color("1F4E79"),
        style("Subtitle", "Subtitle", 21, 0, 200),
        style("Heading1", "Heading 1", 26, 280, 100).bold().color("1F4E79").outline_lvl(0),
        style("Heading2", "Heading 2", 21, 200, 60).bold().color("1F4E79").outline_lvl(1),
        style("BodyText", "Body Text", 19, 60, 80),
        style("TableText", "Table Text", 17, 20, 20),
        style("Caption", "Caption", 17, 0, 120).color("55606E"),
        style("Footer", "Footer", 15, 0, 0).color("55606E"),
    ];
    let docx = docx.default_fonts(RunFonts::new().ascii("Arial").hi_ansi("Arial").cs("Arial")).default_size(19);
    let docx = docx.add_abstract_numbering(AbstractNumbering::new(BULLETS).add_level(bullet));
    styles.into_iter().fold(docx.add_numbering(Numbering::new(BULLETS, BULLETS)), Docx::add_style)
}

fn part(docx: Docx, part: &Part, index: usize, leads_on: bool) -> Docx {
    let body = |text| line(styled("BodyText"), text);
    let with_gap = |docx: Docx, table| docx.add_table(table).add_paragraph(Paragraph::new().size(8));
    match part {
        Part::Heading(level, title) => {
            docx.add_paragraph(styled(&format!("Heading{level}")).keep_next(true).add_run(text(title)))
        }
        Part::Paragraph(text) => docx.add_paragraph(body(text).keep_next(leads_on)),
        Part::Formula(text) => docx.add_paragraph(body(text).indent(Some(560), None, None, None)),
        Part::List(items) => {
            let item = |text| body(text).numbering(NumberingId::new(BULLETS), IndentLevel::new(0));
            items.iter().map(item).fold(docx, Docx::add_paragraph)
        }
        Part::Facts(facts) => {
            let row = |(label, value): &(String, Line)| {
                TableRow::new(vec![heading(label), cell(value, false, false)]).cant_split()
            };
            with_gap(docx, grid(facts.iter().map(row).collect(), &[0.24, 0.76]))
        }
        Part::Table(rows) => with_gap(docx, table(rows, false)),
        Part::Signatures => with_gap(docx, table(&Table::signatures(), true)),
        Part::Picture(plot) => {
            let docx = docx.add_paragraph(
                picture(png::of(plot), (170.0, 170.0 * plot.height / plot.width), index + 1).keep_next(true),
            );
            docx.add_paragraph(styled("Caption").add_run(text(&plot.caption)))
        }
    }
}

fn styled(style: &str) -> Paragraph {
    Paragraph::new().style(style)
}

fn text(text: &str) -> word::Run {
    word::Run::new().add_text(printable(text))
}

fn picture(bytes: Vec<u8>, (width, height): (f64, f64), number: usize) -> Paragraph {
    let picture = Pic::new_with_dimensions(bytes, 1, 1).id(format!("rIdImage{number}"));
    Paragraph::new()
        .add_run(word::Run::new().add_image(picture.size((width * EMU_PER_MM) as u32, (height * EMU_PER_MM) as u32)))
}

fn line(paragraph: Paragraph, line: &Line) -> Paragraph {
    let piece = |(piece, height): (String, Height)| {
        let mut run = text(&piece).fonts(RunFonts::new().ascii("Times New Roman").hi_ansi("Times New Roman"));
        run.run_property = match height {
            Height::Base => run.run_property,
            Height::Raised => run.run_property.vert_align(VertAlignType::SuperScript),
            Height::Lowered => run.run_property.vert_align(VertAlignType::SubScript),
        };
        run
    };
    let runs = |(index, run): (usize, &Run)| match run {
        Run::Text(plain) => vec![text(plain)],
        Run::Strong(strong) => vec![text(strong).bold()],
        Run::Aside(aside) => {
            let new_line = (index > 0).then(|| word::Run::new().add_break(BreakType::TextWrapping));
            new_line.into_iter().chain([text(aside).size(15).color("55606E")]).collect()
        }
        Run::Math(term) => math::pieces(term).into_iter().map(piece).collect(),
        Run::Verdict(verdict) => {
            vec![text(verdict.name()).bold().color(if verdict.passes() { "17663A" } else { "B3261E" })]
        }
    };
    line.0.iter().enumerate().flat_map(runs).fold(paragraph, Paragraph::add_run)
}

fn cell(content: &Line, is_figure: bool, keeps_next: bool) -> TableCell {
    let side = if is_figure { AlignmentType::Right } else { AlignmentType::Left };
    TableCell::new().add_paragraph(line(styled("TableText").align(side).keep_next(keeps_next), content))
}

fn heading(label: &str) -> TableCell {
    let content = Line::of(Run::Strong(label.trim_start_matches('>').to_owned()));
    cell(&content, label.starts_with('>'), true).shading(Shading::new().fill("EDF2F7"))
}

fn table(table: &Table, is_to_sign: bool) -> word::Table {
    let head = TableRow::new(table.headings.iter().map(|label| heading(label)).collect()).row_height(1.0);
    let row = |cells: &Vec<Line>| {
        let cells =
            cells.iter().zip(&table.headings).map(|(content, label)| cell(content, label.starts_with('>'), is_to_sign));
        let row = TableRow::new(cells.collect()).cant_split();
        if is_to_sign { row.row_height(560.0) } else { row }
    };
    grid([head].into_iter().chain(table.rows.iter().map(row)).collect(), &table.shares())
}

fn grid(rows: Vec<TableRow>, shares: &[f64]) -> word::Table {
    use TableBorderPosition::{Bottom, InsideH, InsideV, Left, Right, Top};
    let table = word::Table::new(rows).set_grid(shares.iter().map(|share| (share * TEXT_WIDTH) as usize).collect());
    let table = table.layout(TableLayoutType::Fixed).width(TEXT_WIDTH as usize, WidthType::Dxa);
    let borders =
        [Top, Bottom, Left, Right, InsideH, InsideV].map(|side| TableBorder::new(side).size(4).color("C9D1DB"));
    borders.into_iter().fold(table.margins(TableCellMargins::new().margin(20, 70, 20, 70)), word::Table::set_border)
}
