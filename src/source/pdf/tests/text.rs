use super::{file, grid, lines, rows};
use crate::source::pdf::pages::{Area, Pages};
use crate::source::testing::pdf_file::{pdf_file, shown, stream};
use crate::source::testing::{outline, read};

#[test]
fn raised_text_follows_a_caret_and_lowered_text_does_not() {
    let page = "BT 72 700 Td /F 10 Tf (P) Tj /F 6 Tf -2 Ts (t) Tj /F 10 Tf 0 Ts ( in mW/cm) Tj /F 6 Tf 4 Ts (2) Tj \
        /F 10 Tf 0 Ts (, ) Tj /F 6 Tf 4 Ts (1) Tj /F 10 Tf 0 Ts (5) Tj ET";
    assert_eq!(lines(page), ["1¶ Pt in mW/cm^2, ^1 5"]);
}

#[test]
fn text_drawn_twice_counts_once_and_invisible_text_counts() {
    let twice = shown(72.0, 700.0, 10.0, "All 1100 mW") + &shown(72.3, 700.2, 10.0, "All 1100 mW");
    assert_eq!(lines(&twice), ["1¶ All 1100 mW"]);
    for mode in [2, 3] {
        assert_eq!(lines(&format!("{mode} Tr {}", shown(72.0, 700.0, 10.0, "100 mW"))), ["1¶ 100 mW"]);
    }
}

#[test]
fn watermarks_and_clipped_text_are_left_out() {
    let slanted = format!("q 0.7 0.7 -0.7 0.7 80 690 cm {} Q ", shown(0.0, 0.0, 12.0, "DRAFT"));
    let pale = format!("q 0.8 g {} Q ", shown(60.0, 700.0, 60.0, "COPY"));
    let clipped = format!("q 0 0 50 50 re W n {} Q ", shown(72.0, 600.0, 10.0, "9 W"));
    assert_eq!(lines(&(slanted + &pale + &clipped + &shown(72.0, 700.0, 10.0, "1 mW"))), ["1¶ 1 mW"]);
}

#[test]
fn private_characters_become_signs() {
    let map = "begincmap 1 begincodespacerange <00> <ff> endcodespacerange 8 beginbfchar <61> <f0b1> <62> <f06d> \
        <63> <f0a3> <64> <f070> <65> <f0d6> <66> <f0b4> <67> <f0fd> <68> <f0a8> endbfchar endcmap";
    let font =
        "/Resources << /Font << /F << /Type /Font /Subtype /Type1 /BaseFont /Helvetica /ToUnicode 3 0 R >> >> >>";
    let page = stream("", shown(72.0, 700.0, 10.0, "abcdefgh").as_bytes());
    assert_eq!(outline("a", pdf_file(&[page], font, "", &[stream("", map.as_bytes())])), ["1¶ ±µ≤π√×☒☐"]);
}

#[test]
fn drawn_check_boxes_are_read() {
    let boxes = "72 699 9 9 re S 72 699 m 81 708 l S 72 708 m 81 699 l S 150 699 9 9 re S ";
    let page = boxes.to_owned() + &shown(85.0, 700.0, 10.0, "Mobile") + &shown(163.0, 700.0, 10.0, "Portable");
    assert_eq!(lines(&page), ["1¶ ☒ Mobile ☐ Portable"]);
}

#[test]
fn a_displayed_fraction_is_set_on_one_line() {
    let parts = [(72.0, 700.0, "S ="), (100.0, 707.0, "31.6"), (97.0, 693.0, "5026"), (126.0, 700.0, "= 0.0063")];
    let page: String = parts.iter().map(|&(x, y, text)| shown(x, y, 10.0, text)).collect();
    assert_eq!(lines(&(page + "92 702.5 31 0.6 re f")), ["1¶ S = (31.6)/(5026) = 0.0063"]);
}

#[test]
fn only_wrapped_lines_are_joined() {
    let long = "The power density of the device is worked out at the least distance from the antenna to a person";
    let page = rows(700.0, 12.0, &[long, "of 20 cm.", long, "Gain: 2 dBi", long, "S = PG/A", "Short", "", "Apart"]);
    let found = lines(&page);
    assert_eq!(found[0], format!("1¶ {long} of 20 cm."));
    assert_eq!([&found[2], &found[4], &found[5], &found[6]], ["3¶ Gain: 2 dBi", "5¶ S = PG/A", "6¶ Short", "8¶ Apart"]);
}

#[test]
fn the_longest_line_of_a_page_need_not_be_full() {
    let page = rows(
        700.0,
        14.0,
        &["The antenna of the device has a gain of 2 dBi in each of its bands of use.", "It passes."],
    );
    assert_eq!(lines(&page)[1], "2¶ It passes.");
}

#[test]
fn rules_that_ocr_read_as_bars_are_left_out() {
    let words = [(72.0, "Gain "), (97.0, "2 "), (150.0, "|"), (200.0, "dBi ")];
    let page: String = words.iter().map(|&(x, word)| shown(x, 700.0, 10.0, word)).collect();
    assert_eq!(lines(&format!("3 Tr {page}")), ["1¶ Gain 2 dBi"]);
}

fn points(area: Area) -> [i32; 4] {
    [area.left * 595.0, area.top * 842.0, area.width * 595.0, area.height * 842.0].map(|it| it.round() as i32)
}

#[test]
fn a_figure_is_found_on_its_page() {
    let table = grid(&[66, 166, 266], &[715, 695, 675]) + &rows(700.0, 20.0, &["Mode|dBm", "BLE|10 10"]);
    let pages: Pages = read("a", file(&[shown(72.0, 500.0, 10.0, "Title"), table])).pages.unwrap();
    // A digit of Helvetica is 5.56 wide, and a space 2.78.
    let second = pages.area(4, Some(1), "10", 1).unwrap();
    assert_eq!((second.page, points(second)), (2, [186, 154, 11, 10]));
    assert_eq!(points(pages.area(4, Some(1), "10", 2).unwrap()), [166, 147, 100, 20]);
    assert_eq!(points(pages.area(4, None, "", 0).unwrap()), [66, 147, 200, 20]);
    assert_eq!(points(pages.area(1, None, "none", 0).unwrap())[..2], [72, 334]);
    assert_eq!(pages.area(2, None, "", 0), None);
}

#[test]
fn sideways_text_is_found_where_it_is_displayed() {
    let sideways = format!("0 1 -1 0 300 100 cm {}", shown(0.0, 0.0, 10.0, "2402 MHz"));
    let pages = read("a", file(&[sideways])).pages.unwrap();
    assert_eq!(points(pages.area(1, None, "2402", 0).unwrap()), [292, 720, 10, 22]);
}

#[test]
fn a_page_is_drawn() {
    let pages = read("a", file(&[shown(72.0, 700.0, 10.0, "Title") + "0 0 100 100 re f"])).pages.unwrap();
    let picture = tiny_skia::Pixmap::decode_png(&pages.picture(1).unwrap()).unwrap();
    assert_eq!((picture.width(), picture.height()), (1100, 1556));
    assert_eq!([(10, 1550), (10, 10)].map(|(x, y)| picture.pixel(x, y).unwrap().red()), [0, 255]);
    assert!([0, 2].iter().all(|&page| pages.picture(page).unwrap_err().cause.contains("no page")));
}
