//! Random inputs of `query`, `submit` and `urlencode`.

use arbitrary::{Result, Unstructured};
use formproof_core::generate::{Profile, Syntax, large};
use formproof_reference::{
    Value,
    collection_next::{BASE_MEDIA_TYPE, MEDIA_TYPE},
};

use super::{
    super::{
        audit::received::URLENCODED,
        features::{self, NEXT_EXTENSIONS, URLENCODED_ENCTYPE},
        model::{
            grammar::SITE,
            page::{CollectionVariant, Page},
            request::{
                Address, COLLECTIONS, DataModel, ITEMS, Neighbours, QUERIES, QueryModel, WriteModel,
            },
        },
    },
    value::Generator,
};

/// One in this many inputs is past a cap.
const LARGE: u16 = 24;

pub(in super::super) fn query(u: &mut Unstructured<'_>, profile: &Profile) -> Result<QueryModel> {
    let generator = &mut Generator::new(u, profile);
    let extended = profile.has(NEXT_EXTENSIONS) && !generator.one_in(3)?;
    let unwanted = [CollectionVariant::ItemData, CollectionVariant::Options];
    let rels = ["research", "search-all", "filter", "sea", "searches"].map(String::from);
    let mut model = QueryModel {
        page: generator.page(extended, &unwanted)?,
        href: generator.address(6, QUERIES)?,
        others: generator.neighbours(&rels)?,
        has_twin: generator.one_in(50)?,
        form: generator.form(extended)?,
    };
    model.others.is_missing = generator.one_in(60)?;
    model.has_twin &= !model.others.is_missing;
    if generator.one_in(40)? {
        model.form.fields.clear();
    }
    if generator.one_in(LARGE)? {
        match generator.u.int_in_range(0..=11)? {
            0 => model.href.padding = generator.length()?,
            1 => model.href.pairs = generator.count()?,
            2 => model.others.before = large::numbered("r", generator.count()?).collect(),
            3 => model.page.depth = generator.depth()?,
            _ => generator.enlarge(&mut model.form, extended)?,
        }
    }
    Ok(model)
}

pub(in super::super) fn write(u: &mut Unstructured<'_>, profile: &Profile) -> Result<WriteModel> {
    let generator = &mut Generator::new(u, profile);
    let has_base = profile.has(features::BASE_MEDIA_TYPE);
    let extended = profile.has(NEXT_EXTENSIONS) && !(has_base && generator.one_in(6)?);
    let item = generator.address(4, ITEMS)?;
    let others = ["0", "/", "/2"].map(|end| format!("{}{end}", item.stem));
    let others = [
        &others[..],
        &[format!("{SITE}c/2"), format!("{SITE}c?id=2")],
    ]
    .concat();
    let mut model = WriteModel {
        page: generator.page(
            extended,
            &[CollectionVariant::Paged, CollectionVariant::Options],
        )?,
        media_type: (!extended).then_some(BASE_MEDIA_TYPE),
        href: generator.address(4, COLLECTIONS)?,
        methods: Vec::new(),
        method: None,
        enctypes: Vec::new(),
        enctype: None,
        item,
        names_item: false,
        others: generator.neighbours(&others)?,
        form: generator.form(extended)?,
    };
    generator.aim(&mut model, extended)?;
    if extended {
        generator.encode(&mut model)?;
    }
    if generator.one_in(LARGE)? {
        match generator.u.int_in_range(0..=11)? {
            0 if model.names_item => model.item.padding = generator.length()?,
            0 => model.href.padding = generator.length()?,
            1 | 2 => {
                let stem = format!("{SITE}c/i");
                model.others.before = large::numbered(&stem, generator.count()?).collect();
                (model.method, model.names_item) = (Some("PUT"), true);
                model.others.is_missing = false;
            }
            3 => model.page.depth = generator.depth()?,
            _ => generator.enlarge(&mut model.form, extended)?,
        }
    }
    Ok(model)
}

