//! Uses the API that commit 5093741 added. Never edit this file: it must compile and pass with every release.

use rfexpo::*;

const FOLDER: &str = "tests/release-5093741";

#[test]
fn a_program_for_the_second_release_still_works() -> Result<(), Box<dyn std::error::Error + Send + Sync>> {
    let catalog = Catalog::built_in();
    let packs: [Pack; 2] = [catalog.load("v06@1.1.0")?, catalog.load("d04@1.1.0")?];
    let radio = |name: &str, power: Value| {
        TransmitterBuilder::new(name).radio(name).set("frequency", (2480.0, "MHz")).set("power", power)
    };
    let builder: DeviceBuilder = Device::builder().set("distance", "5 mm").set("gain", (0.0, "dBi"));
    let builder = builder.parameter("reflection", "1").transmitter(radio("A", "8 dBm".into()));
    let builder = builder.transmitter(radio("B", (1.0, "mW").into())).pair(["A", "B"], "peak_separation", "9 cm");
    assert!(packs[0].assess(&builder.clone().taking_turns().build()?)?.groups().is_empty());
    let device: Device = builder.together(&["A", "B"]).build()?;

    let comparison: Comparison = device.compare(&packs)?;
    assert_eq!((&comparison.changed[..], comparison.changed_groups.len()), (&["A".to_owned()][..], 1));
    let assessment: &Assessment = &comparison.results[1];
    let PackStamp { id, version, sha256, title, .. } = assessment.pack();
    assert_eq!((id.as_str(), version.as_str(), &sha256[..12]), ("fcc-kdb447498-d04", "1.1.0", "af8239b3e434"));
    assert!(title.contains("D04"));

    let result: &TransmitterResult = &assessment.results()[0];
    assert_eq!((result.name.as_str(), result.radio.as_deref(), &result.rule), ("A", Some("A"), &None));
    assert!(result.message.is_some() && result.output("eirp_mw") > Some(6.3) && !result.steps.is_empty());
    let _: &[(String, f64)] = result.safe_distances_mm();
    let check: &Check = result.main_check().ok_or("no check")?;
    let Check { rule, status, cite, value, limit, unit, ratio, margin_db, steps, unverified, .. } = check;
    assert_eq!((rule.as_str(), *status, unit.as_str()), ("sar-based", Status::NotMet, "mW"));
    assert!(cite.is_some() && value > limit && *ratio > Some(2.0) && *margin_db < Some(0.0) && unverified.is_empty());
    assert!(check.reason.is_none() && check.numbers.is_some() && !check.test.is_empty() && !check.title.is_empty());
    let step: &StepTrace = steps.iter().find(|step| step.name == "Pth").ok_or("no step")?;
    assert!((step.value - 2.717).abs() < 1e-3 && step.unit.is_some() && step.row.is_some() && step.cite.is_some());
    assert!(step.title.is_some() && step.unverified.is_none() && step.formula != step.numbers);
    let group: &GroupResult = &assessment.groups()[0];
    assert!(group.radios.len() == 2 && group.ratio > Some(1.0) && group.rule.is_none() && group.message.is_some());
    let term: &TermTrace = &group.main_check().ok_or("no check")?.terms[0];
    assert!(term.of == "A" && term.value > 2.0 && term.transmitter.is_some() && term.at.is_some());
    let _: Vec<(&str, &Option<String>)> =
        assessment.warnings().iter().map(|it: &Warning| (it.code.as_str(), &it.mend)).collect();
    let _: Vec<&[ReadingResult]> = assessment.doubts().iter().map(|it: &DoubtResult| &it.readings[..]).collect();

    let solution: Solution = packs[1].solve(&device, "distance")?;
    let answer: &Answer = &solution.transmitters[0];
    assert!(solution.unit() == "mm" && !solution.is_highest && answer.bound > Some(5.0) && !answer.unbounded);

    let table = format!("{FOLDER}/devices/lab-table.csv");
    assert_eq!(catalog.check(&table, Some("v06@1.1.0"))?.verdict(), Verdict::Exempt);
    let audit: Audit = catalog.audit("tests/format-1/examples/2AWYQ-CB09.yaml", None)?;
    let wrong: Vec<&Finding> = audit.findings.iter().filter(|it| it.status == Agreement::Differs).collect();
    let subject: &Subject = &wrong[0].subject;
    assert!(!audit.is_sound() && !subject.claimed.is_empty() && wrong[0].recomputed().is_some());
    let _: &[Unchecked] = &audit.unchecked;

    let error: Error = Device::from_bytes("a.yaml", b"transmitters: 1\nformat: 9").err().ok_or("it was read")?;
    let problem: &Problem = &error.problems()[0];
    assert!(problem.file() == Some("a.yaml") && problem.line().is_some() && problem.cause != problem.mend);
    Ok(())
}
