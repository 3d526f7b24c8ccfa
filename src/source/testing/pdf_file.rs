//! Writes the objects of a PDF around the operators of its pages.

/// Helvetica's widths in thousandths of its size, from the space to the tilde.
const WIDTHS: [u16; 95] = [
    278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556, 556, 556, 556, 556,
    556, 556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667, 611, 778, 722, 278, 500, 667, 556, 833,
    722, 778, 667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 278, 278, 278, 469, 556, 333, 556, 556, 500, 556,
    556, 278, 556, 556, 222, 222, 500, 222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722, 500, 500, 500, 334,
    260, 334, 584,
];
const FONTS: &str = "/Font << /F << /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >> \
    /S << /Type /Font /Subtype /Type1 /BaseFont /Symbol >> >>";

/// In sizes of the font. Beyond ASCII it is a guess.
pub(crate) fn width(text: &str) -> f32 {
    text.chars().map(|c| f32::from(*WIDTHS.get((c as usize).wrapping_sub(32)).unwrap_or(&580)) / 1000.0).sum()
}

/// The operators that show Latin-1 text and `≤`, from a point on its baseline.
pub(crate) fn shown(x: f32, y: f32, size: f32, text: &str) -> String {
    let hex = |part: &str| part.chars().map(|c| format!("{:02x}", u8::try_from(c).unwrap_or(b'?'))).collect::<String>();
    let parts: Vec<String> = text.split('≤').map(|part| format!("/F {size} Tf <{}> Tj", hex(part))).collect();
    format!("BT {x} {y} Td {} ET\n", parts.join(&format!(" /S {size} Tf <a3> Tj ")))
}

pub(crate) fn stream(keys: &str, data: &[u8]) -> Vec<u8> {
    [format!("<< {keys} /Length {} >>\nstream\n", data.len()).as_bytes(), data, b"\nendstream"].concat()
}

/// A4 pages, each with `keys`. The `others` are numbered from 3, and those named in `resources` can be drawn.
pub(crate) fn pdf_file(contents: &[Vec<u8>], keys: &str, resources: &str, others: &[Vec<u8>]) -> Vec<u8> {
    let first = 3 + others.len();
    let kids: String = (0..contents.len()).map(|at| format!("{} 0 R ", first + 2 * at)).collect();
    let shared = format!("/MediaBox [0 0 595 842] /Resources << {FONTS} {resources} >>");
    let tree = format!("<< /Type /Pages /Kids [{kids}] /Count {} {shared} >>", contents.len());
    let mut objects = vec![b"<< /Type /Catalog /Pages 2 0 R >>".to_vec(), tree.into_bytes()];
    objects.extend_from_slice(others);
    for content in contents {
        let page = format!("<< /Type /Page /Parent 2 0 R /Contents {} 0 R {keys} >>", objects.len() + 2);
        objects.extend([page.into_bytes(), content.clone()]);
    }
    let (mut file, mut offsets) = (b"%PDF-1.4\n".to_vec(), String::new());
    for (at, object) in objects.iter().enumerate() {
        offsets += &format!("{:010} 00000 n \n", file.len());
        file.extend([format!("{} 0 obj\n", at + 1).as_bytes(), object, b"\nendobj\n"].concat());
    }
    let (size, start) = (objects.len() + 1, file.len());
    let trailer = format!("trailer\n<< /Size {size} /Root 1 0 R >>\nstartxref\n{start}\n%%EOF\n");
    file.extend(format!("xref\n0 {size}\n0000000000 65535 f \n{offsets}{trailer}").into_bytes());
    file
}
