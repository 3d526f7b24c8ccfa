//! Running the program, and reading what it prints.

use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

use proptest::test_runner::{Config, RngSeed};
use rfexpo::{Catalog, Device};
use serde_json::Value;

pub const PACKS: [&str; 5] = ["d04", "v06", "mpe", "rss102", "eu"];
pub const D04: &str = "mine/fcc/kdb447498-d04.yaml";
pub const D04_EXAMPLES: &str = "mine/examples/fcc/kdb447498-d04.yaml";
pub const LIMITS: &str = "mine/fcc/limits.yaml";
pub const TRANSMITTER: &str = "mine/common/transmitter.yaml";
pub const INPUT_HEADINGS: &str = "mine/reading/inputs.yaml";
pub const LANGUAGES: &str = "mine/reading/languages.yaml";
pub const BANDS: &str = "mine/bands/bands.yaml";
/// The version of the built-in packs.
pub const CURRENT: &str = "1.1.1";

pub struct Run {
    pub code: i32,
    pub out: String,
    pub err: String,
}

impl Run {
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.out).unwrap_or_else(|error| panic!("{error}\n{}{}", self.out, self.err))
    }

    #[track_caller]
    pub fn exits(self, code: i32) -> Self {
        assert_eq!(self.code, code, "{}{}", self.out, self.err);
        self
    }

    #[track_caller]
    pub fn says(self, text: &str) -> Self {
        assert!(self.out.contains(text) || self.err.contains(text), "no `{text}` in\n{}{}", self.out, self.err);
        self
    }
}

pub fn command(arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_rfexpo"));
    // Words are parted by spaces, except inside double quotes.
    let words = arguments.split('"').enumerate().flat_map(|(index, part)| match index % 2 {
        0 => part.split_whitespace().collect(),
        _ => vec![part],
    });
    command.args(words).env_remove("RFEXPO_RULES_DIR").env_remove("RFEXPO_RELEASED_ONLY").env_remove("CLICOLOR_FORCE");
    command
}

pub fn finish(command: &mut Command, input: &[u8]) -> Run {
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        // The program may refuse the input before it has read it all.
        scope.spawn(move || drop(stdin.write_all(input)));
        child.wait_with_output().unwrap()
    });
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run { code: output.status.code().unwrap(), out: text(output.stdout), err: text(output.stderr) }
}

pub fn run(arguments: &str) -> Run {
    pipe(arguments, "")
}

pub fn pipe(arguments: &str, input: impl AsRef<[u8]>) -> Run {
    finish(&mut command(arguments), input.as_ref())
}

/// A folder of a test's own, in which the program runs.
pub struct Folder(tempfile::TempDir);

impl Folder {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    /// With the built-in packs exported to `mine`.
    pub fn with_rules() -> Self {
        let folder = Self::new();
        folder.run("rules export mine").exits(0);
        folder
    }

    /// With copies of these files of an earlier version in `mine`.
    pub fn with_old_rules(version: &str, paths: &[String]) -> Self {
        let folder = Self::new();
        for path in paths {
            folder.write(&format!("mine/{path}"), std::fs::read(format!("rules/released/{version}/{path}")).unwrap());
        }
        folder
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) -> &Self {
        std::fs::create_dir_all(self.path().join(name).parent().unwrap()).unwrap();
        std::fs::write(self.path().join(name), content).unwrap();
        self
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path().join(name)).unwrap().replace("\r\n", "\n")
    }

    #[track_caller]
    pub fn edit(&self, name: &str, old: &str, new: &str) -> &Self {
        assert!(self.read(name).contains(old), "no `{old}` in {name}");
        self.write(name, self.read(name).replacen(old, new, 1))
    }

    pub fn run(&self, arguments: &str) -> Run {
        finish(command(arguments).current_dir(self.path()), b"")
    }
}

