//! Rebuilds when a built-in pack changes, since `rules/` is embedded in the binary.

fn main() {
    println!("cargo::rerun-if-changed=rules");
}
