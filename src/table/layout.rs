//! Decides what each column of a table is read as.

use super::cells::{self, Source};
use super::meaning::{Meaning, Vocabulary};
use super::open::{Places, Table};
use super::{Options, Purpose, Row, merged};
use crate::base::error::{Place, Problem};
use crate::base::suggestion::unknown;
use crate::device::{ColumnNote, Warning, input_for_key};
use crate::pack::{Input, Pack};
use crate::quantity::DecimalMark;

pub(super) enum Role<'p> {
    Name,
    Radio,
    Input(Source<'p>),
    /// The claims that it may be.
    Result(Vec<&'p str>),
    LeftOut,
}

pub(super) struct Column<'p> {
    pub heading: String,
    pub meaning: Meaning<'p>,
    pub role: Role<'p>,
}

pub(crate) struct Layout<'p> {
    pub pack: &'p Pack,
    pub places: Places,
    pub warnings: Vec<Warning>,
    pub(super) columns: Vec<Column<'p>>,
    pub(super) vocabulary: Vocabulary<'p>,
    pub(super) header_rows: Vec<Row>,
    pub(super) purpose: Purpose,
    pub(super) is_workbook: bool,
    /// The decimal mark of the table as a whole.
    pub(super) mark: DecimalMark,
}

impl<'p> Layout<'p> {
    /// Also fills the table's merged cells.
    pub fn of(table: &mut Table, options: &Options, pack: &'p Pack) -> Result<Self, Problem> {
        let vocabulary = Vocabulary::new(pack, options);
        let column = |heading: &String| Column {
            heading: heading.clone(),
            meaning: vocabulary.meaning(heading),
            role: Role::LeftOut,
        };
        let mut layout = Self {
            pack,
            places: table.places(),
            warnings: table.warnings.clone(),
            columns: table.header.headings.iter().map(column).collect(),
            vocabulary,
            header_rows: table.header.rows.clone(),
            purpose: options.purpose,
            is_workbook: table.is_workbook,
            mark: DecimalMark::Unknown,
        };
        layout.apply_overrides(options)?;
        layout.assign_inputs(&table.head);
        layout.assign_the_rest(&table.head);
        layout.leave_out_what_is_included();
        cells::settle(&mut layout, table);
        layout.warnings.extend(layout.doubts_on_inputs(&table.head));
        let notes: Vec<_> = table.header.titles.iter().filter_map(|row| layout.note_warning(row)).collect();
        layout.warnings.extend(notes);
        if table.is_whole() {
            let warning = merged::fill(&layout, &mut table.head);
            layout.warnings.extend(warning);
        }
        Ok(layout)
    }

    fn apply_overrides(&mut self, options: &Options) -> Result<(), Problem> {
        for (index, written) in options.columns.iter().enumerate() {
            let place = Place::named(format!("--column {written}"));
            let by_heading = self.columns.iter().any(|column| column.meaning.overridden == Some(index));
            let is_named = |&(at, column): &(usize, &Column<'_>)| {
                if by_heading {
                    column.meaning.overridden == Some(index)
                } else {
                    self.vocabulary.override_by_letter(at) == Some(index)
                }
            };
            let named: Vec<_> = self.columns.iter().enumerate().filter(is_named).map(|(at, _)| at).collect();
            let Some((heading, key)) = written.rsplit_once('=') else {
                return Err(
                    Problem::new("this names no key", "write \"Heading=key\", or \"Heading=ignore\"").at(&place)
                );
            };
            if named.is_empty() {
                return Err(unknown("heading", heading, self.columns.iter().map(|column| &column.heading)).at(&place));
            }
            for at in named {
                self.columns[at].meaning.overridden = Some(index);
                self.columns[at].role = self.role_named(at, key.trim()).map_err(|problem| problem.at(&place))?;
            }
        }
        Ok(())
    }

