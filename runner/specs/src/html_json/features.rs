//! The features that an input needs, for `without`.

use formproof_reference::html_json::{Entry, EntryValue};

use super::operations::HtmlPage;
use crate::features::{FILES, TYPED_VALUES};

pub(super) fn of_entries(entries: &[Entry]) -> Vec<&'static str> {
    let needed = entries.iter().filter_map(|entry| match entry.value {
        EntryValue::Text(_) => None,
        EntryValue::Number(_) | EntryValue::True => Some(TYPED_VALUES),
        EntryValue::File(_) => Some(FILES),
    });
    needed.collect()
}

pub(super) fn of_page(page: &HtmlPage) -> Vec<&'static str> {
    let mut needed = of_entries(page.entries().unwrap_or_default());
    // Even a file that is not sent has first to be put into its input.
    needed.extend((!page.files.is_empty()).then_some(FILES));
    needed.sort_unstable();
    needed.dedup();
    needed
}
