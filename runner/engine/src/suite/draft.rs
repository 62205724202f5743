//! Writing a case file of one case.

use formproof_core::model::{Expect, Level, wire};
use formproof_reference::{Error, json::Json};
use serde::Serialize;
use serde_json::value::RawValue;

use super::{Earlier, case::CASE_FORMAT, write_yaml};

#[derive(Serialize)]
pub struct Draft<'a> {
    pub name: &'a str,
    pub about: &'a str,
    pub level: Level,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub stress: bool,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub after: Vec<Earlier>,
    pub input: &'a RawValue,
    pub expect: &'a Expect,
}

impl Draft<'_> {
    /// The YAML of a file that has this case of `op`, unless the case is past a limit.
    pub fn file(&self, op: &str) -> Result<String, Error> {
        #[derive(Serialize)]
        struct File<'a> {
            format: u32,
            op: &'a str,
            cases: [&'a Draft<'a>; 1],
        }

        let (format, cases) = (CASE_FORMAT, [self]);
        let file = wire::write(&File { format, op, cases });
        Json::parse(&file).map(|json| write_yaml(&json))
    }
}
