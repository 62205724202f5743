//! The shape that docs/architecture.md describes, read off the sources.

use std::{
    collections::{BTreeMap, BTreeSet},
    fs,
    path::{Path, PathBuf},
};

use walkdir::WalkDir;

/// From the top down. A module may use only those of later rows.
const LAYERS: &[&[&str]] = &[
    &["cli", "fuzz", "trials"],
    &["export", "report"],
    &["gate"],
    &["campaign", "run"],
    &["subject", "suite"],
    &["specs"],
    &["operation"],
    &["compare", "generate"],
    &["model"],
    &["system"],
];

fn folder(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// The first segment of every path that follows `root`, whether alone or in a `use` tree.
fn named_after(root: &str, code: &str) -> BTreeSet<String> {
    let word = |text: &str| {
        let word = text
            .trim_start()
            .split(|c: char| !c.is_alphanumeric() && c != '_')
            .next();
        word.filter(|word| !word.is_empty()).map(String::from)
    };
    let mut names = BTreeSet::new();
    for (at, _) in code.match_indices(root) {
        let rest = &code[at + root.len()..];
        names.extend(word(rest));
        let mut depth = 0;
        for (at, c) in rest.char_indices() {
            depth += i32::from(c == '{') - i32::from(c == '}');
            match (depth, c) {
                (..=0, _) => break,
                (1, '{' | ',') => names.extend(word(&rest[at + 1..])),
                _ => {}
            }
        }
    }
    names
}

/// For each module in `folder`, what its code outside of tests names after `root`.
fn imports(folder: &Path, root: &str) -> BTreeMap<String, BTreeSet<String>> {
    let mut imports: BTreeMap<_, BTreeSet<_>> = BTreeMap::new();
    for entry in WalkDir::new(folder).into_iter().map(Result::unwrap) {
        let path = entry.path().strip_prefix(folder).unwrap();
        if entry.file_type().is_dir()
            || path
                .iter()
                .any(|part| part == "tests" || part == "tests.rs")
        {
            continue;
        }
        let text = fs::read_to_string(entry.path()).unwrap();
        let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
        let module = path
            .iter()
            .next()
            .unwrap()
            .to_string_lossy()
            .replace(".rs", "");
        imports
            .entry(module)
            .or_default()
            .extend(named_after(root, code));
    }
    imports
}

#[test]
fn a_module_of_the_runner_uses_only_the_layers_below_it() {
    let layer = |module: &str| LAYERS.iter().position(|row| row.contains(&module));
    let mut imports = imports(&folder("src"), "crate::");
    imports.retain(|module, _| module != "lib" && module != "main");
    assert_eq!(imports.len(), LAYERS.concat().len(), "{:?}", imports.keys());
    assert!(imports["run"].contains("suite"));
    for (module, used) in &imports {
        for used in used.iter().filter(|used| *used != module) {
            assert!(layer(used) > layer(module), "{module} uses {used}");
        }
    }
}

#[test]
fn hal_forms_in_the_reference_has_no_circle_of_imports() {
    let mut left = imports(&folder("../reference-impl/src/hal_forms"), "super::");
    assert!(left["request"].contains("template"));
    loop {
        let is_lowest = |used: &BTreeSet<String>| used.iter().all(|used| !left.contains_key(used));
        let Some((lowest, _)) = left.iter().find(|(_, used)| is_lowest(used)) else {
            break;
        };
        left.remove(&lowest.clone());
    }
    assert!(left.is_empty(), "{left:?}");
}

/// What each spec's folder holds, as a file or as a folder of that name.
#[rustfmt::skip]
const JOBS: [&str; 11] = [
    "audit", "compare", "features", "fuzz", "generate", "level", "mod", "model", "operations",
    "shrink", "tests",
];

/// The names in `path` of the entries that are `wanted`, sorted and with no extension.
fn listed(path: &Path, wanted: fn(&Path) -> bool) -> Vec<String> {
    let paths = fs::read_dir(path).unwrap().map(|it| it.unwrap().path());
    let stem = |path: PathBuf| path.file_stem().unwrap().to_string_lossy().into_owned();
    let mut names: Vec<_> = paths.filter(|path| wanted(path)).map(stem).collect();
    names.sort();
    names
}

#[test]
fn every_spec_has_the_same_files() {
    let specs = listed(&folder("src/specs"), Path::is_dir);
    assert!(specs.len() >= 5, "{specs:?}");
    for spec in specs {
        let jobs = listed(&folder("src/specs").join(&spec), |_| true);
        assert_eq!(jobs, JOBS, "{spec}");
    }
}

#[test]
fn no_spec_uses_another() {
    let specs = listed(&folder("src/specs"), Path::is_dir);
    for root in ["specs::", "super::"] {
        let imports = imports(&folder("src/specs"), root);
        for spec in &specs {
            let is_used = |other: &&String| *other != spec && imports[spec].contains(*other);
            assert_eq!(specs.iter().find(is_used), None, "{spec}");
        }
    }
}
