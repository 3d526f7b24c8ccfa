//! The text that a cell or a line of Markdown shows.

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

use crate::source::rich::{self, Font, Run};

/// Put before the text, so that `- 5` and `> 20` are no list and no quotation.
const LEAD: &str = "a ";
const PLAIN_TAGS: [&str; 15] =
    ["a", "b", "i", "u", "p", "em", "strong", "code", "span", "font", "small", "sub", "mark", "ins", "center"];

/// The text without its markup, and whether all of it is struck out.
pub(super) fn plain(markdown: &str) -> (String, bool) {
    let markdown = markdown.trim();
    if !markdown.contains(['*', '_', '~', '`', '[', '<', '&', '\\']) {
        return (markdown.to_owned(), false);
    }
    let source = format!("{LEAD}{markdown}");
    let (mut runs, mut font) = (Vec::new(), Font::default());
    let options = Options::ENABLE_STRIKETHROUGH | Options::ENABLE_OLD_FOOTNOTES;
    for (event, range) in Parser::new_ext(&source, options).into_offset_iter() {
        let written = &source[range.clone()];
        let text = match &event {
            Event::Text(text) if range.start == 0 => text.strip_prefix(LEAD).unwrap_or_default(),
            Event::Text(text) | Event::Code(text) => text,
            Event::FootnoteReference(label) => {
                runs.push(Run { text: label.to_string(), font: Some(Font { is_raised: true, ..font }) });
                ""
            }
            Event::Start(Tag::Strikethrough) | Event::End(TagEnd::Strikethrough) if written.starts_with("~~") => {
                font.is_struck = matches!(event, Event::Start(_));
                ""
            }
            // Two ranges such as `1~2, 5~6` strike nothing, and the product `2*3*4` is not 234.
            Event::Start(Tag::Strikethrough) | Event::End(TagEnd::Strikethrough) => "~",
            Event::Start(Tag::Emphasis) | Event::End(TagEnd::Emphasis) => {
                let is_in_word = source[..range.start].ends_with(|c: char| c.is_alphanumeric() || c == ')');
                if is_in_word { &written[..1] } else { "" }
            }
            Event::InlineHtml(tag) => html(tag, &mut font),
            _ => "",
        };
        runs.push(Run { text: text.to_owned(), font: Some(font) });
    }
    let (text, is_struck) = rich::flatten(&runs, Font::default());
    (text.trim().to_owned(), is_struck)
}

/// What a tag shows. One that is not known may be text, such as `<LOD>`.
fn html<'a>(tag: &'a str, font: &mut Font) -> &'a str {
    let name = tag.trim_start_matches(['<', '/']).split([' ', '/', '>']).next().unwrap_or_default().to_lowercase();
    let opens = !tag.starts_with("</");
    match name.as_str() {
        "br" => return "\n",
        "sup" => font.is_raised = opens,
        "sub" => font.is_shifted = opens,
        "s" | "del" | "strike" => font.is_struck = opens,
        name if PLAIN_TAGS.contains(&name) => {}
        _ => return tag,
    }
    ""
}
