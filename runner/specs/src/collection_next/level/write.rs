//! What is expected of a write: its method, address and content type, and its body.

use formproof_core::{
    generate::{
        Grade, Strictness, Tolerance, any_of, present, same_as,
        strictness::{DISPUTED, LARGE, RULING},
    },
    model::{Expect, Level},
    operation::Operation,
};
use formproof_reference::{
    Request, Value,
    collection_next::{BASE_MEDIA_TYPE, MEDIA_TYPE},
};

use super::{
    super::{
        audit::{given::is_blank, received::URLENCODED},
        model::{
            form::Field,
            grammar::WRITES,
            page::CollectionVariant,
            request::{self, COLLECTIONS, Element, ITEMS, WriteModel},
        },
        operations::Submit,
    },
    MODEST, MODEST_TEXT,
    fair::{self, Sending, translated},
    form::Channel,
    tags,
};

impl WriteModel {
    fn is_listed(&self, method: &str) -> bool {
        match self.methods[..] {
            [] => method != "PATCH",
            _ => self.methods.contains(&method),
        }
    }

    /// The methods that a client may use, if it does not refuse.
    fn fair_methods(&self) -> Vec<&'static str> {
        let is_fair = |it: &&str| *it == "POST" || self.methods.contains(it);
        let unpicked = || WRITES.into_iter().filter(is_fair).collect();
        self.method.map_or_else(unpicked, |method| vec![method])
    }

    /// The addresses that `method` may go to. No item is changed on a guess.
    fn fair_urls(&self, method: &str) -> Vec<String> {
        let shown = (!self.others.is_missing).then(|| self.item.text());
        let items = Vec::from_iter(self.others.all().cloned().chain(shown));
        match &items[..] {
            _ if method == "POST" => vec![self.href.text()],
            _ if self.names_item => vec![self.item.text()],
            [only] => vec![only.clone(), self.href.text()],
            _ => vec![self.href.text()],
        }
    }

    /// The kinds of body that a client may send, with the reference's first.
    fn fair_channels(&self) -> &'static [Channel] {
        let is_offered = self.enctypes.contains(&URLENCODED);
        match self.enctype {
            Some(URLENCODED) if is_offered => &[Channel::Urlencoded],
            Some(URLENCODED) => &[Channel::Urlencoded, Channel::Json],
            None if is_offered => &[Channel::Json, Channel::Urlencoded],
            _ => &[Channel::Json],
        }
    }

    /// How firmly the reference's method, address and content type are expected.
    fn head_level(&self) -> Level {
        let method = match self.method {
            _ if self.methods.iter().any(|it| !WRITES.contains(it)) => Level::Advisory,
            None if self.methods.is_empty() => Level::Must,
            None => Level::Advisory,
            Some("PATCH") if self.methods.is_empty() => Level::Advisory,
            // A client is only recommended to use the listed methods.
            Some(method) if !self.is_listed(method) => Level::Should,
            Some("PUT" | "PATCH") if !self.methods.is_empty() => Level::Should,
            Some(_) => Level::Must,
        };
        let is_aimed = match self.method {
            None | Some("POST") => !self.names_item,
            Some(_) => self.names_item && !self.others.is_missing,
        };
        let is_typed = match self.enctype {
            None => self.enctypes.is_empty(),
            Some(URLENCODED) => self.enctypes.contains(&URLENCODED),
            Some(other) => other == MEDIA_TYPE,
        };
        match is_aimed && is_typed {
            true => method,
            false => Level::Advisory,
        }
    }

    /// Whether a client may send another request than any that we could list.
    fn is_open(&self) -> bool {
        let adds = matches!(self.method, None | Some("POST"));
        let is_known = |it: &str| it == BASE_MEDIA_TYPE || it.starts_with(MEDIA_TYPE);
        let may_pick_another = self.enctypes.iter().any(|it| *it != URLENCODED);
        self.page.has(CollectionVariant::NoAddress)
            || self.page.has(CollectionVariant::Nameless)
            || (adds && self.names_item)
            || (self.enctype.is_none() && may_pick_another)
            || self.media_type.is_some_and(|it| !is_known(it))
            || self.item.is_data_only()
    }

    fn firmness(&self) -> Grade {
        let may_patch = self.fair_methods().contains(&"PATCH");
        let is_untouched = self.form.fields.iter().any(|it| it.given.is_none());
        // The audit wants a blank back as it was, where the cases take null and "" for each other,
        // and ask for neither beside another value.
        let is_erased = |it: &Field| {
            let is_lone_text = it.is_basic() && it.entered().len() == 1;
            it.entered()
                .iter()
                .any(|value| *value == Value::Null || (is_blank(value) && !is_lone_text))
        };
        let padding = self.href.padding.max(self.item.padding);
        let channels = self.fair_channels();
        let is_disputed = |it: &Channel| self.form.grade(*it).audit != Level::Must;
        let mut grade = self.form.grade(channels[0]);
        self.page.weaken(&mut grade);
        grade.weaken(true, Strictness::at(self.head_level()));
        grade.weaken(
            self.is_open() || channels[1..].iter().any(is_disputed),
            DISPUTED,
        );
        grade.weaken(
            may_patch && self.form.fields.iter().any(is_erased),
            DISPUTED,
        );
        // A PATCH may send or leave out a field that the user left alone.
        grade.weaken(
            may_patch && is_untouched,
            RULING.tolerating(Tolerance::Spelling),
        );
        grade.weaken(padding > MODEST_TEXT || self.others.count() > MODEST, LARGE);
        grade
    }

    fn request(&self, method: &str, url: &str, channel: Channel, data: &[Element]) -> Expect {
        let (content_type, body) = match channel {
            Channel::Urlencoded => (URLENCODED, translated(data)),
            _ => {
                let data = request::data_array(&data.to_vec().into()).json;
                let base = self.media_type.filter(|it| *it == BASE_MEDIA_TYPE);
                let body = format!(r#"{{"template":{{"data":{data}}}}}"#);
                (base.unwrap_or(MEDIA_TYPE), body)
            }
        };
        Expect::result(&Request {
            method: method.into(),
            url: url.into(),
            content_type: Some(content_type.into()),
            body: Some(body),
            body_base64: None,
        })
    }

    fn fair(&self) -> Option<Expect> {
        let mut may_refuse = self.head_level() != Level::Must || self.page.may_be_refused();
        let mut results = Vec::new();
        for method in self.fair_methods() {
            for &channel in self.fair_channels() {
                let sending = Sending {
                    channel,
                    is_partial: method == "PATCH",
                };
                let arrays = sending.data_arrays(&self.form)?;
                for url in self.fair_urls(method) {
                    results.extend(
                        arrays
                            .iter()
                            .map(|it| self.request(method, &url, channel, it)),
                    );
                }
                may_refuse |= sending.may_refuse(&self.form);
            }
        }
        Some(any_of(results, may_refuse))
    }
}

