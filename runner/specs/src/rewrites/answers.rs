//! Right answers, and the documents inside them.

use std::sync::{LazyLock, OnceLock};

use base64::{Engine, engine::general_purpose::STANDARD};
use formproof_core::{
    generate::{BYTES, Profile},
    model::{Answer, Expect, Invariant},
    operation::{Op, ParsedInput},
};
use formproof_engine::suite::Suite;
use formproof_reference::json::{Json, Object};

/// Longer inputs and answers only cost time.
const LONGEST: usize = 2_000;
/// Inputs in one lot from a generator.
const GENERATED: usize = 125;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Format {
    Json,
    Xml,
    Url,
    /// The query of a URL, without its `?`.
    Query,
    Urlencoded,
    /// An urlencoded body whose spec leaves only unreserved characters bare.
    FullyEscaped,
    MediaType,
    /// The boundary, LF, and the body with a character for each byte.
    Multipart,
    UriList,
}

pub(super) struct Right {
    pub(super) op: &'static Op,
    /// A case's id, or a generated input.
    pub(super) origin: String,
    pub(super) parsed: Box<dyn ParsedInput>,
    pub(super) expect: Expect,
    result: Object,
    loses_nothing: OnceLock<bool>,
}

/// The results that the built-in cases expect, and the reference's answers to generated inputs.
pub(super) fn all() -> &'static [Right] {
    static ALL: LazyLock<Vec<Right>> = LazyLock::new(|| {
        let mut all = Vec::new();
        let suite = Suite::load(None).unwrap();
        for case in suite.cases.iter().filter(|case| !case.stress) {
            let allowed = match case.expect() {
                Expect::OneOf(allowed) => allowed,
                one => std::slice::from_ref(one),
            };
            for expect in allowed {
                if let Expect::Result(result) = expect {
                    all.extend(Right::new(
                        case.op,
                        &case.id,
                        case.input().get(),
                        result.get(),
                    ));
                }
            }
        }
        all.extend(crate::ops().flat_map(generated));
        all
    });
    &ALL
}

fn generated(op: &'static Op) -> Vec<Right> {
    let mut random = fastrand::Rng::with_seed(1);
    let one = |_| {
        let mut bytes = [0; BYTES];
        random.fill(&mut bytes);
        let input = op
            .fuzz
            .generate(&bytes, &Profile::default())?
            .request()
            .input;
        match op.reference(&input).unwrap() {
            Answer::Ok(result) => Right::new(op, &input, &input, &result),
            _ => None,
        }
    };
    // Multipart and uri-lists are each a small part of what their generator makes.
    let lots = 1 + 7 * usize::from(op.all_features.contains(&"uri-list"));
    (0..GENERATED * lots).filter_map(one).collect()
}

impl Right {
    fn new(op: &'static Op, origin: &str, input: &str, result: &str) -> Option<Self> {
        (input.len().max(result.len()) <= LONGEST).then(|| Self {
            op,
            origin: origin.into(),
            parsed: op.parse_input(input).unwrap(),
            expect: Expect::Result(serde_json::from_str(result).unwrap()),
            result: Json::parse(result).unwrap().as_object().unwrap().clone(),
            loses_nothing: OnceLock::new(),
        })
    }

    fn member(&self, key: &str) -> Option<&str> {
        self.result.get(key)?.as_str()
    }

    fn body_format(&self) -> Option<Format> {
        let content_type = self.member("content_type").unwrap_or("urlencoded");
        let essence = content_type.split(';').next()?.trim().to_lowercase();
        let pairs = match self.op.spec() {
            "collection-next" => Format::FullyEscaped,
            _ => Format::Urlencoded,
        };
        let endings = [
            ("json", Format::Json),
            ("xml", Format::Xml),
            ("urlencoded", pairs),
            ("form-data", Format::Multipart),
            ("uri-list", Format::UriList),
        ];
        let known = endings.into_iter().find(|(end, _)| essence.ends_with(end));
        known.map(|(_, format)| format)
    }

    /// The member that would hold a document in `format`.
    fn key(&self, format: Format) -> Option<&'static str> {
        match format {
            Format::Url | Format::Query => Some("url"),
            Format::MediaType => Some("content_type"),
            _ if self.body_format() == Some(format) => Some("body"),
            Format::Json => Some("json"),
            Format::Xml => Some("xml"),
            _ => None,
        }
    }

    pub(super) fn get(&self, format: Format) -> Option<String> {
        let text = self.member(self.key(format)?);
        Some(match format {
            Format::Query => text?.split('#').next()?.split_once('?')?.1.into(),
            Format::Multipart => {
                let decoded = (self.member("body_base64")).map(|it| STANDARD.decode(it).unwrap());
                let bytes = decoded.or(text.map(Vec::from))?.into_iter();
                let (_, boundary) = self.member("content_type")?.split_once("boundary=")?;
                format!("{boundary}\n{}", String::from_iter(bytes.map(char::from)))
            }
            _ => text?.into(),
        })
    }

    /// The answer, with `new` in the place of what [`Right::get`] gives.
    pub(super) fn with(&self, format: Format, new: &str) -> String {
        let mut result = self.result.clone();
        let mut set = |key: &str, text: &str| result.insert(key.into(), text.into());
        match format {
            Format::Query => {
                let (head, _) = self.member("url").unwrap().split_once('?').unwrap();
                set("url", &format!("{head}?{new}"));
            }
            Format::Multipart => {
                let (boundary, body) = new.split_once('\n').unwrap();
                let bytes: Vec<u8> = body.chars().map(|c| c.try_into().unwrap()).collect();
                let content_type = format!("multipart/form-data; boundary=\"{boundary}\"");
                set("content_type", &content_type);
                set("body_base64", &STANDARD.encode(bytes));
                result.shift_remove("body");
            }
            _ => drop(set(self.key(format).unwrap(), new)),
        }
        Json::from(result).to_string()
    }

    /// Whether an audit has to read the document in `format`.
    pub(super) fn carries_data_in(&self, format: Format) -> bool {
        let bodies = || ["body", "body_base64"].map(|key| self.member(key).unwrap_or_default());
        self.op.has_audit
            && match format {
                Format::Url | Format::Query => {
                    self.member("content_type").is_none() && self.get(Format::Query).is_some()
                }
                Format::MediaType => bodies() != ["", ""],
                _ => true,
            }
    }

    /// Whether the answer passes the audit as it stands: a document may order a loss.
    pub(super) fn loses_nothing(&self) -> bool {
        let expect = Expect::RefusedOr(Invariant::NothingLost);
        *self.loses_nothing.get_or_init(|| self.meets(&expect))
    }

    /// Whether this is no whole answer. A `web-forms` case may expect only a part of the result,
    /// and leave the rest to the audit.
    pub(super) fn is_outline(&self) -> bool {
        self.op.spec() == "web-forms" && !self.meets(&self.expect)
    }

    fn meets(&self, expect: &Expect) -> bool {
        let answer = Answer::Ok(Json::from(self.result.clone()).to_string());
        self.parsed.judge(expect, &answer).is_ok()
    }
}

#[test]
fn every_operation_that_sends_data_has_answers_to_rewrite() {
    use Format::*;
    for op in crate::ops().filter(|op| op.has_audit) {
        let own = all().iter().filter(|right| right.op.name == op.name);
        let formats = [
            Json,
            Xml,
            Query,
            Urlencoded,
            FullyEscaped,
            Multipart,
            UriList,
        ];
        let is_usable = |right: &&Right| formats.iter().any(|&it| right.get(it).is_some());
        assert!(own.filter(is_usable).count() >= 15, "{}", op.name);
    }
}
