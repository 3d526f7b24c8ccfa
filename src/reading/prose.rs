//! Finds the figures in a sentence, and what each is a value of.

use super::cell::{bare_number, unit_in, without_marks};
use super::proof::InSentence;
use super::unknown::lists_channels;
use super::vocabulary::{Meaning, Vocabulary};
use crate::base::number;
use crate::pack::{Input, WordList};
use crate::quantity::{Context, DecimalMark, Reading, Unit, is_figure, plain_letters};

pub(super) const MOST_BYTES: usize = 20_000;
const LONGEST_FIGURE: usize = 60;
/// In bytes. Those of a regulation are longer.
pub(super) const LONG_SENTENCE: usize = 120;
const MOST_LABEL_WORDS: usize = 9;
/// A whole number of MHz under this, with no word to say what it is, may be a bandwidth.
pub(super) const WIDEST_CHANNEL_MHZ: f64 = 400.0;

/// A value that stands outside a table of transmitters.
#[derive(Clone)]
pub(super) struct Value<'p> {
    pub input: &'p Input,
    /// With its unit.
    pub text: String,
    pub reading: Reading,
    /// Its words say what it is.
    pub is_sure: bool,
    /// They name its input, though other words may leave a doubt.
    pub is_named: bool,
    /// They say nothing else, such as that it holds for one radio only.
    pub is_plain: bool,
    /// It is a number of chains, in decibels.
    pub is_count: bool,
    /// The results that it may be instead.
    pub claims: Vec<&'p str>,
}

impl<'p> Value<'p> {
    pub fn unsure(input: &'p Input, (text, reading): (String, Reading)) -> Self {
        Self {
            input,
            text,
            reading,
            is_sure: false,
            is_named: false,
            is_plain: false,
            is_count: false,
            claims: Vec::new(),
        }
    }
}

