//! SHA-256 digests in hexadecimal.

use sha2::{Digest, Sha256};

/// The number of hexadecimal digits by which a digest is shown to people.
const SHORT_LENGTH: usize = 12;

/// The digest of the parts, one after the other.
pub(crate) fn of_parts<P: AsRef<[u8]>>(parts: impl IntoIterator<Item = P>) -> String {
    let mut hash = Sha256::new();
    parts.into_iter().for_each(|part| hash.update(part));
    hash.finalize().iter().map(|byte| format!("{byte:02x}")).collect()
}

pub(crate) fn of(bytes: impl AsRef<[u8]>) -> String {
    of_parts([bytes])
}

/// The start of a digest, which is enough to name it.
pub(crate) fn short(digest: &str) -> &str {
    digest.get(..SHORT_LENGTH).unwrap_or(digest)
}
