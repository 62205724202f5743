//! Simpler lists of options.

use formproof_core::generate::{Syntax, Variants, shrink};
use formproof_reference::json::Json;

use super::{PLAIN, SMALL, dotted_name, frame, json, large, repeats};
use crate::hal_forms::model::{
    link::{Expression, Link, STEMS, Variable},
    listing::{FieldPath, Format, Item, Listing, Step},
    variant::ListVariant,
};

pub(in super::super) fn listing(listing: &Listing) -> Vec<Listing> {
    let with_pages = |it: &mut Listing, pages| it.pages = pages;
    let mut simpler = Variants::of(listing);
    simpler.add(|it| it.syntax = Syntax::NONE);
    simpler.add(|it| it.link = Link::PLAIN);
    simpler.add_each(shrink::fewer_but_some(&listing.pages), with_pages);
    simpler.add(|it| it.pages = vec![it.pages.concat()]);
    // One option is plainer than none, so only a page beside others is emptied.
    let has_spare = listing.pages.len() > 1 || listing.large.is_some();
    let fewer = |page: &Vec<Item>| match has_spare {
        true => shrink::fewer(page),
        false => shrink::fewer_but_some(page),
    };
    let mut shorter = shrink::each(&listing.pages, fewer);
    shorter.retain(|pages| pages.len() == 1 || pages.iter().all(|page| !page.is_empty()));
    simpler.add_each(shorter, with_pages);
    if listing.large.is_some_and(|it| it.size <= SMALL) {
        simpler.add(|it| *it = listing.enlarged().into_owned());
    }
    simpler.add_each(large(&listing.large), |it, large| it.large = large);
    simpler.add_each(0..listing.fillers, |it, fillers| it.fillers = fillers);
    simpler.add_each(frame(&listing.frame), |it, frame| it.frame = frame);
    simpler.add_each(listing.syntax.fewer(), |it, syntax| it.syntax = syntax);
    simpler.add(|it| (it.prompt_field, it.value_field) = (None, None));
    // A fault that has nothing to do with the format is one finding, not one for each.
    if listing.format != Format::Json {
        simpler.add(|it| {
            (it.format, it.pages) = (Format::Json, vec![it.pages.concat()]);
            (it.prompt_field, it.value_field) = (None, None);
        });
    }
    let places = |field| shrink::option(field, |it| place(it, listing.format));
    simpler.add_each(places(&listing.prompt_field), |it, at| it.prompt_field = at);
    simpler.add_each(places(&listing.value_field), |it, at| it.value_field = at);
    simpler.add_each(link(&listing.link), |it, link| it.link = link);
    let plainer = |page: &Vec<Item>| match page[..] {
        [] if listing.large.is_none() => (PLAIN.chunks(2))
            .map(|texts| vec![Item::new(texts[0], texts[1])])
            .collect(),
        _ => shrink::each(page, item),
    };
    simpler.add_each(shrink::each(&listing.pages, plainer), with_pages);
    simpler.add_each(dotted_name(&listing.name), |it, name| it.name = name);

    let mut simpler = simpler.finish();
    for it in &mut simpler {
        it.syntax = it
            .syntax
            .clone()
            .only(|variant: ListVariant| variant.suits(it));
    }
    let is_shared = |it: &Listing| it.places()[0][0] == it.places()[1][0];
    let clashes = |it: &Listing| is_shared(it) && it.places()[0] != it.places()[1];
    simpler.retain(|it| {
        it.large
            .is_none_or(|large| large.dimension.suits(it.format))
            && (is_shared(listing) || !is_shared(it))
            && !clashes(it)
            && repeats(texts(it)) <= repeats(texts(listing))
    });
    simpler
}

fn texts(listing: &Listing) -> impl Iterator<Item = &str> {
    let contents = listing
        .items()
        .flat_map(|it| it.prompt.iter().chain(&it.value));
    contents.filter_map(Json::as_str)
}

fn item(item: &Item) -> Vec<Item> {
    let simplify = |content: &Option<Json>| json(content.as_ref().unwrap_or(&Json::Null), PLAIN);
    let mut simpler = Variants::of(item);
    simpler.add_each(simplify(&item.prompt), |it, prompt| {
        (it.prompt, it.is_bare) = (Some(prompt), false);
    });
    simpler.add_each(simplify(&item.value), |it, value| it.value = Some(value));
    simpler.finish()
}

fn place(place: &FieldPath, format: Format) -> Vec<FieldPath> {
    let step = |step: &Step| match step {
        Step::Key(key) => shrink::name(key).into_iter().map(Step::Key).collect(),
        Step::Index(index) => {
            let key = (format == Format::Hal).then(|| Step::Key("a".into()));
            let indices = shrink::before(*index, &[2, 3, 1, 0, 10]).map(Step::Index);
            key.into_iter().chain(indices).collect()
        }
    };
    let mut simpler = shrink::fewer_but_some(place);
    simpler.retain(|steps| matches!(steps[0], Step::Key(_)));
    simpler.extend(shrink::each(place, step));
    simpler
}

fn link(link: &Link) -> Vec<Link> {
    let mut simpler = Variants::of(link);
    let expressions = shrink::list(&link.expressions, expression);
    simpler.add_each(expressions, |it, expressions| it.expressions = expressions);
    simpler.add_each(shrink::before(link.stem, STEMS), |it, stem| it.stem = stem);
    let all = link.expressions.iter().flat_map(|it| &it.variables);
    if let [only] = all.collect::<Vec<_>>()[..]
        && only.name != "q"
    {
        simpler.add(|it| it.expressions[0].variables[0].name = "q");
    }
    simpler.finish()
}

fn expression(expression: &Expression) -> Vec<Expression> {
    let with_variables = |it: &mut Expression, variables| it.variables = variables;
    let mut simpler = Variants::of(expression);
    simpler.add_each(
        shrink::fewer_but_some(&expression.variables),
        with_variables,
    );
    simpler.add(|it| it.operator = "?");
    simpler.add_each(
        shrink::each(&expression.variables, variable),
        with_variables,
    );
    simpler.finish()
}

fn variable(variable: &Variable) -> Vec<Variable> {
    let mut simpler = Variants::of(variable);
    simpler.add(|it| it.explodes = false);
    let prefixes = shrink::option(&variable.prefix, |length| (1..*length).collect());
    simpler.add_each(prefixes, |it, prefix| it.prefix = prefix);
    let mut values = json(variable.value.as_ref().unwrap_or(&Json::Null), &PLAIN[..1]);
    if let Some(Json::Array(items)) = &variable.value {
        values.extend(items.iter().cloned());
    }
    simpler.add_each(values, |it, value| it.value = Some(value));
    simpler.finish()
}
