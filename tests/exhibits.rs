//! `report`. The PDF needs a browser, so its test is with the page's.

use std::io::Read;

use crate::support::*;

const KEY: &str = "device: { name: '钥匙 <i>&amp; *x* | y' }\ndate: 2026-03-31\nreport: { lab: Example Lab, number: R-7 }\n\
    transmitters: [{ name: '=1+1', frequency: 433.92 MHz, power: 13 dBm, gain: 0 dBi, distance: 5 mm }]";

/// One pixel.
const LOGO: &str = "data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==";

fn markdown(device: &str, flags: &str) -> String {
    let folder = Folder::with_rules();
    folder
        .write("in.yaml", device)
        .edit(D04, "2040 * f", "2050 * f")
        .run(&format!("report in.yaml -o out.md {flags}"))
        .says("Wrote");
    folder.read("out.md").split("[picture-1]: ").next().unwrap().to_owned()
}

/// Each part of an Office file, by name.
fn unpacked(folder: &Folder, name: &str) -> Vec<(String, String)> {
    let mut archive = zip::ZipArchive::new(std::fs::File::open(folder.path().join(name)).unwrap()).unwrap();
    let part = |index| {
        let (mut file, mut bytes) = (archive.by_index(index).ok()?, Vec::new());
        file.read_to_end(&mut bytes).unwrap();
        Some((file.enclosed_name()?.to_string_lossy().replace('\\', "/"), String::from_utf8_lossy(&bytes).into_owned()))
    };
    (0..100).filter_map(part).collect()
}

#[test]
fn the_exhibit_of_a_filed_report() {
    let text = markdown(&std::fs::read_to_string("examples/2AWYQ-CB09.yaml").unwrap(), "");
    assert!(text.contains("0.00001580 mW/cm² | 0.2893 mW/cm²") && text.contains("keep at least 20 cm"));
    let lines: Vec<_> = text.lines().filter(|line| !line.contains("SHA-256")).collect();
    assert_snapshot("exhibit-2AWYQ-CB09", &lines.join("\n"));
}

#[test]
fn it_has_the_formulas_that_were_used_and_no_others_as_the_pack_has_them() {
    let text = markdown(KEY, "");
    assert!(text.contains("2040 × f") && text.contains("23.17 mW") && text.contains("47 CFR 1.1307(b)(3)(i)(B)"));
    assert!(!text.contains("3450") && !text.contains("1500") && !text.contains("Unverified"));
    let edited = markdown(KEY, "--rules-dir mine");
    assert!(edited.contains("2050 × f") && !edited.contains("2040"));
}

#[test]
fn a_device_that_does_not_pass_gets_an_exhibit_that_says_so() {
    // The limit of 1 mW/cm² at 20 cm is an EIRP of 5026.548 mW.
    let text = markdown("transmitters: [{ frequency: 2450 MHz, eirp: 5026.56 mW, distance: 20 cm }]", "--rules mpe");
    assert!(text.contains("| 1.000002 mW/cm² | 1.000000 mW/cm² | 1.000002 |"), "{text}");
    assert!(
        text.contains("does not comply") && text.contains("Assessed at 20.1 cm") && !text.contains("keep at least")
    );
}

#[test]
fn every_format_keeps_names_as_text_and_is_the_same_each_time() {
    let folder = Folder::new();
    folder.write("in.yaml", KEY.replace("R-7", &format!("R-7, logo: '{LOGO}'")));
    for name in ["a.html", "b.html", "a.md", "a.docx", "b.docx", "a.xlsx", "b.xlsx"] {
        folder.run(&format!("report in.yaml -o {name}")).exits(0);
    }
    let (html, escaped) = (folder.read("a.html"), "钥匙 &lt;i&gt;&amp;amp; *x* | y");
    assert!(
        html == folder.read("b.html") && html.contains(escaped) && html.contains(LOGO) && html.contains("2026-03-31")
    );
    assert!(folder.read("a.md").contains(r"钥匙 &lt;i>&amp;amp; \*x\* \| y"));
    for (ending, part, marks) in [
        ("docx", "word/document.xml", &[escaped, "w:val=\"Heading1\"", "<w:tblHeader />", "23.17 mW"][..]),
        ("xlsx", "xl/sharedStrings.xml", &[escaped, "=1+1"]),
        ("xlsx", "xl/worksheets/sheet1.xml", &["<v>23.17</v>"]),
    ] {
        let parts = unpacked(&folder, &format!("a.{ending}"));
        assert!(parts == unpacked(&folder, &format!("b.{ending}")));
        assert_eq!(parts.iter().filter(|(name, _)| name.ends_with(".png")).count(), 2);
        let text = &parts.iter().find(|(name, _)| name == part).unwrap().1;
        marks.iter().for_each(|mark| assert!(text.contains(mark) && !text.contains("<f>"), "{mark} in {part}"));
    }
}

#[test]
fn what_cannot_be_written_is_explained_and_leaves_no_file() {
    let folder = Folder::new();
    folder.write("in.yaml", KEY).write("logo.yaml", KEY.replace("R-7", "R-7, logo: in.yaml"));
    folder.run("report in.yaml -o out.pdf --browser ./none").exits(2).says("write .html");
    folder.run("report in.yaml -o out.txt").exits(2).says(".docx");
    folder.run("report logo.yaml -o out.html").exits(2).says("not a PNG or JPEG");
    folder.run("report in.yaml -o in.yaml --format md").exits(2).says("would replace an input");
    assert_eq!(std::fs::read_dir(folder.path()).unwrap().count(), 2);
}
