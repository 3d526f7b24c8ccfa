//! Runs the commands in the README and the manual. With `UPDATE_DOCS=1`, it writes their output into the pages.
//!
//! Each page runs in a folder of its own that holds `examples/`. A `console` block is run, a `yaml` block whose first
//! line is `# name.yaml` is saved, and a `diff` block is applied to the file that it names after `---`.

use std::path::Path;
use std::process::Command;

use crate::support::*;

fn transcript(folder: &Folder, block: &str) -> String {
    let programs = Path::new(env!("CARGO_BIN_EXE_rfexpo")).parent().unwrap();
    let run = |line: &str| {
        let mut shell = Command::new("sh");
        shell.args(["-c", &format!("exec 2>&1; {}", line[2..].replace("cargo run -q --", "rfexpo"))]);
        shell
            .current_dir(folder.path())
            .env_remove("RFEXPO_RULES_DIR")
            .env_remove("RFEXPO_RELEASED_ONLY")
            .env_remove("CLICOLOR_FORCE");
        shell.env("PATH", format!("{}:{}", programs.display(), std::env::var("PATH").unwrap()));
        format!("{line}\n{}", finish(&mut shell, b"").out)
    };
    block.lines().filter(|line| line.starts_with("$ ")).map(run).collect()
}

fn as_it_should_read(page: &str) -> String {
    let folder = Folder::new();
    for path in files_in("examples") {
        folder.write(&path, std::fs::read(&path).unwrap());
    }
    let block = |text: &str| {
        let (kind, body) = text.split_once('\n').unwrap();
        let first = body.lines().next().unwrap();
        let marked = |sign: char| {
            body.lines().skip(1).filter_map(|line| line.strip_prefix([sign, ' '])).collect::<Vec<_>>().join("\n")
        };
        match kind {
            "console" => return format!("console\n{}", transcript(&folder, body)),
            "yaml" if first.starts_with("# ") && first.ends_with(".yaml") => folder.write(&first[2..], body),
            "diff" => folder.edit(first.strip_prefix("--- ").unwrap(), &marked('-'), &marked('+')),
            _ => &folder,
        };
        text.to_owned()
    };
    let parts =
        page.split("```").enumerate().map(|(index, part)| if index % 2 == 1 { block(part) } else { part.to_owned() });
    parts.collect::<Vec<_>>().join("```")
}

fn pages() -> Vec<String> {
    files_in("docs").into_iter().filter(|path| path.ends_with(".md")).chain(["README.md".to_owned()]).collect()
}

#[test]
fn every_command_gives_the_output_shown() {
    for path in pages() {
        let page = std::fs::read_to_string(&path).unwrap();
        let fresh = as_it_should_read(&page);
        if std::env::var_os("UPDATE_DOCS").is_some() {
            std::fs::write(&path, fresh).unwrap();
        } else {
            let [shown, fresh] = [page, fresh].map(|text| without_hashes(&text));
            shown.lines().zip(fresh.lines()).for_each(|(shown, fresh)| assert_eq!(shown, fresh, "in {path}"));
            assert_eq!(shown.len(), fresh.len(), "in {path}");
        }
    }
}

#[test]
fn every_link_leads_to_a_file_and_every_page_is_in_the_readme() {
    let readme = std::fs::read_to_string("README.md").unwrap();
    for path in pages() {
        assert!(path == "README.md" || readme.contains(&path), "{path}");
        for link in std::fs::read_to_string(&path).unwrap().split("](").skip(1) {
            let target = link.split([')', '#']).next().unwrap();
            assert!(Path::new(&path).with_file_name(target).exists(), "{target} in {path}");
        }
    }
}
