//! What a column of a table may be.

use super::field::Field;
use super::vocabulary::Meaning;
use crate::pack::Input;

#[derive(Clone)]
pub(super) enum Role<'p> {
    Name,
    Radio,
    Input(Field<'p>),
    /// A printed result, with the claims that it may be.
    Claim(Vec<&'p str>),
    /// How many chains, ports or carriers transmit.
    Count,
    /// Something on top of the power.
    Rise(Rise),
    /// Words, which may have a figure among them.
    Remark,
    /// It does not affect the exposure.
    Harmless,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Rise {
    Decibels,
    Percent,
    Factor,
}

impl Rise {
    pub fn in_decibels(self, number: f64) -> f64 {
        let decibels = match self {
            Self::Decibels => number,
            Self::Percent => 10.0 * (1.0 + number / 100.0).log10(),
            Self::Factor => 10.0 * number.log10(),
        };
        decibels.max(0.0)
    }
}

pub(super) struct Column<'p> {
    pub heading: String,
    pub meaning: Meaning<'p>,
    /// Those that its heading names.
    pub choices: Vec<(&'p Input, f64)>,
    /// The likeliest first. With more than one, the column is in doubt.
    pub roles: Vec<Role<'p>>,
}

impl<'p> Role<'p> {
    pub fn field(&self) -> Option<&Field<'p>> {
        if let Self::Input(field) = self { Some(field) } else { None }
    }

    /// As an answer to "what is this column?".
    pub fn meaning(&self) -> String {
        match self {
            Self::Name => "a name".to_owned(),
            Self::Radio => "the radio".to_owned(),
            Self::Input(field) if field.is_share => {
                format!("{} as a share (0.5) or one part in so many (2)", field.input().name)
            }
            Self::Input(field) => field.key() + &field.suffix,
            Self::Claim(_) => "a result".to_owned(),
            Self::Count => "a number of chains".to_owned(),
            Self::Rise(Rise::Decibels) => "decibels on top of the power".to_owned(),
            Self::Rise(Rise::Percent) => "a percentage on top of the power".to_owned(),
            Self::Rise(Rise::Factor) => "a factor on the power".to_owned(),
            Self::Remark | Self::Harmless => "not relevant".to_owned(),
        }
    }

    /// What `--column` takes for it.
    pub fn key(&self) -> String {
        match self {
            Self::Name => "name".to_owned(),
            Self::Radio => "radio".to_owned(),
            Self::Input(field) if field.is_share => format!("{} in shares", field.input().name),
            Self::Input(field) => field.key(),
            Self::Claim(claims) => format!("claimed.{}", claims[0]),
            Self::Count => "count".to_owned(),
            Self::Rise(Rise::Decibels) => "rise in dB".to_owned(),
            Self::Rise(Rise::Percent) => "rise in %".to_owned(),
            Self::Rise(Rise::Factor) => "factor".to_owned(),
            Self::Remark | Self::Harmless => "ignore".to_owned(),
        }
    }
}

impl Field<'_> {
    fn key(&self) -> String {
        let unit = self.usual.1.map(|unit| &unit.symbol).filter(|symbol| !symbol.is_empty());
        self.input().name.clone() + &unit.map(|unit| format!(" in {unit}")).unwrap_or_default()
    }
}

impl<'p> Column<'p> {
    pub fn fields(&self) -> impl Iterator<Item = &Field<'p>> {
        self.roles.iter().filter_map(Role::field)
    }

    pub fn may_be_claim(&self) -> bool {
        self.roles.iter().any(|role| matches!(role, Role::Claim(_)))
    }

    /// The input that it is under every one of its roles, if there is one.
    pub fn certain_field(&self) -> Option<&Field<'p>> {
        self.roles.first()?.field().filter(|_| self.roles.iter().all(|role| role.field().is_some()))
    }
}
