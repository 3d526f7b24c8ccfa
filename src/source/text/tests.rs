use std::io::{Cursor, Read};

use crate::source::model::{Block, Part, Row};
use crate::source::open::{Options, open};
use crate::source::testing::{outline, read, read_with, refusal};

fn pasted(text: &str) -> Vec<String> {
    outline("standard input", text)
}

#[test]
fn delimiters_line_ends_and_empty_rows() {
    assert_eq!(pasted("\u{feff}a;b;c\r\n;;\r\n\r\nx;2,48;9,0\ry;1;2"), ["1: a|b|c", "4: x|2,48|9,0", "5: y|1|2"]);
    assert_eq!(pasted("sep=;\na,b;c\n1,2;3"), ["2: a,b|c", "3: 1,2|3"]);
    assert_eq!(pasted("a, b, c\td\n1, 2, 3\t4"), ["1: a, b, c|d", "2: 1, 2, 3|4"]);
    assert_eq!(pasted("a|b\n1|2\n"), ["1: a|b", "2: 1|2"]);
    assert_eq!(outline("a.csv", "a\n1\n"), ["1: a", "2: 1"]);
}

#[test]
fn the_fit_decides_before_the_structure() {
    let opened = open("a", Box::new(Cursor::new("a,b,c;d\n1,2,3;4"))).unwrap();
    let width = |blocks: &[Block]| blocks[0].grid().map_or(0, |grid| grid.rows[0].cells.len());
    let (document, _) = opened.read(&Options::default(), &|blocks| usize::from(width(blocks) == 2)).unwrap();
    assert_eq!(width(&document.blocks), 2);
}

#[test]
fn encodings() {
    let utf16: Vec<u8> = "\u{feff}a,b\r\n蓝牙,1".encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(outline("a.csv", utf16)[1], "2: 蓝牙|1");
    assert_eq!(read("a.csv", b"a,b\nR\xe9veil,8\xb11").guessed_encoding, Some("windows-1252"));
    assert_eq!(read("a.csv", b"a,\xb5W\nx,8\xb11").guessed_encoding, None);
    let options = Options { encoding: Some("x".into()), ..Options::default() };
    assert_eq!(read_with("a.csv", "a,b", &options).err().unwrap().cause, "unknown encoding x");
    assert!(refusal("a.csv", " \n").contains("the file is empty"));
    assert!(refusal("a.csv", "a,\x01").contains("not a text file"));
}

#[test]
fn a_stray_quotation_mark_swallows_no_row() {
    for rows in [
        "A,2402,2,\"short whip\nB,2480,8,chip",
        "A,2402,2,\"short whip\nB,2480,8,long\"",
        "A,2402,2,\"short whip\nB,2480,8\nC,2440,1,5\" whip",
        "A,2402,2,5\" whip\nB,2480,8,7\" whip",
        "\"A,2402,2,x\nB\",2480,8,y",
        "A,2402,2,\"x\nB\",2480,8,y",
        "A,2402,2,\"\nB,2480,8,\"",
        "A,\",\",x\n\"B,2480,8,5\" whip",
    ] {
        let lines = (2..).zip(rows.lines()).map(|(line, text)| format!("{line}: {}", text.replace(',', "|")));
        assert_eq!(outline("a.csv", format!("Mode,f,P,Remark\n{rows}\n"))[1..], lines.collect::<Vec<_>>());
    }
}

#[test]
fn a_quoted_cell_stays_whole() {
    let text = "By,Lab\nMode,\"f\n(MHz)\",\"P, max\n(dBm)\",Remark\n\"A\n1M\",\"2,402\",2,\"5\"\" whip,\non 1, 6, 11\"\nB,1,2,\"\"";
    let rows = ["2: Mode|f\n(MHz)|P, max\n(dBm)|Remark", "5: A\n1M|2,402|2|5\" whip,\non 1, 6, 11", "8: B|1|2|"];
    assert_eq!(outline("a.csv", text)[1..], rows);
}

#[test]
fn a_long_file_is_streamed_with_the_same_care() {
    let rows = "é,2402,2,x\r\n".repeat(40_000);
    let text = [rows.as_bytes(), b"A,1,2,\"open\n", rows.as_bytes(), b"\"B\nb\",3,4,\xb1"].concat();
    let lines = outline("a.csv", text);
    assert_eq!(lines.iter().filter(|line| line.ends_with(": é|2402|2|x")).count(), 80_000);
    assert_eq!([&lines[40_000], &lines[80_001]], ["40001: A|1|2|\"open", "80002: B\nb|3|4|±"]);
    assert!(refusal("a.csv", rows + &"x".repeat(1 << 19)).contains("longer than 256 KiB\n  --> a.csv, line 40001"));
}

#[test]
fn a_character_or_a_line_end_may_arrive_in_halves() {
    let bytes = Cursor::new(b"a,b\r").chain(Cursor::new(b"\n\xc3")).chain(Cursor::new(b"\xa9,1"));
    let mut stream = super::Stream::new(bytes, encoding_rs::UTF_8);
    assert!(!stream.fill_past(100).unwrap());
    assert_eq!(stream.text(), "a,b\né,1");
}

#[test]
fn markdown_shows_its_text() {
    let text = "# Title\n- **Gain:** 2 dBi\n~~Gain: 0 dBi~~\n\n| Mode | P<br>(mW/cm<sup>2</sup>) |\n|:--|--:|\n\
        | **a\\|b** | `5`[^1] | extra |\n| ~~old~~ | ~~5~~ 8 |\n| [x](http://a) | 2*3*4 | 1~2, 5~6 | - 5 | > 20 |";
    let expected = [
        "1¶ Title",
        "2¶ Gain: 2 dBi",
        "5: Mode|P\n(mW/cm^2)",
        "7: a|b|5^1|extra",
        "8: old|8",
        "9: x|2*3*4|1~2, 5~6|- 5|> 20",
    ];
    assert_eq!(pasted(text), expected);
    let document = read("a.md", text);
    let row = &document.blocks[2].grid().unwrap().rows[2];
    assert!(row.detail(0).unwrap().is_struck && row.detail(1).is_none());
}

