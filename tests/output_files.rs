//! An output never harms another file, and is written whole or not at all.

use std::fs::{self, File};
use std::io::Write;
use std::process::Stdio;

use crate::support::*;

const TABLE: &str = "Frequency (MHz),Power (dBm),Gain (dBi),Distance (mm)\n2480,0,0,5\n";

fn names(folder: &Folder) -> Vec<String> {
    let paths = files_in(folder.path().to_str().unwrap());
    paths.iter().map(|path| path.rsplit('/').next().unwrap().to_owned()).collect()
}

#[test]
fn a_file_on_standard_input_is_not_replaced() {
    let folder = Folder::new();
    folder.write("in.csv", TABLE);
    for arguments in ["batch - -o in.csv", "report - --format md -o in.csv"] {
        let input = File::open(folder.path().join("in.csv")).unwrap();
        let output = command(arguments).current_dir(folder.path()).stdin(input).output().unwrap();
        assert_eq!(output.status.code(), Some(2));
        assert!(String::from_utf8(output.stderr).unwrap().contains("would replace an input"));
        assert_eq!(folder.read("in.csv"), TABLE);
    }
}

#[test]
fn a_hard_link_to_the_input_is_not_replaced() {
    let folder = Folder::new();
    folder.write("in.csv", TABLE);
    fs::hard_link(folder.path().join("in.csv"), folder.path().join("link.csv")).unwrap();
    folder.run("batch in.csv -o link.csv").exits(2).says("would replace an input");
    assert_eq!(folder.read("link.csv"), TABLE);
}

#[test]
fn a_read_only_file_is_not_replaced() {
    let folder = Folder::new();
    folder.write("in.csv", TABLE).write("filed.csv", "filed");
    let mut permissions = fs::metadata(folder.path().join("filed.csv")).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(folder.path().join("filed.csv"), permissions).unwrap();
    for arguments in ["batch in.csv -o filed.csv", "report in.csv --format md -o filed.csv"] {
        folder.run(arguments).exits(2).says("read-only");
    }
    assert_eq!(folder.read("filed.csv"), "filed");
}

#[test]
fn a_killed_run_leaves_the_folder_as_it_was() {
    let folder = Folder::new();
    folder.write("out.csv", "earlier");
    let mut child = command("batch - -o out.csv").current_dir(folder.path()).stdin(Stdio::piped()).spawn().unwrap();
    // This is more than a pipe holds, so once it is written the run is under way.
    let mut input = child.stdin.take().unwrap();
    input.write_all((TABLE.to_owned() + &"2480,0,0,5\n".repeat(100_000)).as_bytes()).unwrap();
    child.kill().unwrap();
    child.wait().unwrap();
    assert_eq!(names(&folder), ["out.csv"]);
    assert_eq!(folder.read("out.csv"), "earlier");
}

#[test]
#[cfg(unix)]
fn an_output_has_the_permissions_of_the_file_that_it_replaces_or_of_any_new_one() {
    use std::os::unix::fs::PermissionsExt;
    let folder = Folder::new();
    folder.write("in.csv", TABLE).write("private.csv", "earlier");
    fs::set_permissions(folder.path().join("private.csv"), PermissionsExt::from_mode(0o600)).unwrap();
    folder.run("batch in.csv -o private.csv").exits(0);
    folder.run("batch in.csv -o new.csv").exits(0);
    let mode = |name| fs::metadata(folder.path().join(name)).unwrap().permissions().mode() & 0o777;
    assert_eq!((mode("private.csv"), mode("new.csv")), (0o600, mode("in.csv")));
    assert!(folder.read("private.csv").contains("exempt"));
    assert_eq!(names(&folder), ["in.csv", "new.csv", "private.csv"]);
}
