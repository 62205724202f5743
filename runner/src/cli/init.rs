//! `formproof init`.

use std::{io::Write, path::Path};

use formproof_core::system::{error::Result, files};

use super::{Status, options::own_command};

#[derive(clap::Args)]
#[command(after_help = "Example:\n  formproof init python\n  formproof run -- python3 adapter.py")]
pub(super) struct Args {
    /// What your library is written in
    #[arg(value_enum, value_name = "LANGUAGE", ignore_case = true)]
    template: Template,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Template {
    /// adapter.py, on urllib.parse
    Python,
    /// adapter.mjs, on node:querystring
    #[value(aliases = ["js", "javascript"])]
    Node,
    /// adapter.rb, on URI.decode_www_form
    Ruby,
    /// adapter.php, on parse_str
    Php,
    /// adapter.rs and its manifest, on form_urlencoded
    Rust,
    /// adapter.rb, on Rack, with multipart bodies and round trips
    Rack,
}

macro_rules! template {
    ($file:literal) => {
        include_str!(concat!("../../templates/init/", $file))
    };
}

/// A file's name and its text.
type File = (&'static str, &'static str);

impl Template {
    /// The files, the adapter first, and the words that follow `formproof run`.
    fn parts(self) -> (&'static [File], &'static str) {
        match self {
            Self::Python if cfg!(windows) => (
                &[("adapter.py", template!("adapter.py"))],
                "-- python adapter.py",
            ),
            Self::Python => (
                &[("adapter.py", template!("adapter.py"))],
                "-- python3 adapter.py",
            ),
            Self::Node => (
                &[("adapter.mjs", template!("adapter.mjs"))],
                "-- node adapter.mjs",
            ),
            Self::Ruby => (
                &[("adapter.rb", template!("adapter.rb"))],
                "-- ruby adapter.rb",
            ),
            Self::Rack => (
                &[("adapter.rb", template!("rack.rb"))],
                "-- ruby adapter.rb",
            ),
            Self::Php => (
                &[("adapter.php", template!("adapter.php"))],
                "-- php adapter.php",
            ),
            // The manifest has a folder of its own, since the user's crate may be in this one.
            Self::Rust => (
                &[
                    ("adapter.rs", template!("adapter.rs")),
                    ("adapter/Cargo.toml", template!("manifest.toml")),
                ],
                "--start-timeout 5m -- cargo run --quiet --manifest-path adapter/Cargo.toml",
            ),
        }
    }
}

pub(super) fn execute(args: &Args, out: &mut dyn Write) -> Result<Status> {
    let (parts, words) = args.template.parts();
    for (name, _) in parts {
        files::check_free(Path::new(name))?;
    }
    // Only the last may need a folder, so only that is likely to fail when the first would not.
    for (name, text) in parts.iter().rev() {
        files::create(Path::new(name), text)?;
    }
    let names: Vec<_> = parts.iter().map(|(name, _)| *name).collect();
    let next = own_command("run", words.split(' ').map(String::from).collect());
    writeln!(out, "Wrote {}. It runs as it is.", names.join(" and "))?;
    writeln!(
        out,
        "To test another library, change the place marked YOUR LIBRARY. Next:\n\n  {next}"
    )?;
    Ok(Status::Clean)
}
