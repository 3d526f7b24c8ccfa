//! A formula as it is printed, and its forms as plain text, MathML and Word's OMML.

use crate::base::text::escaped;
use crate::expr::{Operator, Term};

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Math {
    Row(Vec<Math>),
    /// A symbol and its subscript.
    Variable(String, String),
    Number(String),
    /// With the spaces that plain text needs.
    Sign(&'static str),
    /// Upright: a function, a unit or words.
    Word(String),
    Fraction(Box<[Math; 2]>),
    Power(Box<[Math; 2]>),
    Root(Box<Math>),
    Bracketed(Box<Math>),
}

impl Math {
    /// What follows the first underscore is the subscript.
    pub fn symbol(text: &str) -> Self {
        let (base, subscript) = text.split_once('_').unwrap_or((text, ""));
        Self::Variable(base.to_owned(), subscript.to_owned())
    }

    pub fn figure(text: impl AsRef<str>) -> Self {
        Self::Number(text.as_ref().replace('-', "−"))
    }

    pub fn with_unit(self, unit: &str) -> Self {
        if unit.is_empty() { self } else { Self::Row(vec![self, Self::Word(format!(" {unit}"))]) }
    }

    pub fn equals(self, other: Self) -> Self {
        Self::Row(vec![self, Self::Sign(" = "), other])
    }

    /// `name` typesets each name in the term.
    pub fn of(term: &Term, name: &dyn Fn(&str) -> Self) -> Self {
        let whole = |term: &Term| Self::of(term, name);
        let part = |term: &Term, is_bracketed: bool| if is_bracketed { whole(term).bracketed() } else { whole(term) };
        match term {
            Term::Number(number) => Self::figure(number.to_string()),
            Term::Quantity(number, unit) => whole(&Term::Number(*number)).with_unit(unit),
            Term::Name(own) if own == "pi" => Self::symbol("π"),
            Term::Name(own) if own == "none" => Self::Word(own.clone()),
            Term::Name(own) => name(own),
            Term::Negative(inner) => Self::Row(vec![Self::Sign("−"), part(inner, inner.binding() < 2)]),
            Term::Binary(Operator::Divide, top, bottom) => Self::Fraction([whole(top), whole(bottom)].into()),
            Term::Binary(Operator::Power, base, exponent) => {
                // Σ(x)² would read as a sum of squares.
                let is_sum = matches!(&**base, Term::Call(function, _) if function == "sum");
                Self::Power(
                    [part(base, is_sum || base.binding() <= term.binding()), whole(exponent).on_one_line()].into(),
                )
            }
            Term::Binary(operator, left, right) => {
                let sign = match operator {
                    Operator::Add => " + ",
                    Operator::Subtract => " − ",
                    _ => "·",
                };
                let brackets = term.brackets(left, right);
                Self::Row(vec![part(left, brackets.0), Self::Sign(sign), part(right, brackets.1)])
            }
            Term::Call(function, arguments) => Self::call(function, arguments.iter().map(whole).collect()),
        }
    }

    fn call(function: &str, mut arguments: Vec<Self>) -> Self {
        let name = match function {
            "sqrt" if arguments.len() == 1 => return Self::Root(arguments.remove(0).into()),
            "log10" => "log₁₀",
            "sum" => "Σ",
            "first_given" => "first known",
            "max_given" => "highest known",
            "min_given" => "lowest known",
            name => name,
        };
        let listed = arguments.into_iter().flat_map(|argument| [Self::Sign(", "), argument]).skip(1);
        Self::Row(vec![Self::Word(name.to_owned()), Self::Row(listed.collect()).bracketed()])
    }

    /// A stacked fraction is too small to read in an exponent.
    fn on_one_line(self) -> Self {
        let Self::Fraction(parts) = self else { return self };
        let [top, bottom] =
            parts.map(|part| if matches!(part, Self::Row(_) | Self::Fraction(_)) { part.bracketed() } else { part });
        Self::Row(vec![top, Self::Sign("/"), bottom])
    }

    fn bracketed(self) -> Self {
        Self::Bracketed(self.into())
    }

    pub fn plain(&self) -> String {
        let tight = |part: &Self| match part {
            Self::Row(parts) if !matches!(parts[..], [Self::Word(_), Self::Bracketed(_)]) => {
                format!("({})", part.plain())
            }
            Self::Fraction(_) => format!("({})", part.plain()),
            _ => part.plain(),
        };
        match self {
            Self::Row(parts) => {
                let is_product = parts.contains(&Self::Sign("·"));
                let part = |part: &Self| {
                    if is_product && matches!(part, Self::Fraction(_)) { tight(part) } else { part.plain() }
                };
                parts.iter().map(part).collect()
            }
            Self::Variable(base, subscript) => format!("{base}{subscript}"),
            Self::Number(text) | Self::Word(text) => text.clone(),
            Self::Sign(sign) => (*sign).to_owned(),
            Self::Fraction(parts) => {
                let is_product = matches!(&parts[0], Self::Row(top) if top.contains(&Self::Sign("·")));
                format!("{}/{}", if is_product { parts[0].plain() } else { tight(&parts[0]) }, tight(&parts[1]))
            }
            Self::Power(parts) if parts[1] == Self::Number("2".into()) => format!("{}²", parts[0].plain()),
            Self::Power(parts) => format!("{}^{}", parts[0].plain(), tight(&parts[1])),
            Self::Root(inner) if matches!(**inner, Self::Power(_)) => format!("√({})", inner.plain()),
            Self::Root(inner) => format!("√{}", tight(inner)),
            Self::Bracketed(inner) => format!("({})", inner.plain()),
        }
    }

    pub(super) fn mathml(&self) -> String {
        let element = |tag: &str, parts: &[Self]| {
            format!("<{tag}>{}</{tag}>", parts.iter().map(Self::mathml).collect::<String>())
        };
        // MathML trims a plain space.
        let word = |text: &str| format!("<mtext>{}</mtext>", escaped(text).replace(' ', "\u{a0}"));
        match self {
            Self::Row(parts) => element("mrow", parts),
            Self::Variable(base, subscript) if subscript.is_empty() => format!("<mi>{}</mi>", escaped(base)),
            Self::Variable(base, subscript) => format!("<msub><mi>{}</mi>{}</msub>", escaped(base), word(subscript)),
            Self::Number(text) => format!("<mn>{}</mn>", escaped(text)),
            Self::Sign("/") => "<mo lspace=\"0\" rspace=\"0\" stretchy=\"false\">/</mo>".to_owned(),
            Self::Sign(sign) => format!("<mo>{}</mo>", escaped(sign.trim())),
            Self::Word(text) => word(text),
            Self::Fraction(parts) => element("mfrac", &**parts),
            Self::Power(parts) => element("msup", &**parts),
            Self::Root(inner) => format!("<msqrt>{}</msqrt>", inner.mathml()),
            Self::Bracketed(inner) => format!("<mrow><mo>(</mo>{}<mo>)</mo></mrow>", inner.mathml()),
        }
    }

    pub(super) fn omml(&self) -> String {
        let run = |text: &str, is_upright: bool| {
            let style = if is_upright { "<m:rPr><m:nor/></m:rPr>" } else { "" };
            let font = r#"<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>"#;
            format!(r#"<m:r>{style}{font}<m:t xml:space="preserve">{}</m:t></m:r>"#, escaped(text))
        };
        let letter = |base: &str| run(base, base.chars().count() > 1);
        match self {
            Self::Row(parts) => parts.iter().map(Self::omml).collect(),
            Self::Variable(base, subscript) if subscript.is_empty() => letter(base),
            Self::Variable(base, subscript) => {
                format!("<m:sSub><m:e>{}</m:e><m:sub>{}</m:sub></m:sSub>", letter(base), run(subscript, true))
            }
            Self::Number(text) => run(text, false),
            Self::Sign(sign) => run(sign.trim(), false),
            Self::Word(text) => run(text, true),
            Self::Fraction(parts) => {
                format!("<m:f><m:num>{}</m:num><m:den>{}</m:den></m:f>", parts[0].omml(), parts[1].omml())
            }
            Self::Power(parts) => {
                format!("<m:sSup><m:e>{}</m:e><m:sup>{}</m:sup></m:sSup>", parts[0].omml(), parts[1].omml())
            }
            Self::Root(inner) => {
                format!(
                    r#"<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{}</m:e></m:rad>"#,
                    inner.omml()
                )
            }
            Self::Bracketed(inner) => format!("<m:d><m:e>{}</m:e></m:d>", inner.omml()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::error::Place;

    #[test]
    fn plain_text_keeps_the_order_of_operations() {
        for (formula, printed) in [
            ("a / (4 * pi * R^2)", "a/(4·π·R²)"),
            ("(a + b) / c * d", "((a + b)/c)·d"),
            ("a / b / c", "(a/b)/c"),
            ("a - (b - c)", "a − (b − c)"),
            ("(d / 20)^(x + 1)", "(d/20)^(x + 1)"),
            ("(-a)^2 + sqrt(a * b)", "(−a)² + √(a·b)"),
            ("sum(a)^2 / sum(a^2)", "(Σ(a))²/Σ(a²)"),
            ("max(P_th, 5 mW)", "max(Pth, 5 mW)"),
        ] {
            assert_eq!(Math::of(&Term::parse(formula, &Place::named("")).unwrap(), &Math::symbol).plain(), printed);
        }
    }
}
