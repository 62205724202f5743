//! Every built-in case, at every level, as a test of the reference.

use formproof::{Reference, TestOptions, test_main};

fn main() -> std::process::ExitCode {
    test_main(
        || Reference,
        TestOptions::default().strict(true).stress(true),
    )
}
