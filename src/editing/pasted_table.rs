//! Reads a table of figures that was copied from a spreadsheet or from the text of a PDF.
//!
//! A line that begins with a figure and has no words is a row. Every other line is a heading, which can give the keys
//! of the columns and the units. A table that is printed in two halves, one under the other, is joined.

use unicode_normalization::UnicodeNormalization;

use crate::base::error::Problem;
use crate::base::number::{brief, equal};
use crate::base::text::{counted, quoted};
use crate::pack::Lookup;
use crate::quantity::{Unit, Units};

const EMPTY_CELLS: [&str; 7] = ["-", "--", "–", "—", "n/a", "na", "none"];

#[derive(Default)]
pub(super) struct PastedTable {
    /// Empty if the text has no headings for its columns.
    pub columns: Vec<f64>,
    /// Each key with its cells.
    pub rows: Vec<(f64, Vec<Option<f64>>)>,
    /// The first row, and the first column, are headed like `≤ 300`.
    pub is_open_below: [bool; 2],
    /// The lines with a figure that was not used.
    pub unused_lines: Vec<String>,
}

enum Token<'u> {
    Figure {
        text: String,
        unit: Option<&'u Unit>,
        is_upper_bound: bool,
    },
    Empty,
    /// A unit with no figure before it.
    Unit(&'u Unit),
    Word(String),
}

/// The units of the rows, the columns and the cells, in this order.
type ThreeUnits<'u> = [Option<&'u Unit>; 3];

struct Reader<'u> {
    wanted: ThreeUnits<'u>,
    /// The units that the headings give for figures that have none.
    stated: ThreeUnits<'u>,
    has_columns: bool,
    table: PastedTable,
    /// The number of columns before the half that is being read, and the next row of that half.
    position: (usize, usize),
}

pub(super) fn read(text: &str, lookup: &Lookup, unit: Option<&Unit>, units: &Units) -> Result<PastedTable, Problem> {
    let wanted =
        [lookup.rows.symbol.unit.as_ref(), lookup.columns.as_ref().and_then(|it| it.symbol.unit.as_ref()), unit];
    let has_columns = lookup.columns.is_some();
    let mut reader = Reader { wanted, stated: [None; 3], has_columns, table: PastedTable::default(), position: (0, 0) };
    let lines = text.lines().zip(1..).map(|(line, number)| (line, number, tokens(line, &wanted, units)));
    let lines: Vec<_> =
        lines.filter(|(.., tokens)| tokens.iter().any(|token| !matches!(token, Token::Empty))).collect();
    for (index, (line, number, tokens)) in lines.iter().enumerate() {
        let next_width = lines.get(index + 1).map(|(.., tokens)| tokens.len());
        reader.line(line, tokens, next_width).map_err(|problem| problem.about(&format!("line {number}")))?;
    }
    reader.finish_half()?;
    if reader.table.rows.is_empty() {
        return Err(Problem::new("the text has no row of figures", "copy the table with one row on each line"));
    }
    Ok(reader.table)
}

impl<'u> Reader<'u> {
    fn line(&mut self, line: &str, tokens: &[Token<'u>], next_width: Option<usize>) -> Result<(), Problem> {
        let has_unit_of = |token: &Token<'_>, part: usize| {
            let Token::Figure { unit: Some(unit), .. } = token else { return false };
            self.wanted[part].is_some_and(|wanted| wanted.dimension == unit.dimension)
        };
        let figures: Vec<_> = tokens.iter().filter(|token| matches!(token, Token::Figure { .. })).collect();
        let with_column_unit: Vec<_> =
            figures.iter().copied().filter(|it| has_unit_of(it, 1) && !has_unit_of(it, 0)).collect();
        let begins_with_figure = matches!(tokens[0], Token::Figure { .. });
        let is_one_short =
            self.table.rows.is_empty() && self.table.columns.is_empty() && next_width == Some(tokens.len() + 1);
        if begins_with_figure
            && with_column_unit.is_empty()
            && !(self.has_columns && is_one_short)
            && !self.is_note(tokens)
        {
            return self.row(tokens);
        }
        self.take_units(tokens)?;
        // Bare figures head the columns only if nothing but figures follows the label of the rows.
        let trailing = tokens.iter().rev().take_while(|token| matches!(token, Token::Figure { .. })).count();
        let are_bare_keys = trailing == figures.len() && trailing > 1;
        let is_after_rows = self.position.1 > 0 && figures.len() < tokens.len() / 2;
        let keys = if are_bare_keys { figures.clone() } else { with_column_unit };
        let keys =
            if self.has_columns && !(is_after_rows && keys.len() < 2 && tokens.len() > 4) { keys } else { Vec::new() };
        if keys.len() < figures.len() {
            self.table.unused_lines.push(line.trim().to_owned());
        }
        if !keys.is_empty() && self.position.1 > 0 {
            self.finish_half()?;
            self.position = (self.table.rows[0].1.len(), 0);
        }
        for key in keys {
            self.table.is_open_below[1] |=
                self.table.columns.is_empty() && matches!(key, Token::Figure { is_upper_bound: true, .. });
            let value = self.value(key, 1).map_err(|problem| problem.about("a column heading"))?;
            self.table.columns.extend(value);
        }
        Ok(())
    }

