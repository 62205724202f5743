//! What came of a POST, and the answer that it amounts to.

use std::time::Duration;

use formproof_core::{
    model::{Answer, wire},
    system::text::clip,
};
use humantime::format_duration;
use serde::{Deserialize, Serialize};
use ureq::http::StatusCode;

use super::Route;

/// The most characters that are shown of a page.
const SHOWN: usize = 500;

pub(super) enum Reply {
    Answered {
        status: StatusCode,
        location: Option<String>,
        body: Vec<u8>,
    },
    /// The connection broke, or what came was not HTTP or had no end. This says which.
    Broken(String),
    /// The server's certificate was not accepted. This says why.
    Untrusted(String),
    /// The whole answer did not come in this time.
    Late(Duration),
    /// No connection was made, so the server never saw the request.
    Unreachable(String),
}

#[derive(Serialize, Deserialize)]
struct Data<T> {
    json: T,
}

/// The operation's result for the route's `data`.
pub(super) fn result_of(data: &str) -> String {
    wire::write(&Data { json: data })
}

pub(super) fn data_of(result: &str) -> Option<String> {
    wire::read(result).ok().map(|Data { json }| json)
}

impl Reply {
    /// The text of the data, or else what the route did, in words that follow "it".
    pub(super) fn data(&self, route: &Route) -> Result<&str, String> {
        let masked = |text: &str| excerpt(route, text);
        match self {
            Self::Answered { status, body, .. } if status.is_success() => {
                let text =
                    str::from_utf8(body).map_err(|e| format!("text that is not UTF-8 ({e})"));
                let data =
                    text.and_then(|text| route.pointer.pick(text).map_err(|it| it.to_string()));
                data.map_err(|instead| format!("answered {status} with {instead}"))
            }
            Self::Answered {
                status,
                location: Some(location),
                ..
            } if status.is_redirection() => Err(format!(
                "answered {status}, a redirect to {} that was not followed",
                masked(location)
            )),
            Self::Answered { status, .. } => Err(format!("answered {status}")),
            Self::Broken(how) | Self::Untrusted(how) => Err(masked(how)),
            Self::Late(time) => Err(format!(
                "gave no whole answer in {}",
                format_duration(Duration::from_millis(time.as_millis() as u64))
            )),
            Self::Unreachable(why) => Err(format!("could not be reached ({why})")),
        }
    }

    /// The start of the body, fit to be shown.
    pub(super) fn page(&self, route: &Route) -> String {
        match self {
            Self::Answered { body, .. } => excerpt(route, &String::from_utf8_lossy(body)),
            _ => String::new(),
        }
    }

    /// `what` the route did, followed by its page if it gave one.
    pub(super) fn with_page(&self, route: &Route, what: String) -> String {
        match self.page(route) {
            page if page.is_empty() => what,
            page => format!("{what}: {page}"),
        }
    }

    pub(super) fn into_answer(self, route: &Route) -> Answer {
        let problem = match self.data(route) {
            Ok(data) => return Answer::Ok(result_of(data)),
            Err(problem) => problem,
        };
        match self {
            Self::Answered { status, .. } if status.is_client_error() => Answer::Refused {
                message: self.with_page(route, problem),
                kind: None,
            },
            Self::Late(_) => Answer::timeout(problem, String::new()),
            _ => Answer::crash(problem, self.page(route)),
        }
    }
}

/// Masking comes first, since half a secret could no longer be found.
fn excerpt(route: &Route, text: &str) -> String {
    let masked = route.secrets.mask(text, "");
    let words: Vec<_> = masked.split_ascii_whitespace().take(SHOWN).collect();
    clip(&words.join(" "), SHOWN).into()
}
