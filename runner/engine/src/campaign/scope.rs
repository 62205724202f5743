//! Which operations a campaign takes in, and why it leaves out the others that are declared.

use formproof_core::{
    generate::Profile,
    model::{Identity, Oracle, Skip},
    operation::Op,
    system::error::{Error, Result},
};
use formproof_specs as specs;

use super::{
    Plan,
    inputs::{self, Inputs},
};

#[derive(Default)]
pub struct Scope {
    /// In the registry's order.
    pub ops: Vec<&'static Op>,
    pub left_out: Vec<(&'static Op, Skip)>,
}

/// The operations that `plan` names.
pub(super) fn named(plan: &Plan) -> Result<Vec<&'static Op>> {
    let found = plan.ops.iter().map(|name| specs::find(name));
    found.collect::<Result<_, _>>().map_err(Error::Usage)
}

/// `old` is the implementation that `who` is compared with.
pub(super) fn choose(
    plan: &Plan,
    named: &[&'static Op],
    who: &Identity,
    old: Option<&Identity>,
    profile: &Profile,
) -> Result<Scope> {
    let unfit = |op: &Op| match plan.inputs {
        _ if plan.oracle == Oracle::NoDataLost && !op.has_audit => Some(Skip::NoAudit),
        Inputs::Exhaustive(bounds) if op.fuzz.spaces(bounds, profile).is_empty() => {
            Some(Skip::NoSpace)
        }
        _ => None,
    };
    let possible = specs::ops().filter(|op| unfit(op).is_none());
    let possible = possible.map(|op| op.name).collect::<Vec<_>>().join(", ");
    if let Some((op, why)) = named.iter().find_map(|op| Some((op, unfit(op)?))) {
        return Err(Error::Usage(format!(
            "{}; try {possible}",
            why.message(op.name)
        )));
    }
    let nothing = |why| Err(Error::NothingJudged(why));
    if let Some(op) = named.iter().find(|op| !who.answers(op.name)) {
        return nothing(format!("{} does not declare {}", who.name, op.name));
    }

    let wanted = |op: &Op| named.is_empty() || named.iter().any(|one| one.name == op.name);
    let mut scope = Scope::default();
    for op in specs::ops().filter(|op| wanted(op) && who.answers(op.name)) {
        let is_new = old.is_some_and(|old| !old.answers(op.name));
        let why = (unfit(op)).or(is_new.then_some(Skip::NewOp)).or_else(|| {
            let lacks = !inputs::any_suits(op, profile);
            lacks.then_some(Skip::NoInput)
        });
        match why {
            Some(why) => scope.left_out.push((op, why)),
            None => scope.ops.push(op),
        }
    }
    match (scope.ops.is_empty(), scope.left_out.first()) {
        (false, _) => Ok(scope),
        (true, Some((op, why))) if unfit(op).is_none() => nothing(why.message(op.name)),
        (true, _) => nothing(format!("{} declares none of {possible}", who.name)),
    }
}
