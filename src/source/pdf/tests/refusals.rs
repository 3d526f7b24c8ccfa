use std::io::Write;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use flate2::Compression;
use flate2::write::ZlibEncoder;

use super::file;
use crate::source::Options;
use crate::source::testing::pdf_file::{pdf_file, shown, stream};
use crate::source::testing::{outline, read, read_with, refusal};

const SCAN: &str = "q 595 0 0 842 0 0 cm BI /W 3 /H 3 /BPC 8 /CS /G ID 123456789 EI Q ";

fn text() -> String {
    shown(72.0, 500.0, 10.0, "The antenna has a gain of 2 dBi at every frequency")
}

fn deflated(data: &[u8]) -> Vec<u8> {
    let mut encoder = ZlibEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(data).unwrap();
    encoder.finish().unwrap()
}

#[test]
fn a_scan_needs_ocr() {
    assert!(refusal("a", file(&[SCAN.into()])).contains("OCR"));
    assert!(refusal("a", file(&[SCAN.to_owned() + &shown(9.0, 9.0, 9.0, "Scanned")])).contains("OCR"));
    let pages = [text(), SCAN.into(), String::new(), format!("{SCAN} 3 Tr {}", text())];
    assert_eq!(read("a", file(&pages)).pictured_pages, [2]);
}

#[test]
fn only_a_real_password_is_refused() {
    assert_eq!(outline("a", include_bytes!("../../../../tests/data/no-password.pdf")), ["1¶ Gain: 2 dBi"]);
    assert!(refusal("a", include_bytes!("../../../../tests/data/password.pdf")).contains("protected by a password"));
}

#[test]
fn damage_is_named() {
    assert!(refusal("a", "%PDF-1.7\nnothing").contains("the PDF is damaged"));
    let pages = [stream("", text().as_bytes()), b"null".to_vec()];
    assert!(refusal("a", pdf_file(&pages, "", "", &[])).contains("page 2: the PDF is damaged"));
}

#[test]
fn an_abandoned_request_stops() {
    let options = Options { stop: Some(Arc::new(AtomicBool::new(true))), ..Options::default() };
    assert!(read_with("a", file(&[text()]), &options).err().unwrap().cause.contains("stopped"));
}

#[test]
fn limits_are_stated() {
    assert!(refusal("a", file(&vec![String::new(); 2001])).contains("2000 pages"));
    assert!(refusal("a", file(&[shown(9.0, 9.0, 9.0, "many").repeat(30_000)])).contains("100000 characters"));
    assert!(refusal("a", file(&["q ".repeat(200_000)])).contains("10000 levels"));
}

#[test]
fn a_form_that_draws_itself_ends() {
    let form = stream("/Subtype /Form /BBox [0 0 9 9]", b"/X Do /X Do");
    let bytes = pdf_file(&[stream("", b"/X Do")], "", "/XObject << /X 3 0 R >>", &[form]);
    assert!(refusal("a", bytes).contains("forms on a page"));
}

#[test]
fn a_bomb_is_not_unpacked() {
    let once = deflated(&vec![b' '; 65 << 20]);
    let twice = stream("/Filter [/FlateDecode /FlateDecode]", &deflated(&once));
    let form = stream("/Subtype /Form /BBox [0 0 9 9] /Filter /FlateDecode", &once);
    let objects = stream("/Type /ObjStm /N 1 /First 4 /Filter /FlateDecode", &once);
    for bytes in [
        pdf_file(&[twice], "", "", &[]),
        pdf_file(&[stream("", b"/X Do")], "", "/XObject << /X 3 0 R >>", &[form]),
        pdf_file(&[stream("", b"")], "", "", &[objects]),
    ] {
        assert!(refusal("a", bytes).contains("64 MiB in one stream"));
    }
}
