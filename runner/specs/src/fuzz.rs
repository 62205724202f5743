//! Implementing `Fuzz` without repeating its signatures for each operation.

/// Implements `Fuzz` for each of some operations, given their model and a row for each method.
macro_rules! fuzz {
    ($($op:ty),+: $model:ty => $rows:tt) => {
        $(impl formproof_core::operation::Fuzz for $op {
            type Model = $model;

            fuzz!(@rows $rows);
        })+
    };
    (@rows { $($method:ident($($argument:pat),+) => $body:expr,)+ }) => {
        $(fuzz!(@$method($($argument),+) $body);)+
    };
    (@generate($u:pat, $profile:pat) $body:expr) => {
        fn generate(
            $u: &mut arbitrary::Unstructured<'_>,
            $profile: &formproof_core::generate::Profile,
        ) -> arbitrary::Result<Self::Model> {
            $body
        }
    };
    (@input($model:pat) $body:expr) => {
        fn input($model: &Self::Model) -> Self::Input {
            $body
        }
    };
    (@shrink($model:pat) $body:expr) => {
        fn shrink($model: &Self::Model) -> Vec<Self::Model> {
            $body
        }
    };
    (@grade($model:pat) $body:expr) => {
        fn grade($model: &Self::Model) -> formproof_core::generate::Grade {
            $body
        }
    };
    (@expectations($model:pat) $body:expr) => {
        fn expectations(
            $model: &Self::Model,
        ) -> Option<Vec<(formproof_core::model::Level, formproof_core::model::Expect)>> {
            $body
        }
    };
    (@is_stress($model:pat) $body:expr) => {
        fn is_stress($model: &Self::Model) -> bool {
            $body
        }
    };
    (@spaces($bounds:pat, $profile:pat) $body:expr) => {
        fn spaces(
            $bounds: formproof_core::generate::Bounds,
            $profile: &formproof_core::generate::Profile,
        ) -> Vec<formproof_core::generate::Space<Self::Model>> {
            $body
        }
    };
}

pub(crate) use fuzz;
