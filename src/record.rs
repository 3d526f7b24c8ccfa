//! The record of an exhibit: one JSON file from which the results can be calculated again, and the exhibit identified.

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use crate::assess::{Assessment, Check, PackStamp};
use crate::base::date::Date;
use crate::base::error::{Place, Problem, Result};
use crate::base::text::quoted;
use crate::base::yaml::Node;
use crate::base::{digest, encoding, files};
use crate::device::Device;
use crate::editing::releasing::snapshot;
use crate::pack::{Catalog, Pack, Release, Verdict};

pub(crate) const MOST_RECORD_BYTES: u64 = 64 << 20;
pub(crate) const MOST_EXHIBIT_BYTES: u64 = 256 << 20;
const FORMAT: u64 = 1;
const CHECKSUM_KEY: &str = ",\n  \"checksum\": \"";
/// The logarithms and powers of two machines can differ in their last digits.
const TOLERANCE: f64 = 1e-9;

#[derive(Serialize, Deserialize)]
struct Record {
    rfexpo_record: u64,
    written: String,
    program: String,
    exhibit: RecordedExhibit,
    assessments: Vec<RecordedAssessment>,
}

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct RecordedExhibit {
    pub name: String,
    pub sha256: String,
}

#[derive(Serialize, Deserialize)]
struct RecordedAssessment {
    pack: Value,
    /// The version as the exhibit shows it.
    version_shown: String,
    device: Value,
    results: Value,
    /// For the reader. Their wording can change between versions of the program, so they are not compared.
    warnings: Vec<String>,
    /// The lines of a release that holds the pack.
    rules: Vec<String>,
}

/// What a record gives when it is calculated again.
#[derive(Serialize)]
pub(crate) struct Verification {
    pub verified: bool,
    pub written: String,
    pub assessments: Vec<Recalculated>,
    /// Each figure or verdict that is not the recorded one.
    pub differences: Vec<String>,
    /// Whether the record matches its checksum.
    pub intact: bool,
    pub exhibit: RecordedExhibit,
    /// Nothing if no exhibit was given.
    pub exhibit_matches: Option<bool>,
}

#[derive(Serialize)]
pub(crate) struct Recalculated {
    /// As it was when the exhibit was written.
    pub pack: Value,
    #[serde(skip)]
    pub version_shown: String,
    pub device: String,
    pub verdict: Verdict,
}

/// The text of the record. There is a device and an assessment for each pack.
pub(crate) fn write(
    devices: &[Device],
    packs: &[Pack],
    assessments: &[Assessment],
    name: &str,
    exhibit: &[u8],
) -> Result<String> {
    let recorded = |((device, pack), assessment): ((&Device, &Pack), &Assessment)| RecordedAssessment {
        pack: json!(PackStamp::from(pack)),
        version_shown: pack.version_label(),
        device: device.to_json(std::slice::from_ref(pack)),
        results: results(assessment),
        warnings: assessment.warnings.iter().map(|it| format!("{} [{}]", it.message, it.code)).collect(),
        rules: snapshot(pack).lines().map(str::to_owned).collect(),
    };
    let record = Record {
        rfexpo_record: FORMAT,
        written: Date::today().to_string(),
        program: format!("rfexpo {}", env!("CARGO_PKG_VERSION")),
        exhibit: RecordedExhibit { name: name.to_owned(), sha256: digest::of(exhibit) },
        assessments: devices.iter().zip(packs).zip(assessments).map(recorded).collect(),
    };
    let pretty = format!("{:#}", json!(record));
    let body = pretty.trim_end_matches('}').trim_end();
    let text = format!("{body}{CHECKSUM_KEY}{}\"\n}}\n", digest::of(body));
    // A record that cannot be verified today must not be filed.
    match verify("the record", text.as_bytes(), None)?.differences.first() {
        None => Ok(text),
        Some(difference) => {
            let cause = format!("the record would not reproduce the results: {difference}");
            Err(Problem::new(cause, "make a device file with `rfexpo import`, and write the exhibit from that file")
                .into())
        }
    }
}

