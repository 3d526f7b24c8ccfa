use super::is_html;
use crate::source::model::Span;
use crate::source::testing::{outline, read, refusal};

fn lines(body: &str) -> Vec<String> {
    outline("standard input", format!("<!DOCTYPE html><title>No</title>{body}"))
}

#[test]
fn a_page_is_known_by_its_start() {
    assert!(
        ["\u{feff} <HTML>", "<?xml version='1.0'?><!-- a --><html>", "<table><tr>"]
            .iter()
            .all(|it| is_html("a", it.as_bytes()))
    );
    assert!(["<5 mm,a", "a,<table>", "<div>\n| a | b |"].iter().all(|it| !is_html("a", it.as_bytes())));
}

#[test]
fn text_reads_as_it_is_shown() {
    let body = "<style>.c1{vertical-align:super} @media print{.a{color:red} .b{display:none}}</style>
        <script>if (a<b) write('<p>x')</script><h1 class=b>A &amp;\n B</h1>
        <p>&le; 1&nbsp;mW/cm<sup>2</sup> <s>2</s><del>3</del><span hidden>4</span><i style='DISPLAY: none'>5</i>
        <p hidden>No<p>m<span class=c1>2</span><br><input type=checkbox checked>Yes <input type=checkbox>No";
    assert_eq!(lines(body), ["1¶ A & B", "2¶ ≤ 1 mW/cm^2", "3¶ m^2", "4¶ ☒Yes ☐No"]);
}

#[test]
fn spans_fill_their_cells() {
    let body = "<table><caption>Results</caption><tr><th rowspan=2>Mode<th colspan=2>Power<tr><td>dBm<td>mW
        <tr hidden><td>x<tr><td>BLE<td><p>3<p>max<td rowspan=999999999>2</table>End";
    assert_eq!(
        lines(body),
        ["1¶ Results", "3: Mode|Power|Power", "4: Mode|dBm|mW", "5: x||", "6: BLE|3\nmax|2", "8¶ End"]
    );
    let document = read("a.html", body);
    assert!(document.blocks[1].grid().unwrap().rows[2].detail(0).unwrap().is_struck);
    let span = document.blocks[1].grid().unwrap().rows[1].detail(0).unwrap().span.clone();
    assert_eq!(span, Some(Span { lines: 3..5, columns: 0..1 }));
}

#[test]
fn a_page_saved_by_word_is_read() {
    let page = b"<html xmlns:o='urn:o'><head><meta http-equiv=Content-Type content='text/html; charset=windows-1251'>
        <!--[if gte mso 9]><xml><o:Author>No</o:Author></xml><![endif]--></head><body>
        <p class=MsoNormal><![if !supportLists]>1.<![endif]> \xc4 <span style='font-family:Symbol'>&#163;</span><o:p></o:p></p>
        <p><o:p>&nbsp;</o:p></p><p>Gain:<span style='mso-tab-count:1'>&nbsp; </span>2 dBi</p>
        <table><tr><td colspan=2>a<td>b<tr><td>1<td colspan=2>2<tr height=0><td><td><td></table>";
    assert_eq!(outline("a", page), ["1¶ 1. Д ≤", "3: Gain:|2 dBi", "5: a|b", "6: 1|2"]);
}

#[test]
fn nesting_and_spans_are_bounded() {
    assert!(refusal("a.html", "<div>".repeat(10_000)).contains("512 levels"));
    assert!(refusal("a.html", "<table><td>".repeat(10_000)).contains("32 tables"));
    assert!(refusal("a.html", format!("<table>{}", "<td colspan=999>a".repeat(999))).contains("256 columns"));
    let cell = format!("<table><td rowspan=0>{}<td>b{}", "a".repeat(100_000), "<tr><td>c".repeat(9999));
    assert!(refusal("a.html", cell).contains("128 MiB"));
    assert_eq!(lines(&("<font>".repeat(10_000) + "a")), ["1¶ a"]);
}
