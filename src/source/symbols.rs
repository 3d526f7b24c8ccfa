//! The characters that symbol fonts draw in place of letters, and the marks of lists.

/// Adobe's Symbol encoding, from 0x20 and from 0xA0. The pieces of tall brackets are blank but for their tops.
const SYMBOL_LOW: &str =
    " !∀#∃%&∋()*+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλµνοπθρστυϖωξψζ{|}~";
const SYMBOL_HIGH: &str =
    "€ϒ′≤/∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…|—↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√·¬∧∨⇔⇐⇑⇒⇓◊〈®©™∑(  [  {    〉∫∫  )  ]  }  ";

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum SymbolFont {
    Symbol,
    Wingdings,
    Wingdings2,
}

impl SymbolFont {
    pub fn named(name: &str) -> Option<Self> {
        let name = name.rsplit('+').next().unwrap_or(name).to_lowercase().replace([' ', '-', '"', '\''], "");
        match name.strip_prefix("wingdings") {
            Some(rest) if rest.starts_with('2') => Some(Self::Wingdings2),
            Some(_) => Some(Self::Wingdings),
            None => name.starts_with("symbol").then_some(Self::Symbol),
        }
    }

    fn character(self, code: u8) -> Option<char> {
        Some(match (self, code) {
            (_, ..=0x20) => ' ',
            (Self::Symbol, ..0xa0) => SYMBOL_LOW.chars().nth(usize::from(code - 0x20))?,
            (Self::Symbol, _) => SYMBOL_HIGH.chars().nth(usize::from(code - 0xa0))?,
            (Self::Wingdings, 0x6f..=0x72 | 0xa8) | (Self::Wingdings2, 0x2a | 0x30 | 0x35 | 0xa3) => '☐',
            (Self::Wingdings, 0x78 | 0xfd) | (Self::Wingdings2, 0x51 | 0x53 | 0x54) => '☒',
            (Self::Wingdings, 0xfe) | (Self::Wingdings2, 0x52) => '☑',
            (Self::Wingdings, 0xfc) | (Self::Wingdings2, 0x50) => '✓',
            (Self::Wingdings, 0xfb) | (Self::Wingdings2, 0x4f) => '✗',
            (Self::Wingdings, 0x6e) => '■',
            (Self::Wingdings, 0xe0 | 0xe8) => '→',
            _ => '•',
        })
    }
}

/// Word keeps a symbol font's codes at U+F000 and up.
pub(super) fn is_private(c: char) -> bool {
    ('\u{f020}'..='\u{f0ff}').contains(&c)
}

/// What a person sees where `c` is set in `font`.
pub(super) fn seen(c: char, font: Option<SymbolFont>) -> char {
    let code = c as u8;
    let font = match font {
        Some(font) if is_private(c) || c <= 'ÿ' => font,
        // In Symbol these codes are a card suit and pieces of brackets, which are far rarer than check boxes.
        None if is_private(c) && matches!(code, 0xa7 | 0xa8 | 0xfb..=0xfe) => SymbolFont::Wingdings,
        None if is_private(c) => SymbolFont::Symbol,
        _ => return c,
    };
    font.character(code).unwrap_or(c)
}

/// Such as `•`, `2.`, `(a)` and `iv)`.
pub(super) fn is_list_mark(word: &str) -> bool {
    let count = word.strip_suffix([')', '.']).map(|count| count.trim_start_matches('('));
    let is_count = |count: &str| {
        let is_number = |part: &str| (1..=2).contains(&part.len()) && part.bytes().all(|it| it.is_ascii_digit());
        count.split('.').all(is_number) || count.len() == 1 || ["ii", "iii", "iv", "vi"].contains(&count)
    };
    count.is_some_and(is_count) || word.chars().count() == 1 && word.contains(|c| "•·▪■●○◆◇➢➤►-–*☐☑☒✓".contains(c))
}
