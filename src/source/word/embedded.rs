//! The files inside a Word document: embedded workbooks, and parts that are inserted when Word opens it (`altChunk`).

use crate::base::error::Problem;
use crate::source::model::{Block, Document, Part, Unread};
use crate::source::workbook::{self, Failure, Package, Relations};
use crate::source::{html, kind};

const MOST_FILES: usize = 50;

/// Each file becomes one or more sheets. One that cannot be read is listed. `may_read_word` is false inside such a file.
pub(super) fn read(package: &mut Package<'_>, relations: &Relations, may_read_word: bool) -> Result<Document, Failure> {
    // Equations and drawings are OLE objects too, and their files end in `.bin`.
    let objects = relations.paths("oleObject").filter(|path| kind::ending(path) != "bin");
    let paths: Vec<_> = relations.paths("package").chain(relations.paths("aFChunk")).chain(objects).collect();
    if paths.len() > MOST_FILES {
        return Err(Failure::too_large(format!("{MOST_FILES} embedded files")));
    }
    let mut all = Document::new("", Vec::new());
    for path in paths {
        let name = path.rsplit('/').next().unwrap_or(path);
        let bytes = package.has(path).then(|| package.bytes(path)).transpose()?;
        let missing = || Problem::new("it is a link to another file", "embed it");
        match bytes.ok_or_else(missing).and_then(|bytes| read_file(name, &bytes, may_read_word)) {
            Ok(document) => {
                all.blocks.extend(document.blocks.into_iter().map(|block| within(name, block)));
                all.unread.extend(document.unread);
            }
            Err(problem) => all.unread.push(Unread { sheet: name.to_owned(), cause: problem.cause }),
        }
    }
    Ok(all)
}

fn read_file(name: &str, bytes: &[u8], may_read_word: bool) -> Result<Document, Problem> {
    match (workbook::is_workbook(bytes), super::is_word(bytes)) {
        (true, false) => workbook::read(name, bytes, None),
        (true, true) if may_read_word => super::read_with_embedded(name, bytes, false),
        (false, _) if html::is_html(name, bytes) => html::read(name, bytes, None),
        _ => Err(kind::refusal(bytes).unwrap_or_else(|| kind::other_format("an embedded file", ".docx"))),
    }
}

fn within(file: &str, mut block: Block) -> Block {
    let part = match &mut block {
        Block::Grid(grid) => &mut grid.part,
        Block::Paragraph(paragraph) => &mut paragraph.part,
    };
    *part = match part {
        Part::Sheet { name, is_hidden } => Part::Sheet { name: format!("{name} of {file}"), is_hidden: *is_hidden },
        _ => Part::Sheet { name: file.to_owned(), is_hidden: false },
    };
    block
}
