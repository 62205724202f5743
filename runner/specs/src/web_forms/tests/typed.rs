//! What `try` expects of typed fields, against the cases and the generator, which start from data.

use formproof_core::{
    model::{Answer, Expect, Level, wire},
    operation::Fuzz,
};
use formproof_engine::suite::Suite;

use super::{EntryList, Form, Multipart, Page, Parse, Urlencoded, forms};
use crate::web_forms::level;

#[test]
fn typed_fields_are_held_to_the_data_that_they_spell() {
    fn check<O: Fuzz<Model = Form>>() {
        for form in forms::<O>(500).filter(|form| form.ambiguous_names.is_empty()) {
            let input = O::input(&form);
            let parsed = crate::find(O::NAME)
                .unwrap()
                .parse_input(&wire::write(&input))
                .unwrap();
            let (typed, known) = (
                parsed.expectation().unwrap().1,
                level::expectations(&form).remove(0).1,
            );
            let accepts = |result: &str| parsed.judge(&typed, &Answer::Ok(result.into())).is_ok();
            assert!(accepts(known.first_result().unwrap()), "{form:?}");
            assert_eq!(
                accepts(r#"{"json":"{}"}"#),
                form.members.is_empty(),
                "{form:?}"
            );
            assert_eq!(
                typed.allows_a_refusal(),
                known.allows_a_refusal(),
                "{form:?}"
            );
        }
    }
    check::<Parse<Urlencoded>>();
    check::<Parse<Multipart>>();
    check::<Parse<EntryList>>();
    check::<Parse<Page>>();
}

#[test]
fn typed_fields_accept_what_their_case_accepts() {
    let suite = Suite::built_in_around(&["web-forms/"]).unwrap();
    let mut accused = Vec::new();
    for case in suite
        .cases
        .iter()
        .filter(|it| !it.stress && it.level == Level::Must)
    {
        let (_, typed) = case.parsed_input().expectation().unwrap();
        let allowed = match case.expect() {
            Expect::OneOf(allowed) => allowed.clone(),
            only => vec![only.clone()],
        };
        let is_open =
            |expect: &Expect| !expect.names_a_result() || wire::write(expect).contains("at_least");
        let is_accepted = |expect: &Expect| match expect.first_result() {
            _ if is_open(expect) && expect.names_a_result() => is_open(&typed),
            Some(result) => case
                .parsed_input()
                .judge(&typed, &Answer::Ok(result.into()))
                .is_ok(),
            None => typed.allows_a_refusal(),
        };
        accused.extend((!allowed.iter().all(is_accepted)).then_some(&case.id));
    }
    assert_eq!(accused, [""; 0]);
}
