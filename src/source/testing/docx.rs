//! Writes a small Word document.

use std::io::{Cursor, Write};

use quick_xml::escape::escape;
use zip::write::SimpleFileOptions;

use super::piece::{Piece, cells};

const TYPES: &str = r#"<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Override PartName="/word/document.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"/></Types>"#;
const LINKS: &str = r#"<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"><Relationship Id="rId1" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument" Target="word/document.xml"/></Relationships>"#;
const NAMESPACE: &str = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";

pub(crate) fn zipped(parts: &[(&str, &str)]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in parts {
        zip.start_file(*name, SimpleFileOptions::default()).unwrap();
        zip.write_all(text.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

pub(crate) fn docx(pieces: &[Piece]) -> Vec<u8> {
    let xml = |piece: &Piece| match piece {
        Piece::Text(text) => paragraphs(text),
        Piece::Table(rows) => table(rows),
        Piece::PageBreak => r#"<w:p><w:r><w:br w:type="page"/></w:r></w:p>"#.to_owned(),
    };
    let body: String = pieces.iter().map(xml).collect();
    let document = format!(r#"<w:document xmlns:w="{NAMESPACE}"><w:body>{body}</w:body></w:document>"#);
    zipped(&[("[Content_Types].xml", TYPES), ("_rels/.rels", LINKS), ("word/document.xml", &document)])
}

fn paragraphs(text: &str) -> String {
    text.split('\n')
        .map(|line| format!(r#"<w:p><w:r><w:t xml:space="preserve">{}</w:t></w:r></w:p>"#, escape(line)))
        .collect()
}

fn table(rows: &[Vec<String>]) -> String {
    let cells = cells(rows);
    let mut xml = String::from("<w:tbl>");
    for row in 0..rows.len() {
        let mut own: Vec<_> = cells.iter().filter(|cell| cell.rows.contains(&row)).collect();
        own.sort_by_key(|cell| cell.columns.start);
        xml += "<w:tr>";
        for cell in own {
            let (merge, text) = match (cell.rows.len(), cell.rows.start == row) {
                (1, _) => ("", cell.text),
                (_, true) => (r#"<w:vMerge w:val="restart"/>"#, cell.text),
                (_, false) => ("<w:vMerge/>", ""),
            };
            let span = cell.columns.len();
            xml += &format!(r#"<w:tc><w:tcPr><w:gridSpan w:val="{span}"/>{merge}</w:tcPr>{}</w:tc>"#, paragraphs(text));
        }
        xml += "</w:tr>";
    }
    xml + "</w:tbl><w:p/>"
}
