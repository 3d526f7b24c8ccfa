//! Many products under two packs, with those that lose most put first.

use serde::Serialize;
use serde_json::Value;

use crate::assess::{Assessment, Check};
use crate::base::error::{Error, Problem, Result};
use crate::base::files::MOST_BYTES;
use crate::batch::{self, Form, Screening, Sink};
use crate::device::{Device, Entry, names_in};
use crate::pack::{Pack, Verdict};
use crate::reading::{Contents, Options, Purpose};
use crate::source::Opened;

const MOST_ROWS: usize = 100_000;

#[derive(Serialize)]
pub(crate) struct Product {
    pub name: String,
    pub source: String,
    pub change: Change,
    pub old: Outcome,
    pub new: Outcome,
}

/// In the order in which they are listed.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Change {
    NoLongerPasses,
    /// It still passes, by a calculation or a measurement.
    NoLongerExempt,
    NotAssessed,
    PassesUnderNeither,
    NowPasses,
    StillPasses,
}

#[derive(Clone, Default, Serialize)]
pub(crate) struct Outcome {
    /// Nothing if it could not be assessed.
    pub verdict: Option<Verdict>,
    /// The title of the rule that decides, or comes nearest.
    pub rule: Option<String>,
    pub margin_db: Option<f64>,
    pub message: Option<String>,
}

impl Product {
    fn new(name: String, source: String, [old, new]: [Outcome; 2]) -> Self {
        let change = match old.verdict.zip(new.verdict) {
            None => Change::NotAssessed,
            Some((Verdict::Exempt, Verdict::Compliant)) => Change::NoLongerExempt,
            Some((old, new)) => match (old.passes(), new.passes()) {
                (true, false) => Change::NoLongerPasses,
                (false, false) => Change::PassesUnderNeither,
                (false, true) => Change::NowPasses,
                (true, true) => Change::StillPasses,
            },
        };
        Self { name, source, change, old, new }
    }

    pub fn unread(file: &str, error: &Error) -> Self {
        Self::new(file.to_owned(), file.to_owned(), [Outcome::of_error(error), Outcome::of_error(error)])
    }

    /// An exhibit or a device file, which is one product.
    pub fn of_file(opened: Opened, options: &Options, packs: [&Pack; 2], given: &[Entry]) -> Result<Self> {
        let file = opened.name.clone();
        let devices = if opened.is_document() {
            let contents = Contents::read(opened, options, packs[0], Contents::MOST_ROWS)?;
            packs.map(|pack| contents.device(pack, given))
        } else {
            let device = Device::from_bytes(&file, &opened.bytes(MOST_BYTES)?)?;
            [Ok(device.clone()), Ok(device)]
        };
        let names = devices.iter().flatten().next().map(|device| names_in(&device.about).join(" · "));
        let outcomes = [0, 1].map(|side| {
            let assessment = devices[side].as_ref().map_err(Clone::clone).and_then(|device| packs[side].assess(device));
            assessment.map_or_else(|error| Outcome::of_error(&error), |it| Outcome::of_assessment(&it))
        });
        Ok(Self::new(names.filter(|names| !names.is_empty()).unwrap_or(file.clone()), file, outcomes))
    }

    /// A table, in which each row is a product. It is opened once for each pack.
    pub fn of_table(
        open: &dyn Fn() -> Result<Opened, Problem>,
        options: &Options,
        packs: [&Pack; 2],
        given: &[Entry],
    ) -> Result<Vec<Self>> {
        let options = Options { purpose: Purpose::Screening, ..options.clone() };
        let screened = |pack: &Pack| {
            let mut contents = Contents::read(open()?, &options, pack, MOST_ROWS)?;
            if contents.rest.is_some() {
                return Err(Problem::new(format!("the table has over {MOST_ROWS} rows"), "use `rfexpo batch`").into());
            }
            let mut bytes = Vec::new();
            let screening = Screening { pack, label: String::new(), given: given.to_vec(), tiers: Vec::new() };
            let tally =
                batch::screen(&mut contents, &[screening], &mut Sink::new(Form::Jsonl, "the result", &mut bytes))?;
            let rows: Vec<Value> = serde_json::Deserializer::from_slice(&bytes).into_iter().flatten().collect();
            if rows.is_empty() {
                Err(Error::from(contents.no_rows()))
            } else {
                Ok((rows, tally.has_unread_rows, contents.name))
            }
        };
        let ((old, _, file), (new, has_unread_rows, _)) = (screened(packs[0])?, screened(packs[1])?);
        if !old.iter().map(|row| &row["line"]).eq(new.iter().map(|row| &row["line"])) {
            return Err(Problem::new("the packs find different rows in this table", "use `rfexpo batch`").into());
        }
        let product = |(old, new): (&Value, &Value)| {
            let name = new["name"].as_str().unwrap_or_default().to_owned();
            let outcomes = [Outcome::of_row(old, packs[0]), Outcome::of_row(new, packs[1])];
            Self::new(name, format!("{file}, line {}", new["line"]), outcomes)
        };
        let unread = Problem::new("a part of the file was not assessed", "`rfexpo batch` says which").into();
        Ok(old.iter().zip(&new).map(product).chain(has_unread_rows.then(|| Self::unread(&file, &unread))).collect())
    }
}

/// Within each kind of change, the least margin under the new pack comes first.
pub(crate) fn sort(products: &mut [Product]) {
    let margin = |product: &Product| product.new.margin_db.unwrap_or(f64::MIN);
    products.sort_by(|a, b| a.change.cmp(&b.change).then(margin(a).total_cmp(&margin(b))));
}

impl Outcome {
    fn of_error(error: &Error) -> Self {
        Self { message: error.problems.first().map(|it| format!("{}; {}", it.cause, it.mend)), ..Self::default() }
    }

    /// The figures are those of the transmitter or the group with the worst verdict, and of those the least margin.
    fn of_assessment(assessment: &Assessment) -> Self {
        let alone = assessment.transmitters.iter().map(|it| (it.verdict, it.margin_check(), &it.message));
        let together = assessment.simultaneous.iter().map(|it| (it.verdict, it.margin_check(), &it.message));
        let margin = |check: Option<&Check>| check.and_then(|check| check.margin_db).unwrap_or(f64::MIN);
        let worst = alone.chain(together).max_by(|a, b| a.0.cmp(&b.0).then(margin(b.1).total_cmp(&margin(a.1))));
        let check = worst.and_then(|(_, check, _)| check);
        let question = assessment.doubts.iter().find(|doubt| doubt.decides).map(|doubt| doubt.question.clone());
        Self {
            verdict: Some(assessment.verdict),
            rule: check.map(|check| check.title.clone()),
            margin_db: check.and_then(|check| check.margin_db),
            message: question
                .or(worst.filter(|_| assessment.verdict == Verdict::Incomplete).and_then(|it| it.2.clone())),
        }
    }

    fn of_row(row: &Value, pack: &Pack) -> Self {
        let id = row["nearest_rule"].as_str().or(row["rule"].as_str());
        let rule = pack.rules.iter().find(|rule| Some(&*rule.block.id) == id);
        let per_decade = rule.and_then(|rule| rule.unit.as_ref()).map_or(10.0, |unit| unit.decibels_per_decade());
        Self {
            verdict: row["verdict"].as_str().and_then(Verdict::named),
            rule: rule.map(|rule| rule.block.title.clone()),
            // A value that a rule rounds to zero is as far within its limit as can be.
            margin_db: row["ratio"].as_f64().map(|ratio| (0.0 - per_decade * ratio.log10()).min(f64::MAX)),
            message: row["message"].as_str().map(str::to_owned),
        }
    }
}