/// Uses only the record: no rules folder, and not today's version of any built-in pack.
pub(crate) fn verify(name: &str, bytes: &[u8], exhibit: Option<&[u8]>) -> Result<Verification> {
    let place = Place::named(name);
    let refuse =
        |cause: &str| Problem::new(cause, "use a good copy of the file that `rfexpo report --record` wrote").at(&place);
    if bytes.len() as u64 > MOST_RECORD_BYTES {
        return Err(files::too_large(name, MOST_RECORD_BYTES).into());
    }
    let not_a_record = || refuse("this file is not a record of an exhibit");
    let text = encoding::decode(name, bytes).map_err(|_| not_a_record())?;
    let start =
        text.trim_start().strip_prefix('{').and_then(|rest| rest.trim_start().strip_prefix("\"rfexpo_record\":"));
    let format = start.ok_or_else(not_a_record)?.split(',').next().unwrap_or_default().trim();
    if format.parse().is_ok_and(|format: u64| format > FORMAT) {
        return Err(Problem::new("this record was written in a later format", "use a newer version of rfexpo")
            .at(&place)
            .into());
    }
    let record: Record =
        serde_json::from_str(&text).map_err(|error| refuse(&format!("this record is damaged: {error}")))?;
    let intact =
        text.rsplit_once(CHECKSUM_KEY).is_some_and(|(body, rest)| rest.split('"').next() == Some(&digest::of(body)));
    let altered = || refuse("this record was altered or damaged: its content does not match its checksum");

    let (mut assessments, mut differences) = (Vec::new(), Vec::new());
    for recorded in record.assessments {
        let (device, assessment) =
            recorded.recalculated(&place).map_err(|it| if intact { it } else { altered().into() })?;
        compare(&assessment.pack.id, &recorded.results, &results(&assessment), &mut differences);
        let device = crate::device::names_in(&device.about).join(" · ");
        assessments.push(Recalculated {
            pack: recorded.pack,
            version_shown: recorded.version_shown,
            device,
            verdict: assessment.verdict,
        });
    }
    if !intact && differences.is_empty() {
        return Err(altered().into());
    }
    let exhibit_matches = exhibit.map(|bytes| is_exhibit(bytes, &record.exhibit.sha256));
    let verified = differences.is_empty() && exhibit_matches != Some(false);
    Ok(Verification {
        verified,
        written: record.written,
        assessments,
        differences,
        intact,
        exhibit: record.exhibit,
        exhibit_matches,
    })
}

impl RecordedAssessment {
    fn recalculated(&self, place: &Place) -> Result<(Device, Assessment)> {
        let pack = Catalog::built_in().load_release(Release::read(place.file(), self.rules.join("\n"))?)?;
        let device = Device::from_node(&Node::from_json(&self.device, place))?;
        pack.assess(&device).map(|assessment| (device, assessment))
    }
}

/// An exhibit in a text format is still the same after its line ends were changed for Windows.
fn is_exhibit(bytes: &[u8], sha256: &str) -> bool {
    digest::of(bytes) == sha256
        || str::from_utf8(bytes).is_ok_and(|text| digest::of(text.replace("\r\n", "\n")) == sha256)
}

/// The verdicts and the figures, without any wording.
fn results(assessment: &Assessment) -> Value {
    let checks = |checks: &[Check]| -> Value {
        let figures =
            |it: &Check| json!({ "status": it.status, "value": it.value, "limit": it.limit, "unit": it.unit });
        checks
            .iter()
            .filter(|check| check.status.is_tested())
            .map(|check| (check.rule.clone(), figures(check)))
            .collect()
    };
    let transmitters = assessment.transmitters.iter().map(|it| {
        json!({ "name": it.name, "verdict": it.verdict, "rule": it.rule, "figures": it.outputs, "checks": checks(&it.checks) })
    });
    let groups = assessment
        .simultaneous
        .iter()
        .map(|it| json!({ "radios": it.radios, "verdict": it.verdict, "rule": it.rule, "checks": checks(&it.checks) }));
    json!({
        "verdict": assessment.verdict,
        "transmitters": transmitters.collect::<Value>(),
        "simultaneous": groups.collect::<Value>(),
    })
}

fn compare(path: &str, recorded: &Value, now: &Value, differences: &mut Vec<String>) {
    match (recorded, now) {
        (Value::Object(old), Value::Object(new)) => {
            for key in old.keys().chain(new.keys().filter(|key| !old.contains_key(*key))) {
                compare(&format!("{path}, {key}"), &recorded[key], &now[key], differences);
            }
        }
        (Value::Array(old), Value::Array(new)) if old.len() == new.len() => {
            for (index, (old, new)) in old.iter().zip(new).enumerate() {
                let name = new["name"].as_str().map_or((index + 1).to_string(), quoted);
                compare(&format!("{path} {name}"), old, new, differences);
            }
        }
        (Value::Number(old), Value::Number(new))
            if old.as_f64().zip(new.as_f64()).is_some_and(|(old, new)| (old - new).abs() <= TOLERANCE * old.abs()) => {}
        _ if recorded == now => {}
        _ => {
            let [old, new] =
                [recorded, now].map(|value| quoted(&value.as_str().map_or(value.to_string(), str::to_owned)));
            differences.push(format!("{path}: the record has {old}, and the calculation gives {new}"));
        }
    }
}
