//! Simpler forms, boldest first. Each still spells only its data.

use formproof_core::generate::{Variants, shrink};
use formproof_reference::web_forms::Notation::Rows;

use super::model::{Data, Form, Leaf, Members, Upload, wire::Cuts};

/// A longer list or object only gets shorter: each candidate is a copy of it.
const SHORT: usize = 8;

pub(super) fn form(form: &Form) -> Vec<Form> {
    let mut simpler = Variants::of(form);
    simpler.add_each(form.syntax.fewer(), |form, syntax| form.syntax = syntax);
    simpler.add(|form| form.cuts = Cuts::Rare);
    if form.cuts != Cuts::Rare {
        // This makes every cut that another could, and so stands for them all.
        simpler.add(|form| form.cuts = Cuts::Every(1));
    }
    simpler.add_each(
        shrink::fewer(&form.ambiguous_names),
        |form, ambiguous_names| form.ambiguous_names = ambiguous_names,
    );
    simpler.add_each(members(&form.members), |form, members| {
        form.members = members
    });
    for at in 0..form.notations.len() {
        simpler.add(|form| _ = form.notations.remove(at));
    }
    let mut simpler = simpler.finish();
    simpler.retain(|form| {
        form.is_sound() && !(form.members.is_empty() && form.ambiguous_names.is_empty())
    });
    simpler
}

fn members(members: &Members) -> Vec<Members> {
    short_list(members, |(key, value)| {
        let values = data(value).into_iter().map(|value| (key.clone(), value));
        let keys = shrink::name(key)
            .into_iter()
            .map(|key| (key, value.clone()));
        values.chain(keys).collect()
    })
}

fn short_list<T: Clone>(items: &[T], item: impl Fn(&T) -> Vec<T>) -> Vec<Vec<T>> {
    match items.len() > SHORT {
        true => shrink::fewer(items),
        false => shrink::list(items, item),
    }
}

/// A part in place of the whole, then fewer parts, then simpler ones.
fn data(old: &Data) -> Vec<Data> {
    let parts = old
        .parts()
        .into_iter()
        .take(2)
        .map(|(_, part)| part.clone());
    let mut simpler: Vec<Data> = parts.collect();
    match old {
        Data::Leaf(Leaf::Text(text)) => {
            simpler.extend(
                shrink::towards(text, &["x", "y"])
                    .into_iter()
                    .map(Data::text),
            );
        }
        Data::Leaf(Leaf::File(upload)) => {
            simpler.push(Data::text("x"));
            simpler.extend(
                file(upload)
                    .into_iter()
                    .map(|file| Data::Leaf(Leaf::File(file))),
            );
        }
        Data::Object(notation, inner) => {
            simpler.extend(
                members(inner)
                    .into_iter()
                    .map(|inner| Data::Object(*notation, inner)),
            );
        }
        Data::List(notation, items) => {
            let columns = if *notation == Rows {
                columns(items)
            } else {
                Vec::new()
            };
            let lists = short_list(items, data).into_iter().chain(columns);
            simpler.extend(lists.map(|items| Data::List(*notation, items)));
        }
    }
    simpler
}

/// Rows have to keep the same keys, so a column changes in all of them at once.
fn columns(rows: &[Data]) -> Vec<Vec<Data>> {
    let mut simpler = Vec::new();
    let mut add = |change: &dyn Fn(&mut Members)| {
        let mut rows = rows.to_vec();
        for row in &mut rows {
            if let Data::Object(_, cells) = row {
                change(cells);
            }
        }
        simpler.push(rows);
    };
    for (at, (key, cell)) in rows[0].parts().into_iter().enumerate() {
        add(&|cells| drop(cells.remove(at)));
        if !matches!(cell, Data::Leaf(_)) {
            add(&|cells| cells[at].1 = Data::text("x"));
        }
        for key in shrink::name(key.unwrap_or_default()) {
            add(&|cells| cells[at].0.clone_from(&key));
        }
    }
    simpler
}

fn file(file: &Upload) -> Vec<Upload> {
    let mut simpler = Variants::of(file);
    simpler.add(|file| file.media_type = "text/plain".into());
    if file.content != b"x" {
        simpler.add(|file| file.content = b"x".into());
        simpler.add_each(shrink::fewer_but_some(&file.content), |file, content| {
            file.content = content
        });
    }
    simpler.add_each(shrink::towards(&file.name, &["f.txt"]), |file, name| {
        file.name = name
    });
    simpler.finish()
}
