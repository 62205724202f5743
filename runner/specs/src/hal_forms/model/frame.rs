//! The document around the template in use, and the URL that it came from.

use formproof_core::{generate::Syntax, syntax_variants};
use formproof_reference::json::Json;

use super::{ORIGIN, add, href, object, spell};

pub(in super::super) const URL: &str = "https://api.example/shop/orders";

syntax_variants! {
    pub(in super::super) enum Layout {
        CutShort => (250, "a document that is cut short"),
        NoTemplates => (250, "a document without templates"),
        UnknownKey => (250, "an unknown template"),
        ByteOrderMark => (250, "a byte-order mark"),
        /// The template is asked for by a key of its own.
        OwnKey => (25, "a template chosen by key"),
        /// It is the first, and none is called `default`.
        NoDefault => (40, "no template called default"),
        EarlierTemplate => (25, "an earlier template"),
        LaterTemplate => (25, "a later template"),
        EmbeddedTemplate => (80, "an embedded template"),
        Htarget => (40, "an _htarget"),
        NearHtarget => (100, "a parameter that ends in _htarget"),
        NoLinks => (100, "no _links"),
        NoSelfLink => (200, "no self link"),
        SelfInArray => (200, "self links in an array"),
        TemplatedSelf => (200, "a templated self link"),
        RelativeSelf => (50, "a relative self link"),
        FetchedElsewhere => (50, "a self link to another URL"),
        BaseQuery => (16, "a base URL with a query"),
        OtherLinks => (50, "other links"),
        UnknownMembers => (50, "unknown members"),
        State => (12, "state named like a property"),
        Escapes => (12, "escapes in the document"),
        WhiteSpace => (16, "white space in the document"),
    }
}

#[derive(Debug, Clone, PartialEq)]
pub(in super::super) struct Frame {
    pub(in super::super) layout: Syntax<Layout>,
    /// How many more templates come first.
    pub(in super::super) fillers: usize,
}

impl Frame {
    pub(in super::super) const PLAIN: Self = Self {
        layout: Syntax::NONE,
        fillers: 0,
    };

    pub(in super::super) fn has(&self, layout: Layout) -> bool {
        self.layout.has(layout)
    }

    /// Whether the template in use is asked for by a key other than `default`.
    pub(in super::super) fn is_keyed(&self) -> bool {
        self.has(Layout::OwnKey) || self.fillers > 0
    }

    pub(super) fn key(&self) -> &'static str {
        match self.has(Layout::UnknownKey) {
            true => "constructor",
            false if self.is_keyed() => "edit",
            false => "default",
        }
    }

    fn own_url(&self) -> String {
        match self.has(Layout::BaseQuery) {
            true => format!("{URL}?table=4&a=b%26c"),
            false => URL.into(),
        }
    }

    pub(super) fn base_url(&self) -> String {
        let mut url = match self.has(Layout::FetchedElsewhere) {
            true => format!("{ORIGIN}/forms/new"),
            false => self.own_url(),
        };
        for (layout, name) in [
            (Layout::NearHtarget, "x_htarget"),
            (Layout::Htarget, "_htarget"),
        ] {
            if self.has(layout) {
                let joint = if url.contains('?') { '&' } else { '?' };
                url += &format!("{joint}{name}=https%3A%2F%2Fapi.example%2Fa%252Fb%3Fk%3D1%25262");
            }
        }
        url
    }

    fn links(&self) -> Json {
        let url = self.own_url();
        let url = match self.has(Layout::RelativeSelf) {
            true => &url[ORIGIN.len()..],
            false => &url,
        };
        let mut own = href(url);
        if self.has(Layout::TemplatedSelf) {
            own = href(&format!("{url}{{&page}}"));
            add(&mut own, "templated", Json::Bool(true));
        }
        if self.has(Layout::SelfInArray) {
            own = Json::Array(vec![own, href("/second")]);
        }
        let mut links = object([]);
        if self.has(Layout::OtherLinks) {
            links = object([("up", href(ORIGIN)), ("broken", object([]))]);
        }
        if !self.has(Layout::NoSelfLink) {
            add(&mut links, "self", own);
        }
        links
    }

    fn templates(&self, mut template: Json, name: &str) -> Json {
        if self.has(Layout::UnknownMembers) {
            add(&mut template, "title", "Order");
            add(&mut template, "x-theme", object([("method", "PUT".into())]));
        }
        let is_first = self.has(Layout::NoDefault) && !self.is_keyed();
        let mut templates = object([]);
        if self.has(Layout::EarlierTemplate) && !is_first {
            let is_default = self.is_keyed() && !self.has(Layout::NoDefault);
            let key = if is_default { "default" } else { "editor" };
            add(&mut templates, key, rival(name));
        }
        for at in 0..self.fillers {
            let filler = object([("method", "PUT".into())]);
            add(&mut templates, &format!("t{at}"), filler);
        }
        let key = match (self.is_keyed(), is_first) {
            (true, _) => "edit",
            (false, true) => "update",
            (false, false) => "default",
        };
        add(&mut templates, key, template);
        if self.has(Layout::LaterTemplate) {
            add(&mut templates, "Edit", rival(name));
        }
        templates
    }

    /// The text of the document. All else in it takes the `names` of the template's properties, so
    /// that a client which looks in the wrong place finds something.
    pub(super) fn document(&self, template: Json, names: &[&str]) -> String {
        let name = names.first().unwrap_or(&"a");
        let mut document = object([]);
        if !self.has(Layout::NoLinks) {
            add(&mut document, "_links", self.links());
        }
        if self.has(Layout::EmbeddedTemplate) {
            let item = object([("_templates", object([("default", rival(name))]))]);
            add(&mut document, "_embedded", object([("item", item)]));
        }
        if self.has(Layout::State) {
            for name in names.iter().filter(|name| !name.starts_with('_')) {
                add(&mut document, name, "state");
            }
        }
        if !self.has(Layout::NoTemplates) {
            add(&mut document, "_templates", self.templates(template, name));
        }
        let spaced = self.has(Layout::WhiteSpace);
        let mut text = spell(&document, spaced, self.has(Layout::Escapes));
        if self.has(Layout::CutShort) {
            text.truncate(text.trim_end().len() - 1);
        }
        if self.has(Layout::ByteOrderMark) {
            text.insert(0, '\u{feff}');
        }
        text
    }
}

/// A template that differs in all that a client could take from it by mistake.
fn rival(name: &str) -> Json {
    let options = object([("inline", Json::Array(vec!["rival".into()]))]);
    let namesake = [
        ("name", name.into()),
        ("value", "rival".into()),
        ("options", options),
    ];
    let other = [("name", "other".into()), ("value", "rival".into())];
    let properties = Json::Array(vec![object(namesake), object(other)]);
    object([
        ("method", "PUT".into()),
        ("contentType", "application/x-www-form-urlencoded".into()),
        ("target", "/rival".into()),
        ("properties", properties),
    ])
}