pub(in super::super) fn grade(model: &WriteModel) -> Grade {
    let changes = matches!(model.method, Some("PUT" | "PATCH"));
    let is_shown = !model.others.is_missing;
    let is_base = model.media_type == Some(BASE_MEDIA_TYPE);
    let others = ["many items", "an earlier item", "a later item"];
    let mut addresses = tags::of_address(&model.href, COLLECTIONS[0]);
    let of_item = tags::of_address(&model.item, ITEMS[0]);
    addresses.retain(|it| !of_item.contains(it));
    #[rustfmt::skip]
    let head = [
        ("a method that is not offered", model.method.is_some_and(|it| !model.is_listed(it))),
        ("an item that is not shown", model.names_item && !is_shown),
        ("no item named", changes && !model.names_item),
        ("an item beside the template", is_shown && !(changes && model.names_item)),
        ("a partial change", model.method == Some("PATCH")),
        ("a change to an item", changes),
        ("a picked POST", model.method == Some("POST")),
        ("a list of methods", !model.methods.is_empty()),
        ("the base media type", is_base),
        ("a stated media type", model.media_type.is_some() && !is_base),
    ];
    let is_urlencoded = model.enctype == Some(URLENCODED);
    #[rustfmt::skip]
    let body = [
        ("another enctype on offer", model.enctypes.iter().any(|it| Some(*it) != model.enctype)),
        ("a picked enctype", model.enctype.is_some() && !is_urlencoded),
        ("an urlencoded body", is_urlencoded),
    ];
    let mut grade = model.firmness();
    grade.tag(tags::of_neighbours(&model.others, others));
    grade.tag([addresses, of_item, present(head), model.page.tags()].concat());
    grade.tag(tags::of_form(&model.form));
    grade.tag(present(body));
    grade
}

pub(in super::super) fn expectations(model: &WriteModel) -> Option<Vec<(Level, Expect)>> {
    let grade = model.firmness();
    let is_open = |channel: &Channel| model.form.is_open(*channel);
    if grade.answer == Level::Must
        || model.is_open()
        || model.page.is_open()
        || model.fair_channels().iter().any(is_open)
    {
        return None;
    }
    let fair = model.fair().unwrap_or_else(|| fair::unlisted(&model.form));
    Some(fair::expectations(
        &grade,
        fair,
        same_as(&Submit::reference(&request::write(model))),
    ))
}
