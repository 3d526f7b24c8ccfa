//! YAML as it arrives from a mail or a chat: with no-break spaces, or inside a Markdown fence.
//!
//! The text is mended in place, so each line keeps its number and each character its column.

use std::ops::Range;

use super::error::{Place, Problem, Source};
use super::yaml::{self, Node};

/// Parses a file that a person wrote.
pub(crate) fn parse(name: &str, text: &str) -> Result<Node, Problem> {
    let mended = with_plain_spaces(text);
    let parsed = yaml::parse(&Source::new(name, &mended));
    if parsed.as_ref().is_ok_and(Node::is_map) {
        return parsed;
    }
    if let Some(fenced) = fenced(name, &mended)? {
        return yaml::parse(&Source::new(name, fenced));
    }
    // A no-break space may be all that keeps a colon within a value.
    let as_written = (mended != text).then(|| yaml::parse(&Source::new(name, text)));
    as_written.filter(|node| node.as_ref().is_ok_and(Node::is_map)).unwrap_or(parsed)
}

/// Other kinds of space become plain ones where YAML needs one. Between two words they are part of the value.
fn with_plain_spaces(text: &str) -> String {
    let is_odd = |c: char| c.is_whitespace() && !c.is_ascii();
    let (mut mended, mut rest) = (String::with_capacity(text.len()), text);
    while let Some(at) = rest.find(is_odd) {
        let (before, from) = rest.split_at(at);
        mended.push_str(before);
        let (spaces, after) = from.split_at(from.find(|c| !is_odd(c) && c != ' ').unwrap_or(from.len()));
        let last = mended.trim_end_matches(' ').chars().next_back().unwrap_or('\n');
        if "\n:-,[{".contains(last) || after.is_empty() || after.starts_with(['\n', '#', ']', '}']) {
            mended.extend(spaces.chars().map(|_| ' '));
        } else {
            mended.push_str(spaces);
        }
        rest = after;
    }
    mended + rest
}

/// The text with every line outside its YAML fence left empty. Nothing if it has no such fence.
fn fenced(name: &str, text: &str) -> Result<Option<String>, Problem> {
    let lines: Vec<_> = text.split('\n').collect();
    let only = |block: &Range<usize>| {
        let kept = lines.iter().enumerate().map(|(index, line)| if block.contains(&index) { *line } else { "" });
        kept.collect::<Vec<_>>().join("\n")
    };
    let place = |line: usize| {
        let start = lines[..line].iter().map(|line| line.len() + 1).sum();
        Place::Span(Source::new(name, text), start..start + lines[line].len())
    };
    let blocks = blocks(&lines);
    let is_yaml = |(language, block): &&(String, Range<usize>)| match language.as_str() {
        "yaml" | "yml" | "json" => true,
        _ => blocks.len() == 1 || lines[block.clone()].iter().any(|line| is_entry(line)),
    };
    let mut found = blocks.iter().filter(is_yaml).map(|(_, block)| block);
    // An entry above the fence shows that the fence is within a value, in a file that has some other fault.
    let Some(block) = found.next().filter(|block| !lines[..block.start].iter().any(|line| is_entry(line))) else {
        return Ok(None);
    };
    // What is left out could be a transmitter that fails.
    if let Some(second) = found.next() {
        let problem = Problem::new("the text holds a second block of YAML", "keep one block, or join them");
        return Err(problem.at(&place(second.start - 1)));
    }
    if let Some(line) = (block.end..lines.len()).find(|&line| is_entry(lines[line])) {
        let problem = Problem::new("this entry is outside the fence", "move it inside, or remove it");
        return Err(problem.at(&place(line)));
    }
    Ok(Some(only(block)))
}

/// Each fenced block's language and lines. One that is never closed runs to the end.
fn blocks(lines: &[&str]) -> Vec<(String, Range<usize>)> {
    let is_fence = |&line: &usize| ["```", "~~~"].iter().any(|fence| lines[line].trim_start().starts_with(fence));
    let fences: Vec<_> = (0..lines.len()).filter(is_fence).collect();
    let block = |ends: &[usize]| {
        let language = lines[ends[0]].trim_start().trim_start_matches(['`', '~']).split_whitespace().next();
        (language.unwrap_or_default().to_lowercase(), ends[0] + 1..ends.get(1).copied().unwrap_or(lines.len()))
    };
    fences.chunks(2).map(block).collect()
}

/// Whether a line begins with a key of these files, which are in lower case as the first word of a sentence is not.
fn is_entry(line: &str) -> bool {
    let key = line.trim_start_matches([' ', '-', '{']).split_once(':').filter(|(_, value)| !value.starts_with('/'));
    key.map(|(key, _)| key.trim_matches('"'))
        .is_some_and(|key| !key.is_empty() && key.chars().all(|c| c.is_ascii_lowercase() || c == '_'))
}
