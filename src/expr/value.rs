//! A number that may be unknown, and knows why.

/// A set of bits that flows through every formula with the value: which inputs it lacks, and which unverified clauses
/// and house rules it rests on. Carrying them costs one `or` per operation and no allocation.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Marks(u64);

impl Marks {
    pub const MOST_NEEDED: usize = 16;
    pub const MOST_OPTIONAL: usize = 31;
    pub const CLEAR: Self = Self(0);
    /// The pack says that there is no value.
    pub const NONE: Self = Self(1 << 47);
    /// The value rests on a clause that a user has changed.
    pub const HOUSE_RULE: Self = Self(1 << 63);
    const NEEDED: u64 = (1 << Self::MOST_NEEDED) - 1;
    const UNKNOWN: u64 = (1 << 48) - 1;

    pub fn needed_input(index: usize) -> Option<Self> {
        (index < Self::MOST_NEEDED).then(|| Self(1 << index))
    }

    pub fn optional_input(index: usize) -> Option<Self> {
        (index < Self::MOST_OPTIONAL).then(|| Self(1 << (Self::MOST_NEEDED + index)))
    }

    /// Past fifteen, clauses share bits: a warning may then name too many, but never too few.
    pub fn unverified_clause(index: usize) -> Self {
        Self(1 << (48 + index % 15))
    }

    #[inline]
    pub fn is_known(self) -> bool {
        self.0 & Self::UNKNOWN == 0
    }

    /// Unknown only for want of inputs that the user should give.
    #[inline]
    pub fn is_missing_input(self) -> bool {
        !self.is_known() && self.0 & Self::UNKNOWN & !Self::NEEDED == 0
    }

    #[inline]
    pub fn is_unverified(self) -> bool {
        self.0 & !(Self::UNKNOWN | Self::HOUSE_RULE.0) != 0
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }
}

impl std::ops::BitOr for Marks {
    type Output = Self;

    #[inline]
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

/// Conditions are values too: 1 for true and 0 for false. A choice is its place in the list of choices.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Value {
    pub number: f64,
    pub marks: Marks,
}

impl Value {
    pub const NONE: Self = Self::unknown(Marks::NONE);

    #[inline]
    pub const fn known(number: f64) -> Self {
        Self { number, marks: Marks::CLEAR }
    }

    #[inline]
    pub const fn unknown(marks: Marks) -> Self {
        Self { number: f64::NAN, marks }
    }

    #[inline]
    pub fn truth(holds: bool) -> Self {
        Self::known(f64::from(u8::from(holds)))
    }

    #[inline]
    pub fn marked(self, marks: Marks) -> Self {
        Self { number: self.number, marks: self.marks | marks }
    }

    #[inline]
    pub fn get(self) -> Option<f64> {
        self.marks.is_known().then_some(self.number)
    }

    #[inline]
    pub fn is_true(self) -> bool {
        self.get() == Some(1.0)
    }

    #[inline]
    pub fn is_false(self) -> bool {
        self.get() == Some(0.0)
    }

    /// The greater of two values; unknown if either is.
    pub fn max(self, other: Self) -> Self {
        let marks = self.marks | other.marks;
        if marks.is_known() { Self { number: self.number.max(other.number), marks } } else { Self::unknown(marks) }
    }
}
