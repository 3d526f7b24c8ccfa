//! Parses the built-in packs, so that the program need not each time it starts. `src/pack/tree.rs` reads the result.

#[path = "src/base/raw_yaml.rs"]
mod raw_yaml;

use std::error::Error;
use std::path::Path;
use std::{env, fs};

use raw_yaml::Raw;
use serde_saphyr::Spanned;

fn main() -> Result<(), Box<dyn Error>> {
    for folder in ["rules", "examples", "web/page"] {
        println!("cargo::rerun-if-changed={folder}");
    }
    let trees = Path::new(&env::var("OUT_DIR")?).join("trees");
    if trees.exists() {
        fs::remove_dir_all(&trees)?;
    }
    parse_all(Path::new("rules"), &trees)
}

fn parse_all(path: &Path, trees: &Path) -> Result<(), Box<dyn Error>> {
    if path.is_dir() {
        fs::create_dir_all(trees.join(path))?;
        return fs::read_dir(path)?.try_for_each(|entry| parse_all(&entry?.path(), trees));
    }
    if path.extension().is_some_and(|ending| ending == "yaml") {
        let text = fs::read_to_string(path)?.replace("\r\n", "\n");
        let root = raw_yaml::parse(&text, usize::MAX).map_err(|error| format!("{}: {error}", path.display()))?;
        fs::write(trees.join(path), encoded(&root, &text))?;
    }
    Ok(())
}

/// A letter for the kind; the start and the end in the text and the length of the content, in four bytes each; and
/// the content.
fn encoded(node: &Spanned<Raw>, text: &str) -> Vec<u8> {
    let (kind, content) = match &node.value {
        Raw::Empty => (b'e', Vec::new()),
        Raw::Text(own) => (b't', own.as_bytes().to_vec()),
        Raw::Typed(own) => (b't', raw_yaml::as_written(&node.defined, text).unwrap_or(own).as_bytes().to_vec()),
        Raw::List(items) => (b'l', items.iter().flat_map(|item| encoded(item, text)).collect()),
        Raw::Map(entries) => {
            (b'm', entries.iter().flat_map(|(key, it)| [key, it]).flat_map(|it| encoded(it, text)).collect())
        }
    };
    let range = raw_yaml::range_of(&node.defined, text);
    let numbers = [range.start, range.end, content.len()].into_iter().flat_map(|number| (number as u32).to_le_bytes());
    [kind].into_iter().chain(numbers).chain(content).collect()
}