pub(in super::super) fn data(u: &mut Unstructured<'_>, profile: &Profile) -> Result<DataModel> {
    use CollectionVariant::{Foreign, Misshapen, Nameless, Options, Prompts};
    let generator = &mut Generator::new(u, profile);
    let mut page = generator.page(true, &[])?;
    let applies = |it| matches!(it, Foreign | Misshapen | Nameless | Options | Prompts);
    page.syntax = page.syntax.only(applies);
    let mut last = None;
    let mut elements = generator.list(1..=5, |generator| {
        let name = generator.name(last.as_deref())?;
        last = Some(name.clone());
        Ok(match generator.u.int_in_range(0..=199)? {
            194..=197 => (name, None),
            198 => (String::new(), Some(generator.written()?)),
            199 => {
                let values = [generator.word(), generator.word()].map(Value::Text);
                (name, Some(Value::List(values.into())))
            }
            _ => (name, Some(generator.written()?)),
        })
    })?;
    if generator.one_in(16)? {
        elements.push(elements[0].clone());
    }
    if generator.one_in(LARGE)? {
        let choice = generator.u.int_in_range(0..=4)?;
        let length = generator.length()?;
        match choice {
            0 => elements[0].0 = generator.long_text(length)?,
            1 => elements[0].1 = Some(Value::Text(generator.long_text(length)?)),
            2 => page.depth = generator.depth()?,
            _ => {
                let name = |name| if choice == 3 { "f".into() } else { name };
                let fillers = large::fillers("f", generator.count()?);
                elements.extend(fillers.map(|(it, value)| (name(it), Some(value))));
            }
        }
    }
    if !generator.one_in(6)? {
        elements.sort_by(|a, b| a.0.cmp(&b.0));
    }
    Ok(DataModel { elements, page })
}

impl Generator<'_, '_> {
    fn page(&mut self, extended: bool, unwanted: &[CollectionVariant]) -> Result<Page> {
        let is_wanted =
            |it| !unwanted.contains(&it) && (extended || it != CollectionVariant::FalseFlags);
        Ok(Page {
            syntax: Syntax::draw(self.u)?.only(is_wanted),
            spelling: Syntax::draw(self.u)?,
            depth: 0,
        })
    }

    fn address(&mut self, rarity: u16, stems: &[&'static str]) -> Result<Address> {
        Ok(Address {
            stem: self.mostly_first(rarity, stems)?,
            padding: 0,
            pairs: 0,
        })
    }

    fn neighbours(&mut self, keys: &[String]) -> Result<Neighbours> {
        let mut side = || match self.one_in(3)? {
            true => self.list(1..=2, |generator| generator.u.choose(keys).cloned()),
            false => Ok(Vec::new()),
        };
        Ok(Neighbours {
            before: side()?,
            after: side()?,
            is_missing: false,
        })
    }

    /// Settles the method and the item.
    fn aim(&mut self, model: &mut WriteModel, extended: bool) -> Result<()> {
        let methods = ["", "", "", "", "POST", "POST", "PUT", "PUT", "PUT", "PATCH"];
        let method = self.pick(&methods[..methods.len() - usize::from(!extended)])?;
        model.method = Some(method).filter(|it| !it.is_empty());
        let changes = method.starts_with("PU") || method == "PATCH";
        model.names_item = changes != self.one_in(if changes { 16 } else { 100 })?;
        model.others.is_missing = self.one_in(if model.names_item { 24 } else { 2 })?;
        let rarity = match method {
            "PATCH" => 1,
            "POST" => 2,
            _ => 12,
        };
        if extended && self.one_in(rarity)? {
            let mut listed = vec!["PUT", "POST", "PATCH"];
            listed.rotate_left(self.u.choose_index(3)?);
            listed.truncate(self.u.int_in_range(1..=3)?);
            if model.method.is_some() && !listed.contains(&method) && !self.one_in(4)? {
                listed.push(method);
            }
            if self.one_in(30)? {
                listed.insert(0, "DELETE");
            }
            model.methods = listed;
        }
        Ok(())
    }

    /// Settles the content types.
    fn encode(&mut self, model: &mut WriteModel) -> Result<()> {
        const PRIVATE: &str = "application/x-private";
        const MULTIPART: &str = "multipart/form-data";
        const RESPELLED: &str = "Application/X-WWW-Form-Urlencoded; charset=UTF-8";
        let (listed, picked): (&[&str], _) = match self.u.int_in_range(0..=59)? {
            30..=43 => (&[URLENCODED], Some(URLENCODED)),
            44..=46 => (&[MULTIPART, URLENCODED], Some(URLENCODED)),
            47 => (&[URLENCODED, PRIVATE], Some(URLENCODED)),
            48..=50 => (&[URLENCODED], Some(MEDIA_TYPE)),
            51 => (&[MULTIPART], Some(MEDIA_TYPE)),
            52 | 53 => (&[], Some(MEDIA_TYPE)),
            54 | 55 => (&[URLENCODED], None),
            56 => (&[], Some(URLENCODED)),
            57 => (&[PRIVATE], Some(PRIVATE)),
            58 if self.one_in(2)? => (&[RESPELLED], Some(URLENCODED)),
            _ => (&[], None),
        };
        if picked != Some(URLENCODED) || self.profile.has(URLENCODED_ENCTYPE) {
            (model.enctypes, model.enctype) = (listed.into(), picked);
        }
        model.media_type = match self.u.int_in_range(0..=199)? {
            180..=186 => Some(MEDIA_TYPE),
            187..=198 => Some("application/vnd.collection.next+json; charset=utf-8"),
            199 => Some("application/hal+json"),
            _ => None,
        };
        Ok(())
    }
}