    fn role_named(&self, at: usize, key: &str) -> Result<Role<'p>, Problem> {
        let pack = self.pack;
        let claims = pack.result_headings.iter().map(|(claim, _)| claim.as_str());
        let claims = claims.chain(pack.inputs.iter().map(|input| input.name.as_str()));
        let input = input_for_key(pack, &key.replace(" in ", "_").replace('%', "percent").replace('-', "_"));
        Ok(match (key, input.filter(|(input, _)| !input.is_parameter)) {
            ("name", _) => Role::Name,
            ("radio", _) => Role::Radio,
            ("ignore" | "", _) => Role::LeftOut,
            (_, Some((input, unit))) => Role::Input(Source::named(pack, input, unit, &self.columns[at].meaning)),
            _ if let Some(claim) = claims.clone().find(|claim| key.trim_start_matches("claimed.") == *claim) => {
                Role::Result(vec![claim])
            }
            _ => return Err(unknown("key", key, claims.chain(["name", "radio", "ignore"]))),
        })
    }

    pub(super) fn sources(&self) -> impl Iterator<Item = (usize, &Source<'p>)> {
        self.columns.iter().enumerate().filter_map(|(at, column)| match &column.role {
            Role::Input(source) => Some((at, source)),
            _ => None,
        })
    }

    pub fn has_column_for(&self, input: &Input) -> bool {
        self.sources().any(|(_, source)| source.input().slot == input.slot)
    }

    /// Sure headings first. A doubtful one is read only if its cells make sense and it has no rival.
    fn assign_inputs(&mut self, rows: &[Row]) {
        let (mut doubtful, mut bands) = (Vec::new(), Vec::new());
        for (at, column) in
            self.columns.iter_mut().enumerate().filter(|(_, column)| column.meaning.overridden.is_none())
        {
            let meaning = &column.meaning;
            let Some(input) = meaning.input.or(meaning.last_resort.filter(|_| meaning.results.is_empty())) else {
                continue;
            };
            let source = Source::new(self.pack, input, meaning, rows, at);
            if let Some(cell) = meaning.is_band.then(|| source.band_name(self.pack, rows, at)).flatten() {
                bands.push((at, input, cell));
                column.role = Role::Name;
            } else if meaning.input.is_some() && meaning.is_sure {
                column.role = Role::Input(source);
            } else if !meaning.is_unclear && source.reads_most(self.pack, rows, at) {
                doubtful.push((at, source));
            }
        }
        // A heading that names the input comes before a last resort, and both before a name with a figure in it.
        let rank = |at: usize| {
            let meaning = &self.columns[at].meaning;
            (meaning.input.is_none(), meaning.is_name)
        };
        doubtful.sort_by_key(|&(at, _)| rank(at));
        let rivals: Vec<_> = doubtful.iter().map(|(at, source)| (source.input().slot, rank(*at))).collect();
        for ((at, source), own) in doubtful.into_iter().zip(&rivals) {
            if !self.has_column_for(source.input()) && rivals.iter().filter(|other| *other == own).count() == 1 {
                let column = &mut self.columns[at];
                // `Channel (MHz)` leaves no doubt, but a bare `Channel` does.
                if !column.meaning.is_name || source.usual.1.is_none() && column.meaning.input.is_none() {
                    self.warnings.push(column.guessed(source.input()));
                }
                column.role = Role::Input(source);
            }
        }
        bands.retain(|(_, input, _)| !self.has_column_for(input));
        self.warnings.extend(bands.iter().map(|&(at, input, cell)| self.columns[at].taken_as_band(input, cell)));
    }

    fn assign_the_rest(&mut self, rows: &[Row]) {
        let mut has_radio = self.columns.iter().any(|column| matches!(column.role, Role::Radio));
        for at in 0..self.columns.len() {
            let (column, meaning) = (&self.columns[at], &self.columns[at].meaning);
            if meaning.overridden.is_some() || !matches!(column.role, Role::LeftOut) {
                continue;
            }
            let has_levels = column.has_levels(&self.pack.units, rows, at);
            let is_label = meaning.input.is_none_or(|input| input.is_searched())
                && (!has_levels || meaning.heading.units.is_empty() && meaning.heading.strange == 0);
            self.columns[at].role = match meaning {
                Meaning { results, .. } if !results.is_empty() && (meaning.is_result || !has_levels) => {
                    Role::Result(results.clone())
                }
                Meaning { is_radio: true, .. } if is_label && !std::mem::replace(&mut has_radio, true) => Role::Radio,
                Meaning { is_name: true, .. } if is_label && !meaning.is_suspect => Role::Name,
                _ if has_levels || meaning.is_suspect || meaning.input.is_some() => {
                    let looks = meaning.input.map_or("an input".to_owned(), |input| format!("`{}`", input.name));
                    self.warnings.push(self.left_out(at, &format!("though it looks like {looks}")));
                    Role::LeftOut
                }
                _ => Role::LeftOut,
            };
        }
        // The first column often has no heading, or one that says nothing.
        let has_name = self.columns.iter().any(|column| matches!(column.role, Role::Name | Role::Radio));
        if let Some(first) = self
            .columns
            .first_mut()
            .filter(|first| !has_name && first.meaning.input.or(first.meaning.last_resort).is_none())
            && matches!((&first.role, first.meaning.overridden), (Role::LeftOut, None))
            && rows.iter().take(5).any(|row| row.cell(0).starts_with(char::is_alphabetic))
        {
            first.role = Role::Name;
        }
    }

    pub fn notes(&self) -> Vec<ColumnNote> {
        let note = |(at, column): (usize, &Column<'_>)| {
            let (read_as, unit, remark) = match &column.role {
                Role::Name => (Some("name"), None, None),
                Role::Radio => (Some("radio"), None, None),
                Role::Input(source) => (Some(source.input().name.as_str()), source.usual.1, source.remark()),
                Role::Result(_) if self.purpose == Purpose::Auditing => (Some("claimed"), None, None),
                Role::Result(_) => (None, None, Some("a result")),
                Role::LeftOut => (None, None, None),
            };
            let (read_as, unit) = (read_as.map(str::to_owned), unit.map(|unit| unit.symbol.clone()));
            ColumnNote { column: self.places.column(at), heading: column.heading.clone(), read_as, unit, remark }
        };
        self.columns
            .iter()
            .enumerate()
            .map(note)
            .filter(|note| note.read_as.is_some() || !note.heading.is_empty())
            .collect()
    }
}
