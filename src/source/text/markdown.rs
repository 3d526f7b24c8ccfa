//! Markdown, line by line. A strict parser would drop the cells past a table's last heading, and a table with no rule.

use super::line::is_ruler;
use super::{aligned, inline};
use crate::base::error::Problem;
use crate::source::model::{Block, Detail, Grid, Row};

/// Reads the text in a code fence, which begins at the given line.
type ReadCode<'a> = &'a dyn Fn(&str, u64) -> Result<Vec<Block>, Problem>;

pub(super) fn has_table_or_fence(text: &str) -> bool {
    let is_rule = |line: &str| line.contains('|') && !line.contains('+') && is_ruler(line);
    text.lines().any(|line| fence(line).is_some() || is_rule(unquoted(line)))
}

pub(super) fn has_markup(text: &str) -> bool {
    ["**", "~~", "<sup>", "<br", "[^"].iter().any(|mark| text.contains(mark))
        || text.lines().any(|line| line.trim_start().starts_with('|'))
}

pub(super) fn blocks(text: &str, first_line: u64, read_code: ReadCode<'_>) -> Result<Vec<Block>, Problem> {
    let lines: Vec<&str> = text.lines().collect();
    let (mut blocks, mut at, mut prose_start) = (Vec::new(), 0, 0);
    let number = |index: usize| first_line + index as u64;
    while at < lines.len() {
        let (found, count) = if let Some(mark) = fence(lines[at]) {
            let closes = |line: &str| line.trim().starts_with(mark) && line.trim().trim_matches(['`', '~']).is_empty();
            let code = &lines[at + 1..];
            let count = code.iter().take_while(|line| !closes(line)).count();
            (read_code(&code[..count].join("\n"), number(at + 1))?, count + 2)
        } else if let Some(count) = table_length(&lines[at..]) {
            (vec![table(&lines[at..at + count], number(at))], count)
        } else {
            at += 1;
            continue;
        };
        blocks.extend(prose(&lines[prose_start..at], number(prose_start)));
        blocks.extend(found);
        at = (at + count).min(lines.len());
        prose_start = at;
    }
    blocks.extend(prose(&lines[prose_start..], number(prose_start)));
    Ok(blocks)
}

/// The marks that open a code fence.
fn fence(line: &str) -> Option<&str> {
    let line = line.trim();
    let mark = line.chars().next().filter(|c| ['`', '~'].contains(c))?;
    let language = line.trim_start_matches(mark);
    Some(&line[..line.len() - language.len()]).filter(|marks| marks.len() >= 3 && !language.contains(mark))
}

/// A line without the marks of a quotation. In `> 20 cm` the mark is a sign.
fn unquoted(line: &str) -> &str {
    let rest = line.trim_start_matches(['>', ' ']);
    if rest.starts_with(|c: char| c.is_ascii_digit()) { line.trim() } else { rest.trim() }
}

/// One line with a bar inside it is a sentence.
fn table_length(lines: &[&str]) -> Option<usize> {
    let has_bar = |line: &str| line.replace("\\|", "").contains('|') && fence(line).is_none();
    let is_border = |line: &str| line.contains('+') && is_ruler(line);
    let count = lines.iter().take_while(|line| has_bar(line) || is_border(line)).count();
    (count > 1 || count == 1 && unquoted(lines[0]).starts_with('|')).then_some(count)
}

fn table(lines: &[&str], first_line: u64) -> Block {
    let lines = (first_line..).zip(lines.iter().map(|line| unquoted(line))).filter(|(_, line)| !is_ruler(line));
    let has_edge = lines.clone().next().is_some_and(|(_, line)| line.starts_with('|'));
    let rows = lines.map(|(number, line)| styled_row(number, cells(line, has_edge).iter().map(String::as_str)));
    Block::Grid(Grid { rows: rows.filter(|row| row.filled().next().is_some()).collect(), ..Grid::default() })
}

/// In a table with no bars at its edge, a row that begins with a bar and does not end with one has a blank first cell.
fn cells(line: &str, has_edge: bool) -> Vec<String> {
    const ESCAPED: &str = "\0";
    let line = line.replace("\\|", ESCAPED);
    let inner = line.strip_prefix('|').filter(|_| has_edge || line.ends_with('|')).unwrap_or(&line);
    inner.strip_suffix('|').unwrap_or(inner).split('|').map(|cell| cell.replace(ESCAPED, "|")).collect()
}

fn styled_row<'a>(line: u64, cells: impl Iterator<Item = &'a str>) -> Row {
    let mut row = Row { line, ..Row::default() };
    for (column, (text, is_struck)) in cells.map(inline::plain).enumerate() {
        row.cells.push_field(&text);
        row.details.extend(is_struck.then(|| (column, Detail { is_struck, ..Detail::default() })));
    }
    row
}

/// A table may be set out with spaces or tabs here too. A line that is all struck out is withdrawn.
fn prose(lines: &[&str], first_line: u64) -> impl Iterator<Item = Block> {
    aligned::blocks(&lines.join("\n"), first_line).into_iter().filter_map(|mut block| {
        match &mut block {
            Block::Grid(grid) => grid.rows.iter_mut().for_each(|row| *row = styled_row(row.line, row.cells.iter())),
            Block::Paragraph(paragraph) => match inline::plain(without_block_mark(&paragraph.text)) {
                (text, false) if !text.is_empty() => paragraph.text = text,
                _ => return None,
            },
        }
        Some(block)
    })
}

/// A line without the mark of a heading or of a list item.
fn without_block_mark(line: &str) -> &str {
    let line = unquoted(line);
    match line.split_once(' ') {
        Some((mark, rest)) if mark.bytes().all(|byte| byte == b'#') => rest.trim_end_matches(" #"),
        Some(("-" | "*" | "+", rest)) => rest,
        Some((mark, rest)) if mark.strip_suffix(['.', ')']).is_some_and(|count| count.parse::<u8>().is_ok()) => rest,
        _ => line,
    }
}
