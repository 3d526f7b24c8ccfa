//! The pack files inside the program: the current ones, and those of each earlier version.

use std::collections::HashSet;

use include_dir::{Dir, include_dir};

use super::tree::file_in;

static RULES: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/rules");

const RELEASED_FOLDER: &str = "released";
/// The versions that have a folder in `rules/released`, the oldest first.
const SUPERSEDED_VERSIONS: [&str; 2] = ["1.0.0", "1.1.0"];

/// One whole set of built-in files. A later edition is greater.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Edition(usize);

impl Edition {
    pub const CURRENT: Self = Self(SUPERSEDED_VERSIONS.len());
    /// The last edition whose files can be mixed with copies of the files of earlier ones.
    pub const LAST_OF_FIRST_LAYOUT: Self = Self(1);

    /// This edition and each earlier one, the newest first.
    pub fn and_earlier(self) -> impl Iterator<Item = Self> + Clone {
        (0..=self.0).rev().map(Self)
    }

    /// The version of its packs, if it is superseded.
    pub fn version(self) -> Option<&'static str> {
        SUPERSEDED_VERSIONS.get(self.0).copied()
    }

    /// Each file's path within its folder, and its bytes.
    pub fn files(self) -> Vec<(String, &'static [u8])> {
        fn gather(folder: &'static Dir<'static>, prefix: usize, files: &mut Vec<(String, &'static [u8])>) {
            let path = |file: &include_dir::File<'_>| file.path().to_string_lossy()[prefix..].replace('\\', "/");
            files.extend(folder.files().map(|file| (path(file), file.contents())));
            let inner = folder.dirs().filter(|inner| inner.path().as_os_str() != RELEASED_FOLDER);
            inner.for_each(|inner| gather(inner, prefix, files));
        }
        let (prefix, mut files) = (self.prefix(), Vec::new());
        let root = if prefix.is_empty() { Some(&RULES) } else { RULES.get_dir(prefix.trim_end_matches('/')) };
        root.into_iter().for_each(|root| gather(root, prefix.len(), &mut files));
        files.sort();
        files
    }

    /// What messages call one of its files.
    pub fn name_of(self, path: &str) -> String {
        format!("rules/{}{path}", self.prefix())
    }

    pub fn bytes_of(self, path: &str) -> Option<&'static [u8]> {
        let is_of_another_edition = path.starts_with(RELEASED_FOLDER);
        file_in(&RULES, &format!("{}{path}", self.prefix())).filter(|_| !is_of_another_edition)
    }

    /// The newest edition that has exactly this text at this path.
    pub fn with_text(path: &str, text: &str) -> Option<Self> {
        Self::CURRENT.and_earlier().find(|edition| edition.bytes_of(path) == Some(text.as_bytes()))
    }

    /// The oldest and the newest edition that a user's copy of the built-in file at `path` can be from.
    ///
    /// A copy may be edited, and does not name its source. It is taken to be from the editions whose file differs from
    /// it in the fewest lines.
    pub fn of_copy(path: &str, text: &str) -> Option<[Self; 2]> {
        let lines: HashSet<_> = text.lines().collect();
        let distance = |edition: Self| {
            let own: HashSet<_> = str::from_utf8(edition.bytes_of(path)?).ok()?.lines().collect();
            Some((own.symmetric_difference(&lines).count(), edition))
        };
        let distances: Vec<_> = Self::CURRENT.and_earlier().filter_map(distance).collect();
        let &(least, oldest) = distances.iter().min()?;
        distances.iter().find(|&&(distance, _)| distance == least).map(|&(_, newest)| [oldest, newest])
    }

    fn prefix(self) -> String {
        self.version().map(|version| format!("{RELEASED_FOLDER}/{version}/")).unwrap_or_default()
    }
}

/// Each current file's path within `rules/`, and its bytes.
pub(crate) fn built_in_files() -> Vec<(String, &'static [u8])> {
    Edition::CURRENT.files()
}

/// The text of a file in `rules/released` that is about all the versions.
pub(crate) fn about_versions(name: &str) -> &'static str {
    let bytes = file_in(&RULES, &format!("{RELEASED_FOLDER}/{name}"));
    bytes.and_then(|bytes| str::from_utf8(bytes).ok()).unwrap_or_default()
}

/// The text of each current file that has rules or definitions.
#[cfg(feature = "documents")]
pub(crate) fn law_texts() -> impl Iterator<Item = &'static str> {
    let texts = built_in_files().into_iter().filter_map(|(_, bytes)| str::from_utf8(bytes).ok());
    texts.filter(|text| text.contains("\nrules:") || text.contains("\ndefinitions:"))
}
