//! A filled-in form as a structure, and the document and values that it stands for.

use formproof_reference::{Value, json::Json};

use super::operations::HypermediaSubmission;

pub(super) const XML: &str = "application/xml";
pub(super) const JSON: &str = "application/json";

/// Three valid actions, the plainest first.
pub(super) const ACTIONS: [&str; 3] = ["/s", " ../s/ ", "https://example.org/a%2Fb?c=d&e=f"];

/// Attributes are as the document spells them; `None` is an absent one.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct FilledForm {
    /// The document's media type: [`XML`] or [`JSON`].
    pub(super) rendering: &'static str,
    pub(super) action: Option<&'static str>,
    pub(super) method: Option<&'static str>,
    pub(super) enctype: Option<&'static str>,
    /// Whether another form stands before it, with all that it could wrongly inherit.
    pub(super) is_second: bool,
    /// How many plain hidden inputs stand before the others, to get past a cap.
    pub(super) fillers: usize,
    pub(super) inputs: Vec<FilledInput>,
}

#[derive(Debug, Clone, Default, PartialEq)]
pub(super) struct FilledInput {
    pub(super) name: String,
    pub(super) keyword: Option<&'static str>,
    pub(super) required: Option<&'static str>,
    pub(super) error_type: Option<&'static str>,
    pub(super) initial: Option<String>,
    pub(super) parent: Option<String>,
    /// Each option's value, and the parent value that enables it.
    pub(super) options: Vec<(String, Option<String>)>,
    /// What the user entered.
    pub(super) given: Option<Value>,
}

impl FilledInput {
    pub(super) fn is(&self, keyword: &str) -> bool {
        self.keyword == Some(keyword)
    }

    /// The text that the user entered, or else the initial value.
    pub(super) fn held(&self) -> &str {
        match &self.given {
            Some(Value::Text(text)) => text,
            _ => self.initial.as_deref().unwrap_or_default(),
        }
    }

    /// The values of the options that `parent_value` enables.
    pub(super) fn enabled_by(&self, parent_value: &str) -> Vec<&str> {
        let options = self.options.iter();
        let enabled =
            options.filter(|(_, needed)| needed.as_ref().is_none_or(|n| n == parent_value));
        enabled.map(|(value, _)| value.as_str()).collect()
    }

    fn element(&self) -> Element<'_> {
        let options = self.options.iter().map(|(value, parent)| Element {
            tag: "option",
            attributes: vec![("value", Some(value)), ("parent", parent.as_deref())],
            children: Vec::new(),
        });
        Element {
            tag: "input",
            attributes: vec![
                ("name", Some(&self.name)),
                ("type", self.keyword),
                ("value", self.initial.as_deref()),
                ("required", self.required),
                ("errorType", self.error_type),
                ("parent", self.parent.as_deref()),
            ],
            children: options.collect(),
        }
    }
}

impl FilledForm {
    pub(super) fn submission(&self) -> HypermediaSubmission {
        let filler = |i| FilledInput {
            name: format!("filler{i}"),
            keyword: Some("hidden"),
            initial: Some("v".into()),
            ..FilledInput::default()
        };
        let fillers: Vec<_> = (0..self.fillers).map(filler).collect();
        let inputs = fillers.iter().chain(&self.inputs);
        let form = Element {
            tag: "form",
            attributes: vec![
                ("action", self.action),
                ("method", self.method),
                ("enctype", self.enctype),
            ],
            children: inputs.map(FilledInput::element).collect(),
        };
        let namesake = |input: &FilledInput| FilledInput {
            name: input.name.clone(),
            keyword: Some("hidden"),
            initial: Some("first".into()),
            ..FilledInput::default()
        };
        let namesakes: Vec<_> = self.inputs.iter().map(namesake).collect();
        let first = self.is_second.then(|| Element {
            tag: "form",
            attributes: vec![("action", Some("/first")), ("enctype", Some(JSON))],
            children: namesakes.iter().map(FilledInput::element).collect(),
        });
        let forms = Element {
            tag: "forms",
            attributes: Vec::new(),
            children: first.into_iter().chain([form]).collect(),
        };
        let document = match (self.rendering, &*forms.children) {
            (XML, [only]) => only.xml(),
            (XML, _) => forms.xml(),
            _ => forms.json().to_string(),
        };
        let values = (self.inputs.iter()).filter_map(|i| Some((i.name.clone(), i.given.clone()?)));
        HypermediaSubmission {
            document,
            media_type: self.rendering.into(),
            form: self.is_second.then_some(1),
            base_url: "http://example.com/forms/f".into(),
            values: values.collect(),
        }
    }
}

/// What the two renderings have in common.
struct Element<'a> {
    tag: &'static str,
    attributes: Vec<(&'static str, Option<&'a str>)>,
    children: Vec<Element<'a>>,
}

impl Element<'_> {
    fn present(&self) -> impl Iterator<Item = (&str, &str)> {
        (self.attributes.iter()).filter_map(|&(name, value)| Some((name, value?)))
    }

    fn xml(&self) -> String {
        let mut out = format!("<{}", self.tag);
        for (name, value) in self.present() {
            out.extend([" ", name, "=\""]);
            for c in value.chars() {
                match c {
                    '<' | '&' | '"' | '\t' | '\n' | '\r' => out += &format!("&#{};", u32::from(c)),
                    c => out.push(c),
                }
            }
            out.push('"');
        }
        let content: String = self.children.iter().map(Self::xml).collect();
        match content.is_empty() {
            true => out + "/>",
            false => format!("{out}>{content}</{}>", self.tag),
        }
    }

    fn json(&self) -> Json {
        let attributes = self
            .present()
            .map(|(name, value)| (name.to_owned(), value.into()));
        let children = self.children.first().map(|child| {
            let items = self.children.iter().map(Self::json).collect();
            (format!("{}s", child.tag), Json::Array(items))
        });
        attributes.chain(children).collect()
    }
}
