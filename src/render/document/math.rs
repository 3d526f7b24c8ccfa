//! Typesets a formula. The HTML uses no math font, since few machines have one.

use super::html::escaped;
use crate::expr::{Operator, Term};

/// On one line, with the signs of print.
pub(super) fn in_line(term: &Term) -> String {
    let named = term.clone().rewritten(&mut |term| match term {
        Term::Name(name) if name == "pi" => Term::Name("π".to_owned()),
        Term::Call(name, arguments) if name == "sqrt" => Term::Call("√".to_owned(), arguments),
        term => term,
    });
    named.to_string().replace(" * ", " × ").replace(" - ", " − ")
}

/// A short symbol's suffix is its subscript: `S_limit`. A longer name is left as the pack spells it.
fn subscripted(name: &str) -> (&str, &str) {
    match name.split_once('_') {
        Some((symbol, suffix)) if (symbol.len() == 1 || symbol == symbol.to_uppercase()) && !suffix.contains('_') => {
            (symbol, suffix)
        }
        _ => (if name == "pi" { "π" } else { name }, ""),
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Height {
    Base,
    Raised,
    Lowered,
}

/// On one line, with exponents raised and subscripts lowered.
pub(super) fn pieces(term: &Term) -> Vec<(String, Height)> {
    let base = |text: &str| vec![(text.to_owned(), Height::Base)];
    let part = |term: &Term, bracketed: bool| {
        if bracketed { [base("("), pieces(term), base(")")].concat() } else { pieces(term) }
    };
    match term {
        Term::Number(number) => base(&number.to_string()),
        Term::Name(name) => match subscripted(name) {
            (symbol, "") => base(symbol),
            (symbol, suffix) => vec![(symbol.to_owned(), Height::Base), (suffix.to_owned(), Height::Lowered)],
        },
        Term::Negative(inner) => [base("−"), part(inner, inner.binding() <= term.binding())].concat(),
        Term::Binary(Operator::Power, left, right) => {
            [part(left, term.brackets(left, right).0), vec![(in_line(right), Height::Raised)]].concat()
        }
        Term::Binary(operator, left, right) => {
            let brackets = term.brackets(left, right);
            [part(left, brackets.0), base(sign(*operator)), part(right, brackets.1)].concat()
        }
        Term::Call(name, arguments) => {
            let arguments = arguments.iter().map(pieces).collect::<Vec<_>>().join(&(", ".to_owned(), Height::Base));
            [base(if name == "sqrt" { "√" } else { name }), base("("), arguments, base(")")].concat()
        }
    }
}

fn sign(operator: Operator) -> &'static str {
    match operator {
        Operator::Add => " + ",
        Operator::Subtract => " − ",
        Operator::Divide => " / ",
        _ => " × ",
    }
}

pub(super) fn html(term: &Term) -> String {
    typeset(term, true)
}

fn typeset(term: &Term, stacks: bool) -> String {
    let part = |term: &Term, bracketed: bool| {
        if bracketed { format!("({})", typeset(term, stacks)) } else { typeset(term, stacks) }
    };
    match term {
        Term::Number(number) => number.to_string(),
        Term::Name(name) if !name.starts_with(char::is_alphabetic) => escaped(name),
        Term::Name(name) => match subscripted(name) {
            (symbol, "") => format!("<var>{}</var>", escaped(symbol)),
            (symbol, suffix) => format!("<var>{}<sub>{}</sub></var>", escaped(symbol), escaped(suffix)),
        },
        Term::Negative(inner) => format!("−{}", part(inner, inner.binding() <= term.binding())),
        Term::Binary(Operator::Divide, top, bottom) if stacks => {
            format!(
                "<span class=\"fraction\"><span>{}</span><span>{}</span></span>",
                part(top, false),
                part(bottom, false)
            )
        }
        Term::Binary(Operator::Power, base, exponent) => {
            format!("{}<sup>{}</sup>", part(base, base.binding() <= term.binding()), typeset(exponent, false))
        }
        Term::Binary(operator, left, right) => {
            let sign = sign(*operator);
            let brackets = term.brackets(left, right);
            format!("{}{sign}{}", part(left, brackets.0), part(right, brackets.1))
        }
        Term::Call(name, arguments) => {
            let arguments =
                arguments.iter().map(|term| typeset(term, stacks && name != "sqrt")).collect::<Vec<_>>().join(", ");
            match name.as_str() {
                "sqrt" => format!("<span class=\"root\">√<span>{arguments}</span></span>"),
                "log10" => format!("log<sub>10</sub>({arguments})"),
                "sum" => format!("Σ({arguments})"),
                name => format!("{}({arguments})", escaped(name)),
            }
        }
    }
}
