//! Tells a document from a device file, by its name's ending or else by its content.

use crate::base::encoding;
use crate::base::error::Problem;

/// The key that every device file has.
const LIST_KEY: &str = "transmitters";

pub(super) fn ending(name: &str) -> String {
    name.rsplit_once('.').map(|(_, ending)| ending.to_lowercase()).unwrap_or_default()
}

pub(super) fn other_format(what: &str, better: &str) -> Problem {
    Problem::new(format!("this is {what}, which cannot be read"), format!("open it, and save it as {better}"))
}

/// Why a file is not read as text.
pub(super) fn refusal(start: &[u8]) -> Option<Problem> {
    const PICTURES: [&[u8]; 5] = [b"\x89PNG", b"\xff\xd8\xff", b"GIF8", b"II*\0", b"MM\0*"];
    if PICTURES.iter().any(|magic| start.starts_with(magic))
        || start.starts_with(b"RIFF") && start.get(8..12) == Some(b"WEBP")
    {
        let mend = "use the original table or report, or make a PDF with text from it with an OCR program";
        return Some(Problem::new("this is a picture, and its text cannot be read", mend));
    }
    let head = String::from_utf8_lossy(&start[..start.len().min(1024)]);
    let what = if head.trim_start().starts_with("{\\rtf") {
        "a Rich Text document (.rtf)"
    } else if head.contains("MIME-Version:") && head.contains("multipart/related") {
        "a web archive (.mht)"
    } else if head.contains("progid=\"Word.Document\"") {
        "a Word XML document"
    } else {
        return None;
    };
    Some(other_format(what, ".docx or PDF"))
}

pub(super) fn is_document(name: &str, start: &[u8]) -> bool {
    let is_named_as_text = match ending(name).as_str() {
        "csv" | "tsv" | "xlsx" | "xls" | "ods" | "pdf" | "docx" | "html" | "htm" => return true,
        "yaml" | "yml" | "json" => return false,
        ending => ["md", "markdown", "txt"].contains(&ending),
    };
    let start = encoding::encoding_of(start).decode_with_bom_removal(start).0;
    let is_content = |line: &&str| !line.is_empty() && !line.starts_with(['#', '`', '~']) && *line != "---";
    let lines: Vec<&str> = start.split(['\n', '\r']).map(str::trim).filter(is_content).collect();
    if lines.first().is_some_and(|line| opens_json(line)) || has_device_list(&lines) {
        return false;
    }
    let is_row = |line: &&str| line.contains([',', ';', '\t', '|']) && !line.contains(": ");
    let has_figure = |line: &&str| line.contains(|c: char| c.is_ascii_digit());
    is_named_as_text || !is_other_yaml(&lines) && lines.iter().any(|line| is_row(line) || has_figure(line))
}

/// A bracket may also open a title or a link.
fn opens_json(line: &str) -> bool {
    let opens_item = |rest: &str| !rest.trim_start().starts_with(char::is_alphanumeric);
    line.starts_with('{') || line.strip_prefix('[').is_some_and(opens_item)
}

/// The key and the value of a line such as `gain: 2 dBi`, where the key is one word.
fn entry(line: &str) -> Option<(&str, &str)> {
    let (key, value) = line.split_once(':')?;
    let key = key.trim().trim_matches(['"', '\'']);
    let is_word = !key.is_empty() && key.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    is_word.then(|| (key, value.split('#').next().unwrap_or_default().trim()))
}

fn is_lower_case(key: &str) -> bool {
    !key.contains(char::is_uppercase)
}

fn has_device_list(lines: &[&str]) -> bool {
    lines.iter().enumerate().any(|(index, line)| {
        let Some((key, value)) = entry(line) else { return false };
        let is_near = || key.len() < 20 && strsim::damerau_levenshtein(&key.to_lowercase(), LIST_KEY) <= 3;
        let next = lines.get(index + 1).copied().unwrap_or_default();
        let item = next.trim_start_matches('-').trim_start();
        let is_mapping = item.starts_with('{') || entry(item).is_some_and(|(key, _)| is_lower_case(key));
        let holds_mappings = value.starts_with(['[', '{']) || value.is_empty() && is_mapping;
        key == LIST_KEY || holds_mappings && (is_near() || is_lower_case(key) && next.starts_with('-'))
    })
}

/// A device file that lacks its list. Lines that give several quantities are labels and values.
fn is_other_yaml(lines: &[&str]) -> bool {
    let is_quantity = |value: &str| {
        value.trim_start_matches(['-', '+']).starts_with(|c: char| c.is_ascii_digit())
            && value.ends_with(char::is_alphabetic)
    };
    let entries = || lines.iter().filter_map(|line| entry(line.trim_start_matches('-')));
    2 * entries().filter(|(key, _)| is_lower_case(key)).count() > lines.len()
        && entries().filter(|(_, value)| is_quantity(value)).count() < 2
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn device_files_stay_device_files() {
        for text in [
            "transmitters:\n  - frequency: 2480 MHz\n    power: 8 dBm",
            "Here it is, at last\n```yaml\ntransmitters:\n  - {frequency: 2480 MHz, power: 8 dBm}\n```",
            "```json\n{\"transmitters\": []}\n```",
            "transmiters:\n\u{a0}\u{a0}-\u{a0}frequency: 2480 MHz\n\u{a0}\u{a0}\u{a0}\u{a0}power: 8 dBm",
            "Transmitter: [{frequency: 2480 MHz, power: 8 dBm}]",
            "radios:\n- frequency: 2480 MHz\n  power: 8 dBm",
        ] {
            for name in ["standard input", "pasted.txt", "pasted.md"] {
                assert!(!is_document(name, text.as_bytes()), "{name}: {text}");
            }
        }
        assert!(!is_document("standard input", b"name: Model 3\nrules: d04"));
        assert!(!is_document("standard input", b""));
        assert!(!is_document("a.yaml", b"a,b\n1,2"));
    }

    #[test]
    fn tables_and_labelled_values_are_documents() {
        for text in [
            "a,b\n1,2",
            "Mode   Power\nBLE    8",
            "Frequency: 2480 MHz\nPower: 8 dBm",
            "frequency: 2480 MHz\npower: 8 dBm",
            "[Annex A]\nTransmitters:\n- BLE: 2480 MHz",
            "transmitters are listed here:\n| a | b |\n| 1 | 2 |",
        ] {
            assert!(is_document("standard input", text.as_bytes()), "{text}");
        }
    }
}
