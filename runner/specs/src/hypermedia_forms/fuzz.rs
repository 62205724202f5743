//! Fuzzing the three operations. All start from one [`Page`].

use super::{
    generate, level,
    model::{Page, Task},
    operations::{Choices, Read, Submit},
    shrink,
};
use crate::fuzz::fuzz;

fuzz!(Read: Page => {
    generate(u, profile) => generate::page(u, profile, Task::Read),
    input(page) => page.document(),
    shrink(page) => shrink::page(page),
    grade(page) => level::grade(page),
    expectations(page) => level::expectations::<Self>(page),
    is_stress(page) => page.is_stress(),
});

fuzz!(Choices: Page => {
    generate(u, profile) => generate::page(u, profile, Task::Choices),
    input(page) => page.choices_input(),
    shrink(page) => shrink::page(page),
    grade(page) => level::grade(page),
    expectations(page) => level::expectations::<Self>(page),
    is_stress(page) => page.is_stress(),
});

fuzz!(Submit: Page => {
    generate(u, profile) => generate::page(u, profile, Task::Submit),
    input(page) => page.submission(),
    shrink(page) => shrink::page(page),
    grade(page) => level::grade(page),
    expectations(page) => level::expectations::<Self>(page),
    is_stress(page) => page.is_stress(),
});
