//! How the items of a list are spelled, and the responses that hold them.

use formproof_reference::{
    hal_forms::{Response, Responses},
    json::Json,
};

use super::{
    ORIGIN, add, as_text, href,
    listing::{Format, Item, Listing, Step},
    object, spell,
    variant::ListVariant,
};

/// What a client finds that looks in the wrong place.
const WRONG: &str = "wrong";

impl Listing {
    pub(super) fn media_type(&self) -> &'static str {
        match self.format {
            Format::Inline | Format::Json => "application/json",
            Format::Csv => "text/csv",
            Format::Hal if self.has(ListVariant::HalForms) => "application/prs.hal-forms+json",
            Format::Hal => "application/hal+json",
        }
    }

    pub(super) fn responses(&self) -> Responses {
        let decoy = || self.response(self.body(&[Item::new(WRONG, WRONG)], 0, None));
        let mut responses = Responses::new();
        if self.format == Format::Inline || self.has(ListVariant::NoResponse) {
            responses
                .extend((self.has(ListVariant::LinkBesideInline)).then(|| (self.url(0), decoy())));
            return responses;
        }
        for (at, items) in self.pages.iter().enumerate() {
            let body = self.body(items, at, self.page_links(at));
            responses.insert(self.url(at), self.response(body));
        }
        // Some inputs may be refused, so a client that goes wrong has to find something.
        for url in self.link.near_misses() {
            responses.entry(url).or_insert_with(decoy);
        }
        if self.has(ListVariant::NestedItems) {
            responses.insert(format!("{ORIGIN}/{WRONG}"), decoy());
        }
        responses
    }

    fn url(&self, page: usize) -> String {
        match page {
            0 => self.link.url(),
            _ => format!("{ORIGIN}/pages/{page}/list"),
        }
    }

    fn response(&self, body: String) -> Response {
        let mut content_type = match self.has(ListVariant::UnknownType) {
            true => "text/html".to_owned(),
            false => self.media_type().into(),
        };
        if self.has(ListVariant::Capitals) {
            content_type.make_ascii_uppercase();
        }
        if self.has(ListVariant::Charset) {
            content_type += "; charset=utf-8";
        }
        Response { content_type, body }
    }

    fn body(&self, items: &[Item], page: usize, links: Option<Json>) -> String {
        let json = |json| match (self.has(ListVariant::WrongTop), json) {
            (true, array @ Json::Array(_)) => object([("item", array)]).to_string(),
            (true, resource) => Json::Array(vec![resource]).to_string(),
            (false, json) => spell(&json, false, self.has(ListVariant::Escapes)),
        };
        let mut body = match self.format {
            Format::Inline | Format::Json => json(self.array(items)),
            Format::Csv => self.table(items),
            Format::Hal => json(self.resource(items, page, links)),
        };
        if self.has(ListVariant::CutBody) {
            body.pop();
        }
        if self.has(ListVariant::ByteOrderMark) {
            body.insert(0, '\u{feff}');
        }
        body
    }

    pub(super) fn array(&self, items: &[Item]) -> Json {
        let item = |item: &Item| match item.is_bare {
            true => item.value.clone().unwrap_or(Json::Null),
            false => self.object(item),
        };
        Json::Array(items.iter().map(item).collect())
    }

    fn object(&self, item: &Item) -> Json {
        let [prompt, value] = self.places();
        let mut members = object([]);
        if self.has(ListVariant::Lookalikes) {
            let taken = [&prompt, &value].map(|place| place[0].text());
            let near = [&prompt, &value].into_iter().flat_map(|it| lookalikes(it));
            let usual = ["id", "prompt", "value", "other"].map(|key| (key.into(), WRONG.into()));
            for (key, decoy) in near.chain(usual).filter(|(key, _)| !taken.contains(key)) {
                add(&mut members, &key, decoy);
            }
        }
        for (place, content) in [(value, &item.value), (prompt, &item.prompt)] {
            if let Some(content) = content {
                add(&mut members, &place[0].text(), nest(&place[1..], content));
            }
        }
        members
    }

    fn table(&self, items: &[Item]) -> String {
        let columns = self.places().map(|place| match place[..] {
            [Step::Index(column)] => column,
            _ => 0,
        });
        let [prompt, value] = columns;
        let width = prompt.max(value) + 1 + usize::from(self.has(ListVariant::Lookalikes));
        let row = |item: &Item| {
            let text = |json: &Option<Json>| json.as_ref().map(as_text).unwrap_or_default();
            let mut cells = vec![text(&item.value)];
            if !item.is_bare {
                cells = (0..width).map(|column| format!("c{column}")).collect();
                cells[prompt] = text(&item.prompt);
                cells[value] = text(&item.value);
            }
            let cells = cells.iter().map(|cell| self.cell(cell, cells.len() == 1));
            cells.collect::<Vec<_>>().join(",")
        };
        let mut rows: Vec<_> = items.iter().map(row).collect();
        if self.has(ListVariant::BlankLine) && rows.len() > 1 {
            rows.insert(1, String::new());
        }
        if self.has(ListVariant::OpenQuote) {
            rows.push("\"open,u".into());
        }
        if !self.has(ListVariant::NoFinalBreak) {
            rows.push(String::new());
        }
        rows.join(if self.has(ListVariant::LineFeeds) {
            "\n"
        } else {
            "\r\n"
        })
    }

    fn cell(&self, text: &str, is_alone: bool) -> String {
        let needs_quotes = text.contains([',', '\r', '\n'])
            || text.starts_with('"')
            || text.contains('"') && !self.has(ListVariant::BareQuotes)
            || text.is_empty() && is_alone;
        match needs_quotes || self.has(ListVariant::AllQuoted) {
            true => format!("\"{}\"", text.replace('"', "\"\"")),
            false => text.into(),
        }
    }

    fn resource(&self, items: &[Item], page: usize, links: Option<Json>) -> Json {
        let decoy = || object([("_links", object([("self", href(&format!("/{WRONG}")))]))]);
        let item = |(at, item): (usize, &Item)| {
            let mut members = self.object(item);
            let mut links = object([]);
            if self.value_field.is_none() && item.value.is_some() {
                let origin = if self.has(ListVariant::RelativeSelf) {
                    ""
                } else {
                    ORIGIN
                };
                add(
                    &mut links,
                    "self",
                    href(&format!("{origin}/items/{page}/a%20{at}")),
                );
            }
            if self.has(ListVariant::NestedItems) {
                add(&mut links, "next", href(&format!("{ORIGIN}/{WRONG}")));
                let nested = self.object(&Item::new(WRONG, WRONG));
                add(
                    &mut members,
                    "_embedded",
                    object([("item", Json::Array(vec![nested]))]),
                );
            }
            if links != object([]) {
                add(&mut members, "_links", links);
            }
            members
        };
        let mut items: Vec<_> = items.iter().enumerate().map(item).collect();
        let (mut resource, mut embedded) = (object([]), object([]));
        let mut links = links.unwrap_or(object([]));
        if self.has(ListVariant::OtherRelations) {
            add(
                &mut links,
                "item",
                Json::Array(vec![href(&format!("/{WRONG}"))]),
            );
            add(&mut resource, "item", Json::Array(vec![decoy()]));
            add(&mut embedded, "items", Json::Array(vec![decoy()]));
            add(&mut embedded, "author", decoy());
        }
        match items.len() {
            0 if self.has(ListVariant::NothingEmbedded) => {}
            1 if self.has(ListVariant::LoneItem) => add(&mut embedded, "item", items.remove(0)),
            _ => add(&mut embedded, "item", Json::Array(items)),
        }
        for (key, member) in [("_embedded", embedded), ("_links", links)] {
            if member != object([]) {
                add(&mut resource, key, member);
            }
        }
        resource
    }

    fn page_links(&self, page: usize) -> Option<Json> {
        let last = Some(self.pages.len() - 1).filter(|last| *last > 0)?;
        let mut links = object([]);
        if self.has(ListVariant::OtherPageLinks) {
            add(&mut links, "first", href(&self.url(0)));
            add(&mut links, "last", href(&self.url(last)));
            if let Some(previous) = page.checked_sub(1) {
                add(&mut links, "prev", href(&self.url(previous)));
            }
        }
        let next = match page {
            _ if page == last && self.has(ListVariant::Cycle) => self.url(0),
            _ if page == last && !self.has(ListVariant::MissingPage) => return Some(links),
            1.. if self.has(ListVariant::RelativeNext) => format!("../{}/list", page + 1),
            _ => self.url(page + 1),
        };
        let mut link = href(&next);
        if self.has(ListVariant::TemplatedNext) && page < last {
            link = href(&format!("{next}{{?size}}"));
            add(&mut link, "templated", Json::Bool(true));
        }
        if self.has(ListVariant::NextInArray) {
            link = Json::Array(vec![link]);
        }
        add(&mut links, "next", link);
        Some(links)
    }
}

/// `content`, as far down as `steps` lead.
fn nest(steps: &[Step], content: &Json) -> Json {
    let wrap = |inner, step: &Step| match step {
        Step::Key(key) => object([(key, inner)]),
        Step::Index(index) => {
            let mut items = vec![WRONG.into(); *index];
            items.push(inner);
            Json::Array(items)
        }
    };
    steps.iter().rev().fold(content.clone(), wrap)
}

/// The members that a client finds if it takes a name for a path or a pointer, or the reverse.
fn lookalikes(place: &[Step]) -> Vec<(String, Json)> {
    let texts: Vec<_> = place.iter().map(Step::text).collect();
    let mut keys = texts[0].split(['.', '/']).filter(|key| !key.is_empty());
    let head = keys.next().filter(|key| !key.starts_with('_'));
    let tail: Vec<_> = keys.map(|key| Step::Key(key.into())).collect();
    let nested = head.map(|head| (head.into(), nest(&tail, &WRONG.into())));
    let flat = [format!("/{}", texts.join("/")), texts[0].to_uppercase()];
    let flat = flat.map(|key| (key, WRONG.into()));
    nested.into_iter().chain(flat).collect()
}
