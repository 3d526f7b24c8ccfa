//! `rfexpo audit`.

use std::path::PathBuf;

use clap::Args;
use serde::Serialize;

use super::device::DeviceOptions;
use super::flags::InputFlags;
use super::options::Format;
use super::{Finish, output};
use crate::analysis::audit::{self, Finding, Status};
use crate::base::error::Result;
use crate::base::files;
use crate::reading::Purpose;
use crate::render;

/// Recompute the figures that a report claims. Exit code: 1 if one differs
#[derive(Args)]
#[command(after_help = "Examples:
  rfexpo audit filing.yaml another.yaml
  rfexpo audit results.xlsx --rules v06")]
pub(super) struct Audit {
    /// Device files with `claimed` figures, or tables with result columns; - is standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// An id, an alias, id@version or a file's path [default: each device's `rules`, else d04]
    #[arg(long, value_name = "PACK")]
    rules: Option<String>,
    /// The form of the result
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    #[command(flatten)]
    options: DeviceOptions,
}

#[derive(Serialize)]
struct Report<'a> {
    findings: Vec<&'a Finding>,
    files: &'a [audit::Audit],
}

impl Audit {
    /// A file that cannot be read is reported, and the rest go on.
    pub fn run(mut self, flags: &InputFlags) -> Result<Finish> {
        self.options.purpose = Purpose::Auditing;
        let mut audits = Vec::new();
        for file in &self.files {
            let loaded = self.options.load_one(Some(file), self.rules.as_ref(), flags);
            match loaded.and_then(|(device, pack)| audit::Audit::of(&files::name_of(file), &device, &pack)) {
                Ok(audit) => audits.push(audit),
                Err(error) => output::complain(&error.to_string()),
            }
        }
        let report = Report { findings: audits.iter().flat_map(|audit| &audit.findings).collect(), files: &audits };
        if !audits.is_empty() {
            output::show(self.format, &report, |screen, _| {
                audits.iter().for_each(|audit| render::audit::findings(screen, audit))
            })?;
        }
        let is_sound = report.findings.iter().all(|finding| finding.status != Status::Differs);
        Ok(if audits.len() < self.files.len() { Finish::BadInput } else { is_sound.into() })
    }
}
