//! The requests that are fair for a form.

use formproof_core::{
    generate::Minimum,
    model::{Expect, Invariant, Level},
    operation::Operation,
};
use formproof_reference::{Request, Value};

use super::form;
use crate::hal_forms::{
    model::{field::Field, form::Form},
    operations::{Encoding, Submit},
};

/// What is expected for an enlarged form, where that is more than its grade says.
pub(in super::super) fn expectations(form: &Form) -> Option<Vec<(Level, Expect)>> {
    let grade = form::of(form);
    // Also where the exact answer is expected, so that a misplaced value is one symptom throughout.
    if grade.minimum > Minimum::NothingLost {
        return None;
    }
    let mut fair = vec![request(form)?];
    if grade.answer != Level::Must && grade.minimum == Minimum::Listed {
        fair.extend(other_requests(form));
    }
    let kept = (Level::Must, Expect::RefusedOr(Invariant::NothingLost));
    Some([vec![kept], super::expectations(&grade, &fair)].concat())
}

fn request(form: &Form) -> Option<Request> {
    Submit::reference(&form.submission()).ok()
}

/// The requests of clients that take any of the liberties which the `must` cases leave.
fn other_requests(form: &Form) -> Vec<Request> {
    let liberties: [fn(&mut Form); 4] = [
        |form| form.target = None,
        |form| {
            if form.encoding() == Encoding::Json && form.method != Some("POST") {
                form.method = Some("GET");
            }
        },
        |form| {
            let unchosen = form.fields.iter_mut().filter(|it| it.options.is_some());
            for field in unchosen.filter(|field| !field.has_value()) {
                field.given = Some(Value::List(Vec::new()));
            }
        },
        |form| {
            let is_query = form.encoding() == Encoding::Query;
            for field in form
                .fields
                .iter_mut()
                .filter(|it| is_query && !it.has_value())
            {
                *field = Field::new(&field.name, Some(Value::Text(String::new())));
            }
        },
    ];
    let mut readings = vec![form.clone()];
    for take in liberties {
        for mut reading in readings.clone() {
            take(&mut reading);
            if !readings.contains(&reading) {
                readings.push(reading);
            }
        }
    }
    let mut requests: Vec<_> = readings.iter().filter_map(request).collect();
    if !form.fields.iter().any(Field::has_value) {
        for request in requests.clone().into_iter().filter(|it| it.body.is_some()) {
            let bodiless = Request {
                body: None,
                ..request
            };
            let untyped = Request {
                content_type: None,
                ..bodiless.clone()
            };
            requests.extend([bodiless, untyped]);
        }
    }
    requests.into_iter().skip(1).collect()
}