#[test]
fn markdown_tables_need_no_rule_and_may_be_fenced() {
    assert_eq!(pasted("| a | b |\n| **1** | 2 |"), ["1: a|b", "2: 1|2"]);
    assert_eq!(pasted("See:\n```csv\na,b\n1,2\n```\nEnd"), ["1¶ See:", "3: a|b", "4: 1|2", "6¶ End"]);
    assert_eq!(pasted("```\n| a | b |\n|---|---|\n| 1 | 2 |"), ["2: a|b", "4: 1|2"]);
}

#[test]
fn headings_over_several_lines_are_joined() {
    let text = "\
Results at 20 cm
            Test Frequency     Output power     Distance
 Test Mode
                (MHz)        (dBm)      (mW)      (cm)
 802.11b        2462         17.25      53.1       20

 802.11n HT20   2437                    32.4       20
Note: the gain is 2 dBi.  It is the highest of all the antennas.";
    let expected = [
        "1¶ Results at 20 cm",
        "4: Test Mode|Test Frequency (MHz)|Output power (dBm)|Output power (mW)|Distance (cm)",
        "5: 802.11b|2462|17.25|53.1|20",
        "7: 802.11n HT20|2437||32.4|20",
        "8¶ Note: the gain is 2 dBi.  It is the highest of all the antennas.",
    ];
    assert_eq!(pasted(text), expected);
}

#[test]
fn columns_are_found_however_they_are_set() {
    for text in [
        "Mode  Frequency (MHz)  Power (dBm)\nBT LE  2480  8",
        "Mode    Frequency (MHz) Power (dBm)\nBT LE              2480           8",
        "Mode     Frequency (MHz)          Power (dBm)\nBT LE                     2480                  8",
        "┌─────┬───────────────┬───────────┐\n│Mode │Frequency (MHz)│Power (dBm)│\n├─────┼───────────────┼───────────┤\n│BT LE│2480           │8          │",
        "+---+---+---+\n| Mode | Frequency (MHz) | Power (dBm) |\n+===+===+===+\n| BT LE | 2480 | 8 |",
        "Mode Frequency (MHz) Power (dBm)\nBT LE 2480 8",
    ] {
        let rows: Vec<_> = pasted(text).iter().map(|row| row[3..].to_owned()).collect();
        assert_eq!(rows, ["Mode|Frequency (MHz)|Power (dBm)", "BT LE|2480|8"], "{text}");
    }
    assert_eq!(pasted("模式          频率  功率\n低功耗蓝牙模  2480  8\nA                   9")[2], "3: A||9");
}

#[test]
fn single_spaces_part_no_row_that_has_two_readings() {
    let lines = pasted("Mode Frequency (MHz) Power (dBm)\nBLE 2480 8\nBand 2 1880 23");
    assert!(lines.iter().all(|line| line.contains('¶')), "{lines:?}");
}

#[test]
fn tables_and_pages_are_kept_apart() {
    let text =
        "Mode  f (MHz)  P (dBm)\nA     2402     1\n\nName      P (mW)   f (GHz)\nB         5        2.4\n\x0cEnd";
    let document = read("a.txt", text);
    let [Block::Grid(first), Block::Grid(second), Block::Paragraph(end)] = &document.blocks[..] else { panic!() };
    assert_eq!((&first.part, second.rows[1].text(2)), (&Part::Page(1), "2.4"));
    assert_eq!((&end.part, end.line), (&Part::Page(2), 6));
}

#[test]
fn a_table_is_found_after_a_long_preamble() {
    let text = "This is prose, and it has a comma.\n".repeat(300) + "Mode  f     P  G\nA     2402  1  0";
    assert_eq!(pasted(&text)[301], "302: A|2402|1|0");
}

#[test]
fn a_wrapped_heading_spans_the_columns_that_it_is_centred_over() {
    let text = "
                                          Max. tune-up output       Antenna
                            Frequency            power               Gain
      Test Mode                                                                   Result
                              (MHz)
                                              (dBm)    (mW)     (dBi) (linear)
802.11b                2462               17.25       53.09     2     1.58        Pass

802.11n HT20 MIMO
                  2412-2462               15 ± 1      39.8      -1.5 0.71         Pass
long name

BLE                    2480               1           1.26            1.58        Pass";
    let expected = [
        "6: Test Mode|Frequency (MHz)|Max. tune-up output power (dBm)|Max. tune-up output power (mW)|\
            Antenna Gain (dBi)|Antenna Gain (linear)|Result",
        "7: 802.11b|2462|17.25|53.09|2|1.58|Pass",
        "10: 802.11n HT20 MIMO long name|2412-2462|15 ± 1|39.8|-1.5|0.71|Pass",
        "13: BLE|2480|1|1.26||1.58|Pass",
    ];
    assert_eq!(pasted(text), expected);
}

#[test]
fn the_rest_can_go_to_another_thread() {
    let opened = open("a.csv", Box::new(Cursor::new("1,2\n".repeat(2001)))).unwrap();
    let mut rest = opened.read(&Options::default(), &|_| 0).unwrap().1.unwrap();
    let mut row = Row::default();
    let line = std::thread::spawn(move || rest.next(&mut row).unwrap().then_some(row.line));
    assert_eq!(line.join().unwrap(), Some(2001));
}
