//! Data that is spelled as a form comes back as that data, and any form that is read loses nothing.

#![no_main]

const FUZZED: &[&str] = &[
    "web-forms.urlencoded",
    "web-forms.multipart",
    "web-forms.entries",
    "web-forms.form",
    "web-forms.round-trip",
];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| formproof_fuzz::operations(FUZZED, &[], bytes));
