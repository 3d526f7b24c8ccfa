//! Bad packs and device files get exit code 2 and a message with the place, the cause and the mend.

use crate::support::*;

fn diagnostics(folder: &str, arguments: impl Fn(&str) -> String) -> String {
    let diagnostic = |path: &String| {
        let refusal = run(&arguments(path)).exits(2).says(path).says("help: ");
        assert_eq!(refusal.out, "");
        format!("{}\n", refusal.err)
    };
    files_in(folder).iter().map(diagnostic).collect()
}

#[test]
fn broken_packs() {
    let arguments = |path: &str| format!("check examples/earbud.yaml --rules {path}");
    assert_snapshot("broken-packs", &diagnostics("tests/broken/packs", arguments));
}

#[test]
fn broken_devices() {
    assert_snapshot("broken-devices", &diagnostics("tests/broken/devices", |path| format!("check {path}")));
}

#[test]
fn files_past_a_limit_are_refused() {
    let laughs: String = (1..12).map(|n| format!("a{n}: &a{n} [{}]\n", format!("*a{}, ", n - 1).repeat(9))).collect();
    pipe("check -", format!("a0: &a0 [x]\n{laughs}")).exits(2).says("aliases");
    pipe("check -", format!("transmitters: {}", "[".repeat(200_000))).exits(2).says("standard input");
    pipe("check -", format!("transmitters: {}{}", "[".repeat(30), "]".repeat(30))).exits(2).says("levels deep");
    pipe("check -", "#".repeat(5 << 20)).exits(2).says("larger than the limit");
    pipe("check -", (0..=255).collect::<Vec<u8>>()).exits(2).says("not a text file");
}

#[test]
fn a_formula_with_200_000_brackets_is_refused() {
    let pack = std::fs::read_to_string("tests/broken/packs/unfinished.yaml").unwrap();
    let folder = Folder::new();
    folder.write("deep.yaml", pack.replace("1 +", &format!("{}1{}", "(".repeat(200_000), ")".repeat(200_000))));
    folder.run("check --power 1mW --rules deep.yaml").exits(2).says("split it into steps");
}
