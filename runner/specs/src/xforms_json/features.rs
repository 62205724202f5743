//! The features that an input needs, for `without`: one for each mapping.

use formproof_core::generate::present;
use formproof_reference::xforms_json::Mapping;

/// Each mapping, with the feature that stands for it.
pub(super) const MAPPINGS: [(Mapping, &str); 4] = [
    (Mapping::Starts, "mapping:starts"),
    (Mapping::MarkedStrings, "mapping:marked-strings"),
    (Mapping::MarkedNonStrings, "mapping:marked-non-strings"),
    (Mapping::Revised, "mapping:revised"),
];

pub(super) const MAPPING_FEATURES: &[&str] =
    &[MAPPINGS[0].1, MAPPINGS[1].1, MAPPINGS[2].1, MAPPINGS[3].1];

pub(super) fn of_mapping(mapping: Mapping) -> Vec<&'static str> {
    present(MAPPINGS.map(|(known, feature)| (feature, known == mapping)))
}