    /// A numbered footnote has more words than figures.
    fn is_note(&self, tokens: &[Token<'_>]) -> bool {
        2 * tokens.iter().filter(|token| matches!(token, Token::Word(_))).count() > tokens.len()
    }

    fn take_units(&mut self, tokens: &[Token<'u>]) -> Result<(), Problem> {
        for token in tokens {
            let Token::Unit(unit) = *token else { continue };
            let Some(part) = self.wanted.iter().position(|it| it.is_some_and(|it| it.dimension == unit.dimension))
            else {
                continue;
            };
            if let Some(other) = self.stated[part].replace(unit).filter(|other| other.symbol != unit.symbol) {
                let cause = format!("the headings give both {} and {}", other.symbol, unit.symbol);
                return Err(Problem::new(cause, "remove the line with the unit that the table does not use"));
            }
        }
        Ok(())
    }

    fn row(&mut self, tokens: &[Token<'_>]) -> Result<(), Problem> {
        let key = self.value(&tokens[0], 0).map_err(|problem| problem.about("the row heading"))?.unwrap_or_default();
        let (offset, index) = self.position;
        let name = |cell: usize| {
            let column = self
                .table
                .columns
                .get(offset + cell)
                .map_or(format!("cell {}", cell + 1), |it| format!("column {}", brief(*it, 12)));
            format!("row {}, {column}", brief(key, 12))
        };
        let cell = |(cell, token)| self.value(token, 2).map_err(|problem| problem.about(&name(cell)));
        let cells: Vec<_> = tokens[1..].iter().enumerate().map(cell).collect::<Result<_, _>>()?;
        let of_first_row = self.table.rows.first().map_or(cells.len(), |(_, cells)| cells.len());
        let width = match (self.has_columns, self.table.columns.len()) {
            (false, _) => 1,
            (true, 0) => of_first_row,
            (true, count) => count - offset,
        };
        if cells.len() != width {
            let what = if cells.len() < width { "is missing" } else { "has no column" };
            let (own, wanted) = (counted(cells.len(), "value"), counted(width, "column"));
            let cause = format!(
                "the cell at {} {what}: the row has {own}, and the table has {wanted}",
                name(cells.len().min(width))
            );
            return Err(Problem::new(cause, "give one value for each column; write a dash for an empty cell"));
        }
        match self.table.rows.get_mut(index) {
            None if offset == 0 => self.table.rows.push((key, cells)),
            Some((own, earlier)) if equal(*own, key) => earlier.extend(cells),
            _ => return Err(different_halves(&format!("has the row {}", brief(key, 12)))),
        }
        self.table.is_open_below[0] |= index == 0 && matches!(tokens[0], Token::Figure { is_upper_bound: true, .. });
        self.position.1 += 1;
        Ok(())
    }

    fn finish_half(&self) -> Result<(), Problem> {
        let missing = self.table.rows.get(self.position.1);
        missing.map_or(Ok(()), |(key, _)| Err(different_halves(&format!("lacks the row {}", brief(*key, 12)))))
    }

    /// In the unit that the pack wants for this part of the table.
    fn value(&self, token: &Token<'_>, part: usize) -> Result<Option<f64>, Problem> {
        let (text, own) = match token {
            Token::Empty => return Ok(None),
            Token::Figure { text, unit, .. } => (text, *unit),
            Token::Unit(Unit { symbol: text, .. }) | Token::Word(text) => {
                return Err(Problem::new(format!("{} is not a number", quoted(text)), "correct it, or remove it"));
            }
        };
        let has_two_readings = text.split_once(',').is_some_and(|(whole, rest)| rest.len() == 3 && whole != "0");
        let number = text.replace(',', ".").parse().ok().filter(|_| !has_two_readings);
        let mend = "write it with a point as the decimal mark, and with no mark between thousands";
        let number = number.ok_or_else(|| Problem::new(format!("{} has no single reading", quoted(text)), mend))?;
        match (own.or(self.stated[part]), self.wanted[part]) {
            (None, _) => Ok(Some(number)),
            (Some(own), Some(wanted)) if own.dimension == wanted.dimension => {
                Ok(Some(wanted.scale.express(own.base_of(number))))
            }
            (Some(own), wanted) => {
                let cause =
                    format!("{text} {} is not a {}", own.symbol, wanted.map_or("plain number", |it| &it.dimension));
                Err(Problem::new(cause, "check that the rows and the columns are not swapped"))
            }
        }
    }
}

fn different_halves(difference: &str) -> Problem {
    Problem::new(
        format!("the second part of the table {difference}, unlike the first"),
        "give both parts the same rows",
    )
}

/// In a line with tabs, an empty cell between two others counts.
fn tokens<'u>(line: &str, wanted: &ThreeUnits<'_>, units: &'u Units) -> Vec<Token<'u>> {
    let line: String = line.replace(['¹', '²', '³', '*', '†'], "").nfkc().collect();
    let mut tokens = Vec::new();
    for cell in line.trim_end().trim_matches('|').split(['\t', '|', ';']) {
        let (start, mut is_upper_bound) = (tokens.len(), false);
        for piece in pieces(cell) {
            let unit = wanted.iter().flatten().find_map(|wanted| units.find(piece, &wanted.dimension).ok());
            match (tokens[start..].last_mut(), unit) {
                _ if piece.starts_with(['≤', '<', '≥', '>', '=']) => {
                    is_upper_bound |= piece.starts_with(['≤', '<'])
                }
                _ if piece.trim_start_matches(['-', '−']).starts_with(|c: char| c.is_ascii_digit()) => {
                    let text = piece.replace('−', "-").trim_end_matches([',', '.']).to_owned();
                    tokens.push(Token::Figure {
                        text,
                        unit: None,
                        is_upper_bound: std::mem::take(&mut is_upper_bound),
                    });
                }
                _ if EMPTY_CELLS.contains(&piece.to_lowercase().as_str()) => tokens.push(Token::Empty),
                (Some(Token::Figure { unit: own @ None, .. }), Some(unit)) if piece != "in" => *own = Some(unit),
                (_, Some(unit)) if piece != "in" && unit.spellings().any(|it| it == piece) => {
                    tokens.push(Token::Unit(unit))
                }
                _ => tokens.push(Token::Word(piece.to_owned())),
            }
        }
        tokens.extend((tokens.len() == start).then_some(Token::Empty));
    }
    // The cell above the headings of the rows is often empty.
    tokens.drain(..tokens.iter().take_while(|token| matches!(token, Token::Empty)).count());
    tokens
}

/// Signs, numbers and words, without the brackets around them.
fn pieces(cell: &str) -> Vec<&str> {
    let mut pieces = Vec::new();
    for mut word in cell.split(|c: char| c.is_whitespace() || "()[]".contains(c)) {
        while let Some(first) = word.chars().next() {
            let digits = word.trim_start_matches(['-', '−']);
            let rest = match first {
                '≤' | '<' | '≥' | '>' | '=' => &word[first.len_utf8()..],
                _ if digits.starts_with(|c: char| c.is_ascii_digit()) => {
                    digits.trim_start_matches(|c: char| c.is_ascii_digit() || ".,".contains(c))
                }
                _ => "",
            };
            // A range such as `10-20` is one word, and not two numbers.
            let rest = if rest.starts_with(['-', '–', '−', '~']) && !word.starts_with(['≤', '<', '≥', '>', '='])
            {
                ""
            } else {
                rest
            };
            pieces.push(&word[..word.len() - rest.len()]);
            word = rest;
        }
    }
    pieces
}
