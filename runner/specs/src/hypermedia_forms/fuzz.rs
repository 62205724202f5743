//! Fuzzing the three operations. All start from one [`Page`].

use arbitrary::{Result, Unstructured};
use formproof_core::{
    generate::{Grade, Profile},
    model::{Expect, Level},
    operation::Fuzz,
};

use super::{
    generate, level,
    model::{Page, Task},
    operations::{
        Choices, HypermediaDocument, HypermediaQuestion, HypermediaSubmission, Read, Submit,
    },
    shrink,
};

/// `$spell` gives the `$input` of `$op` that a page stands for.
macro_rules! fuzz {
    ($op:ident, $input:ty, $spell:path) => {
        impl Fuzz for $op {
            type Model = Page;

            fn generate(u: &mut Unstructured<'_>, profile: &Profile) -> Result<Page> {
                generate::page(u, profile, Task::$op)
            }

            fn input(page: &Page) -> $input {
                $spell(page)
            }

            fn shrink(page: &Page) -> Vec<Page> {
                shrink::page(page)
            }

            fn grade(page: &Page) -> Grade {
                level::grade(page)
            }

            fn expectations(page: &Page) -> Option<Vec<(Level, Expect)>> {
                level::expectations::<Self>(page)
            }

            fn is_stress(page: &Page) -> bool {
                page.is_stress()
            }
        }
    };
}

fuzz!(Read, HypermediaDocument, Page::document);
fuzz!(Choices, HypermediaQuestion, Page::choices_input);
fuzz!(Submit, HypermediaSubmission, Page::submission);
