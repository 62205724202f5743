//! Random inputs. Many are *basic*: they hold only what a `must` case has an exact answer for,
//! since one recommendation or ruling in an input weakens what may be expected of all the rest.

mod field;
mod form;
mod link;
mod listing;

use std::collections::HashSet;

use arbitrary::{Result, Unstructured};
use formproof_core::generate::{
    Syntax,
    draw::{one_in, pick},
    text,
};

pub(super) use self::{form::form, listing::listing};
use super::model::frame::{Frame, Layout};

fn frame(u: &mut Unstructured<'_>, is_basic: bool, suits: fn(Layout) -> bool) -> Result<Frame> {
    let is_required = |it| matches!(it, Layout::State | Layout::Escapes | Layout::WhiteSpace);
    Ok(Frame {
        layout: Syntax::draw(u)?.only(|it| is_required(it) || !is_basic && suits(it)),
        fillers: 0,
    })
}

/// The texts of one input, which differ as a rule, so that it shows which one is lost.
#[derive(Default)]
struct DistinctTexts(HashSet<String>);

impl DistinctTexts {
    fn distinct(&mut self, u: &mut Unstructured<'_>, mut text: String) -> Result<String> {
        if self.0.contains(&text) && !one_in(u, 12)? {
            text += &self.0.len().to_string();
        }
        self.0.insert(text.clone());
        Ok(text)
    }

    fn next(&mut self, u: &mut Unstructured<'_>) -> Result<String> {
        #[rustfmt::skip]
        const TRICKY: &[&str] = &[
            " x ", "x\ty", "a;b;c", "'a,b'", "#x", "NA", "C:\\", "5\" x", "a\r\n\r\nb\nc", "a+b &=c",
            "/users/{a}", "www.example.org", "e\u{301}", "\u{2028}\u{85}", "X", "x\n",
        ];
        let text = match one_in(u, 8)? {
            true => pick(u, TRICKY)?.into(),
            false => text::text(u)?,
        };
        self.distinct(u, text)
    }

    /// As [`Self::next`], with what `is_allowed` rules out made a plain word.
    fn such_that(
        &mut self,
        u: &mut Unstructured<'_>,
        is_allowed: impl Fn(&str) -> bool,
    ) -> Result<String> {
        let text = self.next(u)?;
        match is_allowed(&text) {
            true => Ok(text),
            false => self.distinct(u, format!("v{}", self.0.len())),
        }
    }
}