pub fn assess(pack: &str, device: &str) -> Value {
    let device = Device::from_bytes("device.yaml", device.as_bytes()).unwrap_or_else(|error| panic!("{error}"));
    let assessment = Catalog::built_in().load(pack).unwrap().assess(&device).unwrap_or_else(|error| panic!("{error}"));
    serde_json::to_value(assessment).unwrap()
}

/// The result of a device with one transmitter, with the device's warnings put in it.
pub fn assess_one(pack: &str, inputs: &str) -> Value {
    let mut result = assess(pack, &format!("transmitters: [{{ {inputs} }}]"));
    result["transmitters"][0]["warnings"] = result["warnings"].take();
    result["transmitters"][0].take()
}

#[track_caller]
fn item<'a>(list: &'a Value, key: &str, wanted: &str) -> &'a Value {
    list.as_array().unwrap().iter().find(|item| item[key] == wanted).unwrap_or_else(|| panic!("no {wanted} in {list}"))
}

#[track_caller]
pub fn check<'a>(result: &'a Value, rule: &str) -> &'a Value {
    item(&result["checks"], "rule", rule)
}

#[track_caller]
pub fn step<'a>(owner: &'a Value, name: &str) -> &'a Value {
    &item(&owner["steps"], "name", name)["value"]
}

pub fn column<'a>(list: &'a Value, key: &str) -> Vec<&'a str> {
    list.as_array().unwrap().iter().map(|item| item[key].as_str().unwrap_or("null")).collect()
}

pub fn warnings(result: &Value) -> Vec<&str> {
    column(&result["warnings"], "code")
}

pub fn dbm(milliwatts: &Value) -> Value {
    (10.0 * milliwatts.as_f64().unwrap().log10()).into()
}

/// Asserts that a number rounds to the printed figure.
#[track_caller]
pub fn assert_prints(value: &Value, printed: &str) {
    let decimals = printed.split_once('.').map_or(0, |(_, fraction)| fraction.len() as i32);
    let error = value.as_f64().unwrap_or(f64::NAN) - printed.parse::<f64>().unwrap();
    assert!(error.abs() <= 0.500_001 * 10f64.powi(-decimals), "{value} does not print as {printed}");
}

/// A pack's hash changes with any comment in it, so it is left out of what is compared.
pub fn without_hashes(text: &str) -> String {
    let hide = |part: &'_ str| format!("…{}", part.trim_start_matches(|c: char| c.is_ascii_hexdigit()));
    let mut parts = text.split("sha256 ");
    parts.next().map(str::to_owned).into_iter().chain(parts.map(hide)).collect::<Vec<_>>().join("sha256 ")
}

pub fn assert_snapshot(name: &str, text: &str) {
    insta::with_settings!({ snapshot_path => "../snapshots", prepend_module_to_snapshot => false, omit_expression => true }, {
        insta::assert_snapshot!(name, without_hashes(text));
    });
}

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(447_498), failure_persistence: None, ..Config::default() }
}

/// The files of a folder, in order, with forward slashes.
pub fn files_in(folder: &str) -> Vec<String> {
    let names = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let mut paths: Vec<_> = names.map(|name| format!("{folder}/{name}")).collect();
    paths.sort();
    assert!(!paths.is_empty());
    paths
}

/// The paths of the files of an earlier version of the built-in packs, within their folder.
pub fn old_rule_files(version: &str) -> Vec<String> {
    let top = format!("rules/released/{version}");
    let paths = files_in(&top).into_iter().flat_map(|folder| files_in(&folder));
    paths.map(|path| path[top.len() + 1..].to_owned()).collect()
}

/// The YAML files in a folder and in the folders within it.
pub fn yaml_files_under(folder: &str) -> Vec<String> {
    let within = |path: String| if Path::new(&path).is_dir() { yaml_files_under(&path) } else { vec![path] };
    files_in(folder).into_iter().flat_map(within).filter(|path| path.ends_with(".yaml")).collect()
}
