//! One HTML page that needs nothing else. The gate, the matrix and the certificates are plain
//! markup; the page's script draws the clauses and cases from embedded data, as they are opened.

mod data;
mod gate;

use askama::Template;
use base64::prelude::{BASE64_STANDARD, Engine};
use formproof_core::{
    model::{
        certificate::DATA_ONLY,
        results::{Results, SuiteInfo},
        verdict::{SpecScore, Tone, Verdict},
        wire,
    },
    system::text::one_line,
};
use sha2::{Digest, Sha256};

use self::gate::Gate;
use super::matrix::{self, Matrix};

const STYLE: &str = include_str!("../../templates/report.css");
const SCRIPT: &str = include_str!("../../templates/report.mjs");

#[derive(Template)]
#[template(path = "report.html")]
struct Page<'a> {
    title: String,
    suite: &'a SuiteInfo,
    /// What the page of one implementation opens on.
    gate: Option<Gate<'a>>,
    tables: Vec<Matrix<'a>>,
    /// JSON with no `<`, which alone could end or confuse a script element.
    data: String,
}

pub fn render(runs: &[Results]) -> String {
    let page = Page {
        title: match runs {
            [only] => only.who(),
            _ => format!("{} implementations", runs.len()),
        },
        suite: &runs[0].suite,
        gate: (runs.len() == 1).then(|| Gate::of(&runs[0])),
        tables: matrix::tables(runs),
        data: wire::write(&data::of(runs)).replace('<', "\\u003c"),
    };
    page.render().expect("writing to memory succeeds") + "\n"
}

impl Page<'_> {
    /// The page may fetch nothing, and run only its own script.
    fn policy(&self) -> String {
        let [style, script] = [STYLE, SCRIPT].map(|s| BASE64_STANDARD.encode(Sha256::digest(s)));
        format!("default-src 'none'; style-src 'sha256-{style}'; script-src 'sha256-{script}'")
    }

    fn shown(&self, text: impl AsRef<str>) -> String {
        one_line(text.as_ref()).into()
    }

    fn spec_title(&self, id: &str) -> String {
        self.shown(self.suite.spec(id).map_or("", |spec| &spec.title))
    }

    /// The fragment that makes the script show one cell's cases.
    fn link(&self, run: &usize, score: &SpecScore) -> String {
        let mut query = form_urlencoded::Serializer::new(String::new());
        query.append_pair("run", &run.to_string());
        query.append_pair("spec", score.spec).finish()
    }

    fn class(&self, score: &SpecScore) -> &'static str {
        match score.verdict.tone() {
            Tone::Good => "good",
            Tone::Middling => "middling",
            Tone::Bad => "bad",
            Tone::Blank => "blank",
        }
    }

    fn tested(&self, score: &SpecScore) -> bool {
        score.verdict != Verdict::Untested
    }
}
