use crate::source::testing::{outline, read, refusal, zipped};

fn document(body: &str) -> String {
    format!("<w:document><w:body>{body}</w:body></w:document>")
}

fn file(body: &str) -> Vec<u8> {
    zipped(&[("word/document.xml", &document(body))])
}

fn lines(body: &str) -> Vec<String> {
    outline("standard input", file(body))
}

fn run(properties: &str, text: &str) -> String {
    format!("<w:r><w:rPr>{properties}</w:rPr><w:t>{text}</w:t></w:r>")
}

fn p(text: &str) -> String {
    format!("<w:p>{}</w:p>", run("", text))
}

fn row(cells: &[&str]) -> String {
    format!("<w:tr>{}</w:tr>", cells.iter().map(|cell| format!("<w:tc>{cell}</w:tc>")).collect::<String>())
}

#[test]
fn runs_read_as_they_are_shown() {
    let runs = [
        run("", "mW/cm"),
        run(r#"<w:vertAlign w:val="superscript"/>"#, "2"),
        run("<w:strike/>", " old"),
        run("<w:vanish/>", " hidden"),
        run(r#"<w:strike w:val="0"/><w:rPrChange><w:rPr><w:vanish/></w:rPr></w:rPrChange>"#, " kept "),
        format!("<w:del><w:r><w:delText>5</w:delText></w:r></w:del><w:ins>{}</w:ins>", run("", "6")),
        r#"<w:r><w:instrText>PAGE</w:instrText><w:sym w:font="Symbol" w:char="F0B1"/></w:r>"#.into(),
        run(r#"<w:rFonts w:ascii="Symbol"/>"#, "m"),
        r#"<w:r><w:sym w:font="Wingdings 2" w:char="0052"/></w:r>"#.into(),
    ];
    assert_eq!(lines(&format!("<w:p>{}</w:p>", runs.concat())), ["1¶ mW/cm^2 kept 6±µ☑"]);
}

#[test]
fn check_boxes_and_content_controls_are_read() {
    let field =
        |state| format!("<w:r><w:fldChar><w:ffData><w:checkBox>{state}</w:checkBox></w:ffData></w:fldChar></w:r>");
    let (on, off) = (field(r#"<w:default w:val="0"/><w:checked/>"#), field(r#"<w:default w:val="0"/>"#));
    let control = format!(
        "<w:sdt><w:sdtPr><w:rPr><w:vanish/></w:rPr></w:sdtPr><w:sdtContent>{}</w:sdtContent></w:sdt>",
        p("20 cm")
    );
    assert_eq!(lines(&format!("<w:p>{on}{}{off}</w:p>{control}", run("", " Mobile "))), ["1¶ ☒ Mobile ☐", "2¶ 20 cm"]);
}

#[test]
fn a_text_box_is_read_once() {
    let content = format!("<w:txbxContent>{}</w:txbxContent>", p("Boxed"));
    let both = format!("<mc:Choice>{content}</mc:Choice><mc:Fallback>{content}</mc:Fallback>");
    let body = format!("<w:p>{}<w:r>{both}</w:r>{}</w:p>", run("", "Be"), run("", "side"));
    assert_eq!(lines(&body), ["1¶ Boxed", "2¶ Beside"]);
}

#[test]
fn tabs_part_labels_from_values() {
    let stops = r#"<w:pPr><w:tabs><w:tab w:pos="9"/></w:tabs></w:pPr>"#;
    let line = |a: &str, b: &str| format!("<w:p>{stops}{}<w:r><w:tab/><w:tab/></w:r>{}</w:p>", run("", a), run("", b));
    let body = line("1.", "Scope") + &line("Gain", ": 2 dBi") + &line("Power", "8 dBm") + "<w:p/>" + &p("End");
    assert_eq!(lines(&body), ["1¶ 1. Scope", "3: Gain:|2 dBi", "4: Power|8 dBm", "6¶ End"]);
}

#[test]
fn a_table_within_a_table_is_read_in_its_place() {
    let inner = format!("{}<w:tbl>{}</w:tbl><w:p/>", p("Results"), row(&[&p("a"), &p("b")]));
    let body = format!("<w:tbl>{}{}</w:tbl>", row(&[&p("Clause"), &p("Test")]), row(&[&p("4.2"), &inner]));
    assert_eq!(lines(&body), ["1: Clause|Test", "3¶ 4.2", "4¶ Results", "6: a|b"]);
}

#[test]
fn rows_that_nearly_line_up_share_their_columns_and_deleted_rows_go() {
    let wide = |text: &str| format!(r#"<w:tcPr><w:gridSpan w:val="2"/></w:tcPr>{}"#, p(text));
    let deleted = row(&[&p("x"), &p("y")]).replace("<w:tr>", "<w:tr><w:trPr><w:del/></w:trPr>");
    let struck = format!("<w:p>{}</w:p>", run("<w:strike/>", "1"));
    let body = format!("<w:tbl>{}{deleted}{}</w:tbl>", row(&[&wide("a"), &p("b")]), row(&[&struck, &wide("2")]));
    assert_eq!(lines(&body), ["1: a|b", "2: 1|2"]);
    assert!(read("a", file(&body)).blocks[0].grid().unwrap().rows[1].detail(0).unwrap().is_struck);
}

#[test]
fn equations_are_linear() {
    let r = |text: &str| format!("<m:r><m:t>{text}</m:t></m:r>");
    let square = format!("<m:sSup><m:e>{}</m:e><m:sup>{}</m:sup></m:sSup>", r("R"), r("2"));
    let fraction = format!("<m:f><m:fPr/><m:num>{}</m:num><m:den>{}{square}</m:den></m:f>", r("PG"), r("4π"));
    let root = format!("<m:rad><m:deg/><m:e>{}</m:e></m:rad>", r("f"));
    let signs = r#"<m:dPr><m:begChr m:val="["/><m:endChr m:val="]"/></m:dPr>"#;
    let body = format!("<w:p><m:oMath>{}{fraction}<m:d>{signs}<m:e>{root}</m:e></m:d></m:oMath></w:p>", r("S="));
    assert_eq!(lines(&body), ["1¶ S=(PG)/(4πR^2)[√(f)]"]);
}

#[test]
fn headers_footers_notes_and_styles_are_read() {
    let link = |kind: &str| format!(r#"<Relationship Id="{kind}" Type="x/{kind}" Target="{kind}1.xml"/>"#);
    let section = r#"<w:sectPr><w:headerReference w:type="default" r:id="header"/>
        <w:footerReference w:type="default" r:id="footer"/></w:sectPr>"#;
    let note = r#"<w:r><w:footnoteReference w:id="1"/></w:r>"#;
    let body = format!("<w:p>{}{note}{}</w:p>{section}", run("", "Gain"), run(r#"<w:rStyle w:val="B"/>"#, "hint"));
    let styles = r#"<s><w:style w:styleId="A"><w:basedOn w:val="B"/><w:rPr><w:vanish/></w:rPr></w:style>
        <w:style w:styleId="B"><w:basedOn w:val="A"/></w:style></s>"#;
    let bytes = zipped(&[
        ("word/document.xml", &document(&body)),
        ("word/_rels/document.xml.rels", &format!("<R>{}{}</R>", link("header"), link("footer"))),
        ("word/header1.xml", &p("Top")),
        ("word/footer1.xml", &p("Bottom")),
        ("word/footnotes.xml", &format!(r#"<w:footnote w:id="1">{}</w:footnote>"#, p(" As declared"))),
        ("word/styles.xml", styles),
    ]);
    assert_eq!(outline("a", bytes), ["1¶ Top", "3¶ Gain^1", "5¶ ^1 As declared", "7¶ Bottom"]);
}

#[test]
fn a_main_part_with_another_name_and_an_inserted_part_are_read() {
    let kind = "application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml";
    let link = |id: &str, target: &str| format!(r#"<Relationship Id="{id}" Type="x/aFChunk" Target="{target}"/>"#);
    let bytes = zipped(&[
        ("[Content_Types].xml", &format!(r#"<T><Override PartName="/text/main.xml" ContentType="{kind}"/></T>"#)),
        ("text/main.xml", &document(&p("Body"))),
        ("text/_rels/main.xml.rels", &format!("<R>{}{}</R>", link("a", "part.html"), link("b", "part.rtf"))),
        ("text/part.html", "<html><p>20 dBm"),
        ("text/part.rtf", r"{\rtf1 a}"),
    ]);
    assert_eq!(outline("a", &bytes), ["1¶ Body", "1¶ 20 dBm"]);
    assert_eq!(read("a", &bytes).unread[0].sheet, "part.rtf");
}

#[test]
fn a_lowered_digit_and_a_symbol_field_do_not_join_the_digits_beside_them() {
    let lowered = |text| run(r#"<w:vertAlign w:val="subscript"/>"#, text);
    let field = r#"<w:fldSimple w:instr=' SYMBOL 177 \f "Symbol" '/>"#;
    let body = format!(
        "<w:p>{}{}{}{}</w:p><w:p>{}{field}{1}</w:p>",
        run("", "5"),
        lowered("1"),
        run("", " P"),
        lowered("2"),
        run("", "3")
    );
    assert_eq!(lines(&body), ["1¶ 5^1 P2", "2¶ 3±1"]);
}

#[test]
fn what_is_not_read_says_why() {
    assert!(refusal("a", file("<w:p>")).contains("cannot read this as a Word document"));
    assert!(refusal("a", &file(&p("a"))[..80]).contains("cannot read this as a Word document"));
    assert!(refusal("a", file("<w:p/>")).contains("has no text"));
    assert!(refusal("a", file(&"<w:sdt>".repeat(99))).contains("the document has more than"));
    let mut old = cfb::CompoundFile::create(std::io::Cursor::new(Vec::new())).unwrap();
    old.create_stream("WordDocument").unwrap();
    let open = zipped(&[("content.xml", "<a><office:body><office:text/></office:body></a>")]);
    for bytes in [old.into_inner().into_inner(), open, br"{\rtf1\ansi a}".to_vec()] {
        assert!(refusal("standard input", bytes).contains("save it as .docx or PDF"));
    }
}