impl<'p> Vocabulary<'p> {
    /// The figures that their words make inputs. `resolve` gives the others too.
    pub fn figures_in(&self, text: &str) -> Vec<Value<'p>> {
        self.figures_and_rest(text, |_| {})
    }

    pub fn figures_and_rest(&self, text: &str, mut take_other: impl FnMut(&InSentence<'_>)) -> Vec<Value<'p>> {
        let text = plain_letters(&crate::base::text::shortened(text, MOST_BYTES)).replace("\\pm", "±");
        // The last point of `e.i.r.p.` ends no sentence.
        let text = text.replace(".r.p. ", ".r.p ").replace(".R.P. ", ".R.P ").replace(". ", "\n").replace('。', "\n");
        let mut values: Vec<_> = text.lines().flat_map(|sentence| self.further_bare_values_in(sentence)).collect();
        let has_list = |sentence: &str| sentence.contains("dB") && sentence.matches(char::is_numeric).count() > 1;
        let sentences = text.lines().map(|it| if has_list(it) { self.with_shared_units(it) } else { it.to_owned() });
        for sentence in sentences.collect::<Vec<_>>().iter().flat_map(|it| it.split(';')) {
            let spans = self.spans_of_figures(sentence);
            let quotes_a_rule = !spans.is_empty() && self.says(sentence, WordList::Rules);
            // `At 20 cm, the density is 0.02 mW/cm², under the limit` is about the device.
            let unit = |span: &std::ops::Range<usize>| unit_in(&sentence[span.clone()], &self.pack.units);
            let is_exposure = |span| matches!(self.inputs_in(unit(span))[..], [only] if only.is_measured);
            let has_result = quotes_a_rule && sentence.len() <= LONG_SENTENCE && spans.iter().any(is_exposure);
            for (index, span) in spans.iter().enumerate() {
                let quotes_a_rule =
                    quotes_a_rule && !(has_result && unit(span).is_some_and(|it| it.dimension == "distance"));
                let figure = InSentence { sentence, spans: &spans, index };
                let (before, after) = (figure.before(), figure.after());
                let value = self.value_between(before, figure.text(), after, quotes_a_rule, index == 0);
                let value =
                    value.filter(|it| !self.is_of_a_rule(it, sentence, span.start) && !self.is_compared_with(&figure));
                if value.is_none() {
                    take_other(&figure);
                }
                let value = value.map(|it| self.as_measuring_distance(it, sentence));
                values
                    .extend(value.map(|it| Value { is_sure: it.is_sure || self.separates(&it, before, after), ..it }));
            }
            values.extend(self.count_in(sentence).or_else(|| self.factor_in(sentence, &spans)));
            values.extend(self.bare_values_in(sentence, &spans));
            let switch = self
                .switch_in(sentence)
                .filter(|it| values.iter().all(|other: &Value<'_>| other.input.slot != it.input.slot));
            values.extend(switch);
        }
        values
    }

    /// A constant in a formula, a bound on frequencies, or a bound in a sentence as long as a regulation's.
    fn is_of_a_rule(&self, value: &Value<'_>, sentence: &str, start: usize) -> bool {
        let before = sentence[..start].trim_end();
        let is_sign = |signs: &[char]| {
            before.strip_suffix(signs).or(Some(before).filter(|_| sentence[start..].starts_with(signs)))
        };
        let operand = is_sign(&['/', '*']).or(is_sign(&['-', '+']).filter(|_| before.contains('='))).map(str::trim_end);
        let is_symbol = |text: &str| {
            !text.rsplit([' ', '(', '[']).next().unwrap_or(text).contains(char::is_numeric)
                && text.ends_with(|c: char| c.is_alphabetic() || c == ')')
        };
        let is_constant = operand.is_some_and(is_symbol)
            && sentence.contains(['=', '$', '≤'])
            && self.spans_of_figures(before).is_empty()
            && !value.input.is_gain();
        // As in `… × 1000 mW`, which turns watts into milliwatts.
        let converts =
            before.ends_with(['x', '×', '*']) && sentence[start..].starts_with("1000") && sentence.contains('=');
        let is_bound = before.ends_with(['<', '>', '≤', '≥'])
            || self.says(before.rsplit(' ').next().unwrap_or_default(), WordList::Bounds);
        // As in `above 6 GHz, and the EIRP is less than 5 W`.
        let has_bound_before = || {
            let last_word =
                |span: &std::ops::Range<usize>| before[..span.start].split_whitespace().next_back().unwrap_or_default();
            self.spans_of_figures(before).iter().any(|span| self.says(last_word(span), WordList::Bounds))
        };
        let is_a_condition = || (sentence.len() > LONG_SENTENCE || has_bound_before()) && !value.input.is_distance();
        is_constant || converts || is_bound && (value.input.is_searched() || is_a_condition())
    }

    /// Whether a customary distance is that to a person, though no label says so: `at 20 cm`, `8 mW / 5 mm`.
    fn separates(&self, value: &Value<'_>, before: &str, after: &str) -> bool {
        const REACH: usize = 3;
        if !value.input.headings.customary.iter().any(|&it| number::equal(it, value.reading.highest())) {
            return false;
        }
        let last: Vec<_> = before.split([' ', '=', '(']).rev().filter(|word| !word.is_empty()).take(REACH).collect();
        let mut beside = last.first().copied().into_iter().chain(after.split_whitespace().take(REACH));
        let is_named = before.to_lowercase().contains(&value.input.name);
        !self.says(&last.join(" "), WordList::Bounds)
            && (!self.says(before, WordList::Conditions) || before.contains('='))
            && (before.trim() == "/" || is_named || beside.any(|word| self.says(word, WordList::Separating)))
    }

    /// Beside a field strength, `d = 3 m` is where that was measured.
    fn as_measuring_distance(&self, value: Value<'p>, sentence: &str) -> Value<'p> {
        let field = self.pack.inputs.iter().find(|input| input.measured_at_slot.is_some());
        let Some((field, slot)) = field.and_then(|it| Some((it.unit()?, it.measured_at_slot?))) else { return value };
        let input = &self.pack.inputs[slot];
        let is_typical = value.input.is_distance() && input.typical.contains(&value.reading.highest());
        let has_field = || sentence.to_lowercase().contains(&field.symbol.to_lowercase());
        if is_typical && has_field() { Value { input, ..value } } else { value }
    }

    /// A parameter that a sentence may turn on by naming it, as in `calculated with ground reflection`.
    fn switch_in(&self, sentence: &str) -> Option<Value<'p>> {
        let lower = sentence.to_lowercase();
        let is_named =
            |input: &&Input| input.is_parameter && input.headings.phrases.len() > 1 && lower.contains(&input.name);
        let input = self.pack.inputs.iter().find(is_named).filter(|_| !self.says(sentence, WordList::Denials))?;
        Some(Value::unsure(input, self.read(input, "yes", None)?))
    }

    /// The longest run at each number that is one quantity with its unit, or a tolerance.
    pub fn spans_of_figures(&self, text: &str) -> Vec<std::ops::Range<usize>> {
        let (units, mut spans, mut from) = (&self.pack.units, Vec::new(), 0);
        for (start, first) in text.char_indices() {
            let before = text[..start].chars().next_back();
            let joins_a_word = before.is_some_and(|c| c.is_ascii_alphanumeric() || ".^".contains(c));
            let rest = text[start..].trim_start_matches(['±', '+', '/', '-', ' ']);
            let is_sign = matches!(first, '±' | '+') && !before.is_some_and(char::is_numeric)
                || first == '-' && !joins_a_word && !text[start + 1..].starts_with(' ');
            if start < from
                || !(first.is_ascii_digit() && !joins_a_word || is_sign)
                || !rest.starts_with(|c: char| c.is_ascii_digit())
            {
                continue;
            }
            let ends = text[start..]
                .char_indices()
                .map(|(at, c)| start + at + c.len_utf8())
                .take_while(|end| end - start <= LONGEST_FIGURE);
            let ends_a_word = |end: &usize| {
                !text[*end..].starts_with(|c: char| c.is_ascii_alphanumeric())
                    && !text[..*end].ends_with([' ', '.', ','])
            };
            let is_quantity = |end: &usize| {
                let figure = &text[start..*end];
                // `in` is a word more often than a unit, and `2M` is a data rate.
                let is_word = figure.ends_with(" in") && text[*end..].starts_with(' ')
                    || figure.trim_start_matches(char::is_numeric) == "M";
                let has_unit = || unit_in(figure, units).is_some_and(|unit| self.reads_as_some_input(figure, unit));
                !is_word
                    && is_figure(figure, units)
                    && (has_unit() || figure.contains('±') && figure.ends_with(char::is_numeric))
            };
            if let Some(end) = ends.filter(ends_a_word).collect::<Vec<_>>().into_iter().rfind(is_quantity) {
                spans.push(start..end);
                from = end;
            }
        }
        spans
    }

    fn reads_as_some_input(&self, figure: &str, unit: &'p Unit) -> bool {
        let symbol = std::slice::from_ref(&unit.symbol);
        let reads = |input| self.read(input, figure, None).or_else(|| self.worst_of_list(input, figure, Some(unit)));
        self.pack.inputs.iter().any(|input| self.fitting(input, symbol).is_some() && reads(input).is_some())
    }

    fn value_between(
        &self,
        before: &str,
        figure: &str,
        after: &str,
        quotes_a_rule: bool,
        is_first: bool,
    ) -> Option<Value<'p>> {
        let unit = unit_in(figure, &self.pack.units);
        // Rules are written in mW and mm. A figure in decibels is the device's own, in whatever sentence.
        let is_bound = before.trim_end().ends_with(['<', '>', '≤', '≥', '≦', '≧']) || before.trim_end().ends_with("<=");
        // In `2.4 mW < 4 mW`, the second figure is a limit.
        let follows_figure = before.trim().chars().all(|c| "<=≤≦".contains(c))
            || before.trim_end_matches([' ', '<', '=', '≤', '≦']).ends_with(char::is_numeric);
        // A formula's symbol may be given its value beside it: `r = 0.2 m`.
        let symbol = before.trim_end().strip_suffix('=').and_then(|it| it.split_whitespace().next_back());
        let is_own = unit.is_none_or(Unit::is_decibels) || symbol.is_some_and(|it| self.says(it, WordList::Separating));
        if is_bound && follows_figure && !is_first || quotes_a_rule && (is_bound || !is_own) {
            return None;
        }
        let words: Vec<_> = before.rsplit([',', '，']).next().unwrap_or_default().split_whitespace().collect();
        let label = words[words.len().saturating_sub(MOST_LABEL_WORDS)..].join(" ");
        let next = after.split([',', '，', ':', '=']).next().unwrap_or_default();
        let next = next.split_whitespace().take(3).collect::<Vec<_>>().join(" ");
        let symbol = unit.map(|unit| unit.symbol.as_str());
        let [own, following] = [&label, &next].map(|text| self.meaning_in(text, symbol));
        // In `results with a gain of`, only the last words are the figure's label.
        let starts = (1..words.len())
            .rev()
            .take(MOST_LABEL_WORDS)
            .filter(|&at| own.is_result && self.says(words[at - 1], WordList::Joining));
        let mut tails = starts.map(|at| self.meaning_in(&words[at..].join(" "), symbol));
        let own = tails.find(|it| it.input.is_some()).unwrap_or(own);
        // In `the power density at 20 cm`, the words before the figure are not its label.
        let is_a_place = unit.is_some_and(|it| it.dimension == "distance")
            && words.last().is_some_and(|it| self.says(it, WordList::Separating) && self.says(it, WordList::Joining));
        let own =
            if own.is_result && is_a_place && !own.has(WordList::Rules) { self.meaning_in("", symbol) } else { own };
        let says_nothing = own.input.is_none() && !own.is_result && !own.is_harmless(unit);
        let meaning =
            if says_nothing && (following.input.is_some() || following.is_harmless(unit)) { following } else { own };
        // That a person is nearer than 20 cm does not say how near. Labs write the least distance so, too.
        let is_upper_bound = self.is_upper_bound(before);
        let says_nothing = |value: &Value<'_>| {
            let least = value.input.headings.customary.first();
            is_upper_bound && value.input.is_distance() && least.is_some_and(|&least| value.reading.highest() > least)
        };
        self.value(&meaning, figure).filter(|value| !says_nothing(value))
    }

    /// Whether the text before a figure makes an upper bound of it.
    pub fn is_upper_bound(&self, before: &str) -> bool {
        let words: Vec<_> = before.rsplit([',', '，']).next().unwrap_or_default().split_whitespace().collect();
        let last = |count: usize| words[words.len().saturating_sub(count)..].join(" ");
        before.trim_end().trim_end_matches('=').ends_with(['<', '≤', '≦'])
            || self.says(&last(2), WordList::UpperBounds) && !self.says(&last(3), WordList::Denials)
    }

    /// The value that a figure gives under a label or a heading. Nothing if it is a result, or harmless.
    pub fn value(&self, meaning: &Meaning<'p>, cell: &str) -> Option<Value<'p>> {
        let (units, cell) = (&self.pack.units, without_marks(cell));
        let unit = unit_in(&cell, units).or_else(|| meaning.heading.units.first().and_then(|unit| units.named(unit)));
        let is_makers_limit = meaning.has(WordList::Makers)
            && meaning.has(WordList::Ceilings)
            && unit.is_some_and(|it| it.dimension == "power" && it.is_decibels());
        if meaning.is_count() && unit.is_none() {
            return self.count(&cell).filter(|_| !lists_channels(meaning, &cell));
        } else if meaning.has(WordList::Factors) && unit.is_none() && meaning.input.is_some_and(Input::rises_with_power)
        {
            return self.rise_by(bare_number(&cell)?);
        } else if meaning.is_result && !is_makers_limit || meaning.is_harmless(unit) {
            return None;
        }
        let text = format!("{cell}{}", meaning.heading.suffix);
        let is_tolerance =
            cell.starts_with(['±', '+']) && unit.is_none_or(|unit| ["dB", "%"].contains(&unit.symbol.as_str()));
        let tolerance = self.pack.inputs.iter().find(|input| input.is_tolerance());
        // Plain decibels are no power, and the gain of an array comes on top of the antenna's.
        let is_rise =
            meaning.input.is_some_and(|it| it.rises_with_power() || it.is_gain() && meaning.has(WordList::Suspect));
        if let Some(input) = tolerance.filter(|_| is_rise && unit.is_some_and(|unit| unit.symbol == "dB"))
            && let Some(read) = self.read(input, &cell, input.unit())
        {
            let is_sure = meaning.heading.words.contains(&input.name) || cell.starts_with('±');
            return Some(Value { is_sure, is_plain: meaning.is_sure, ..Value::unsure(input, read) });
        }
        let held = meaning.input.iter().flat_map(|input| &input.headings.may_hold).map(|&slot| &self.pack.inputs[slot]);
        let named = meaning.input.into_iter().chain(held).map(|input| (input, !meaning.is_unclear));
        let by_unit = self.inputs_in(unit).into_iter().take(1).map(|input| (input, self.is_told_by_unit(input, &cell)));
        let of_decibels = tolerance.filter(|_| is_tolerance || unit.is_some_and(|unit| unit.symbol == "dB"));
        let options = named.chain(by_unit).chain(of_decibels.map(|input| (input, cell.starts_with('±'))));
        options.into_iter().find_map(|(input, is_sure)| {
            let known = self.fitting(input, &meaning.heading.units).or_else(|| input.unit().filter(|_| is_tolerance));
            let (text, reading, is_guess) = match self
                .read(input, &text, known)
                .or_else(|| self.read(input, &cell, known))
                .or_else(|| self.worst_of_list(input, &cell, unit))
            {
                Some((text, reading)) => (text, reading, false),
                None => self
                    .worst_of_bare(input, &cell)
                    .filter(|_| !is_tolerance && unit.is_none_or(|unit| unit.symbol == "dB") && meaning.input.is_some())
                    .map(|(text, it)| (text, it, true))?,
            };
            Some(Value {
                input,
                text,
                reading,
                is_sure: is_sure && !is_guess,
                is_named: is_sure,
                is_plain: meaning.is_sure,
                is_count: false,
                claims: meaning.results.clone(),
            })
        })
    }

    /// Whether its unit alone says what a figure is.
    fn is_told_by_unit(&self, input: &Input, figure: &str) -> bool {
        let may_be_width = || {
            let reading = self.read(input, figure, None).map(|(_, reading)| reading);
            matches!(reading, Some(Reading::One { value, .. }) if value < WIDEST_CHANNEL_MHZ && value.fract() == 0.0)
        };
        input.is_gain() || input.is_searched() && !may_be_width()
    }

    /// A figure's reading, and a text that gives it with no heading.
    pub fn read(&self, input: &Input, text: &str, unit: Option<&'p Unit>) -> Option<(String, Reading)> {
        let context = Context { units: &self.pack.units, unit, mark: DecimalMark::Unknown };
        Some((input.standing_alone(text, context), input.read(text, context).ok()?))
    }

    /// Of `2/8.5 dBi` or `17, 18 and 20 dBm`.
    fn worst_of_list(&self, input: &Input, cell: &str, unit: Option<&'p Unit>) -> Option<(String, Reading)> {
        let unit =
            unit.filter(|it| it.is_decibels() && input.unit().is_some_and(|own| own.dimension == it.dimension))?;
        let items = cell.split(['/', ';', '&']).flat_map(|it| it.split(", ")).flat_map(|it| it.split(" and "));
        let readings: Option<Vec<_>> = items.map(|item| self.read(input, item.trim(), Some(unit))).collect();
        worst(input, readings?.into_iter())
    }

    fn worst_of_bare(&self, input: &Input, cell: &str) -> Option<(String, Reading)> {
        let (says_decibels, cell) = (cell.ends_with("dB"), cell.trim_end_matches("dB").trim_end());
        let leading = bare_number(cell.split(['±', '+']).next().unwrap_or(cell));
        let mut units = self.pack.units_of_bare(input, leading.as_slice());
        // A value with a tolerance and no unit is in decibels.
        units.retain(|unit| unit.is_decibels() || !says_decibels && bare_number(cell).is_some());
        worst(input, units.into_iter().filter_map(|unit| self.read(input, cell, Some(unit))))
    }

    /// The inputs that a figure in this unit may be, where no word says which.
    pub fn inputs_in(&self, unit: Option<&Unit>) -> Vec<&'p Input> {
        let pack = self.pack;
        let fits = |input: &&Input| input.unit().zip(unit).is_some_and(|(own, unit)| own.dimension == unit.dimension);
        let listed = pack.columns.unknown.iter().map(|&slot| &pack.inputs[slot]).filter(fits);
        let mut inputs: Vec<_> = listed.collect();
        // An input with a default can only lower the exposure, so an unknown figure is never taken for one.
        let first = pack.inputs.iter().filter(|input| input.default.is_none() && input.list.is_none()).find(fits);
        inputs.extend(first.filter(|_| inputs.is_empty()));
        inputs
    }
}

pub(super) fn worst(input: &Input, readings: impl Iterator<Item = (String, Reading)>) -> Option<(String, Reading)> {
    readings.reduce(|worst, other| if input.is_worse(other.1.highest(), worst.1.highest()) { other } else { worst })
}
