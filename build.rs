//! Rebuilds when a file that is embedded in the binary changes.

fn main() {
    for folder in ["rules", "released", "examples", "web/page"] {
        println!("cargo::rerun-if-changed={folder}");
    }
}
