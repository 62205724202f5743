//! A generated input behind a `dyn`, so that one engine serves every operation.

use std::cell::OnceCell;

use arbitrary::Unstructured;

use super::{Failure, Fuzz, judge::Judge, op::Erased, reference};
use crate::{
    generate::{Bounds, Grade, Profile, Space},
    model::{Answer, Check, Expect, Level, Oracle, Request, wire},
};

/// A [`Fuzz`] operation, untyped.
pub trait Target: Send + Sync {
    fn generate(&self, bytes: &[u8], profile: &Profile) -> Option<GeneratedInput>;
    fn spaces(&self, bounds: Bounds, profile: &Profile) -> Vec<Space<GeneratedInput>>;
}

pub type GeneratedInput = Box<dyn AnyModel>;

/// A model with its operation. Most methods are those of [`Fuzz`].
pub trait AnyModel: Send {
    fn copy(&self) -> GeneratedInput;
    fn request(&self) -> Request;
    /// Whether an implementation with this profile may be asked.
    fn suits(&self, profile: &Profile) -> bool;
    fn is_stress(&self) -> bool;
    /// Whether a case of this input would be a `must` that allows no refusal.
    fn is_ordinary(&self) -> bool;
    fn tags(&self) -> Vec<&'static str>;
    fn shrink(&self) -> Vec<GeneratedInput>;
    fn examine(&self, answer: &Answer, oracle: Oracle) -> Option<Failure>;
    fn reference(&self) -> Answer;
    /// Whether the reference refuses this input, or else whether its answer holds.
    fn audit_reference(&self) -> Option<Check>;
}

struct Typed<O: Fuzz> {
    model: O::Model,
    /// Most candidates of a shrink are never tried, so this waits until it is needed.
    input: OnceCell<O::Input>,
    grade: OnceCell<Grade>,
}

impl<O: Fuzz> Typed<O> {
    fn boxed(model: O::Model) -> GeneratedInput {
        let (input, grade) = Default::default();
        Box::new(Self {
            model,
            input,
            grade,
        })
    }

    fn input(&self) -> &O::Input {
        self.input.get_or_init(|| O::input(&self.model))
    }

    fn grade(&self) -> &Grade {
        self.grade.get_or_init(|| O::grade(&self.model))
    }

    fn first_unmet(&self, listed: Vec<(Level, Expect)>, answer: &Answer) -> Option<Failure> {
        Judge::<O>::new(self.input(), answer).first_unmet(listed.into_iter().map(Into::into))
    }
}

impl<O: Fuzz> Target for Erased<O> {
    fn generate(&self, bytes: &[u8], profile: &Profile) -> Option<GeneratedInput> {
        let model = O::generate(&mut Unstructured::new(bytes), profile);
        model.ok().map(Typed::<O>::boxed)
    }

    fn spaces(&self, bounds: Bounds, profile: &Profile) -> Vec<Space<GeneratedInput>> {
        let spaces = O::spaces(bounds, profile).into_iter();
        spaces.map(|space| space.map(Typed::<O>::boxed)).collect()
    }
}

impl<O: Fuzz> AnyModel for Typed<O> {
    fn copy(&self) -> GeneratedInput {
        Self::boxed(self.model.clone())
    }

    fn request(&self) -> Request {
        Request {
            op: O::NAME,
            input: wire::write(self.input()),
        }
    }

    fn suits(&self, profile: &Profile) -> bool {
        let has_features = || O::features(self.input()).iter().all(|f| profile.has(f));
        (profile.stress || !self.is_stress())
            && (O::FEATURES.iter().all(|f| profile.has(f)) || has_features())
    }

    fn is_stress(&self) -> bool {
        O::is_stress(&self.model)
    }

    fn is_ordinary(&self) -> bool {
        reference::is_ordinary::<O>(self.grade(), self.input())
    }

    fn tags(&self) -> Vec<&'static str> {
        self.grade().tags.clone()
    }

    fn shrink(&self) -> Vec<GeneratedInput> {
        let simpler = O::shrink(&self.model).into_iter();
        simpler.map(Self::boxed).collect()
    }

    fn examine(&self, answer: &Answer, oracle: Oracle) -> Option<Failure> {
        let listed = (oracle == Oracle::Differential).then(|| O::expectations(&self.model));
        match listed.flatten() {
            Some(listed) => self.first_unmet(listed, answer),
            None => reference::judge::<O>(self.input(), || self.grade(), answer, oracle),
        }
    }

    fn reference(&self) -> Answer {
        let output = O::reference(self.input());
        output.map_or_else(Answer::from, |output| Answer::Ok(wire::write(&output)))
    }

    fn audit_reference(&self) -> Option<Check> {
        if let Some(listed) = O::expectations(&self.model)
            && let Some(failure) = self.first_unmet(listed, &self.reference())
        {
            return Some(Err(failure.mismatch));
        }
        let output = O::reference(self.input()).ok()?;
        Some(reference::audit_fully::<O>(self.input(), &output))
    }
}
