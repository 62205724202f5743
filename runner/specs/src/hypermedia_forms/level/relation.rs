//! How each input of a form stands to the others: its parent, and those of its name.

use std::collections::{HashMap, HashSet};

use super::super::model::{FilledForm, FilledInput};

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum ParentState {
    None,
    /// It or an option names a parent, and there is no association.
    Invalid,
    /// Its parent holds an allowed value.
    Set,
    /// Its parent holds nothing, or is left out.
    Unset,
    /// It is in a cycle, or below one.
    Cycle,
    /// It takes a ruling to tell which options are allowed.
    Doubt,
}

/// What the inputs of one name are like.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Sharing {
    None,
    /// All are hidden, and the caller gives nothing.
    Hidden,
    /// It does not matter which of them a value of the caller's goes to.
    Alike,
    Mixed,
}

pub(super) struct Relation<'a> {
    pub(super) parent: Option<usize>,
    pub(super) state: ParentState,
    pub(super) sharing: Sharing,
    /// The values of the options that are allowed now.
    pub(super) allowed: Vec<&'a str>,
}

impl Relation<'_> {
    pub(super) fn is_left_out(&self) -> bool {
        matches!(self.state, ParentState::Set | ParentState::Unset) && self.allowed.is_empty()
    }

    /// The state that the children of `input` have.
    fn handed_down(&self, input: &FilledInput) -> ParentState {
        let is_settled = input.is("enumerated")
            && !input.is_given_no_text()
            && self.sharing == Sharing::None
            && self.state != ParentState::Doubt
            && !(self.state == ParentState::Invalid && input.has_restricted_option());
        match input.held() {
            _ if !is_settled => ParentState::Doubt,
            held if held.is_empty() || self.is_left_out() => ParentState::Unset,
            held if self.allowed.contains(&held) => ParentState::Set,
            _ => ParentState::Doubt,
        }
    }
}

pub(super) fn of(form: &FilledForm) -> Vec<Relation<'_>> {
    let inputs = &form.inputs;
    let is_enumerated = |at: usize| {
        (inputs[at].keyword).is_some_and(|keyword| keyword.eq_ignore_ascii_case("enumerated"))
    };
    let mut called: HashMap<&str, Vec<usize>> = HashMap::new();
    for (at, input) in inputs
        .iter()
        .enumerate()
        .filter(|(_, it)| !it.name.is_empty())
    {
        called.entry(&input.name).or_default().push(at);
    }
    let mut folded = None;
    let mut children = vec![Vec::new(); inputs.len()];
    let mut relations = Vec::new();
    for (at, input) in inputs.iter().enumerate() {
        let wanted = input.parent.as_deref().filter(|_| is_enumerated(at));
        let named = wanted
            .and_then(|name| called.get(name))
            .into_iter()
            .flatten();
        let named = named.copied().find(|&it| is_enumerated(it));
        let parent = named.filter(|&parent| parent != at);
        // A client might find a parent where we do not: the input itself, or one in another case.
        let mut has_lookalike = |name: &str| {
            let folded = folded.get_or_insert_with(|| {
                let enumerated = (0..inputs.len()).filter(|&it| is_enumerated(it));
                HashSet::<String>::from_iter(enumerated.map(|it| inputs[it].name.to_lowercase()))
            });
            folded.contains(&name.to_lowercase())
        };
        let state = match parent {
            // Until it is reached from a root.
            Some(_) => ParentState::Cycle,
            None if input.has_restricted_option() && wanted.is_some_and(&mut has_lookalike) => {
                ParentState::Doubt
            }
            None if input.parent.is_some() || input.has_restricted_option() => ParentState::Invalid,
            None => ParentState::None,
        };
        parent.inspect(|&parent| children[parent].push(at));
        let sharers = called.get(&*input.name).map_or(&[][..], Vec::as_slice);
        relations.push(Relation {
            parent,
            state,
            sharing: sharing(inputs, sharers),
            allowed: input.listed().collect(),
        });
    }
    let mut pending: Vec<_> = (0..inputs.len())
        .filter(|&at| relations[at].parent.is_none())
        .collect();
    while let Some(at) = pending.pop() {
        for &child in &children[at] {
            let state = relations[at].handed_down(&inputs[at]);
            let mut needs = inputs[child]
                .options
                .iter()
                .map(|(_, needed)| needed.as_deref());
            let held = if state == ParentState::Set {
                inputs[at].held()
            } else {
                ""
            };
            relations[child].allowed = inputs[child].enabled_by(held);
            relations[child].state = match needs.any(|needed| needed == Some("")) {
                true => ParentState::Doubt,
                false => state,
            };
            pending.push(child);
        }
    }
    relations
}

fn sharing(inputs: &[FilledInput], sharers: &[usize]) -> Sharing {
    let all = |test: fn(&FilledInput) -> bool| sharers.iter().all(|&at| test(&inputs[at]));
    if sharers.len() < 2 {
        Sharing::None
    } else if all(|it| it.is("hidden") && it.given.is_none()) {
        Sharing::Hidden
    } else if all(|it| it.given.is_none()) || all(|it| matches!(it.keyword, None | Some("text"))) {
        Sharing::Alike
    } else {
        Sharing::Mixed
    }
}
