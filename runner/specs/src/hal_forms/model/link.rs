//! The link to remote options, and the URL that it leads to. A template is expanded here from its
//! parts (RFC 6570), without the reference, which thus finds a response only if the two agree.

use formproof_reference::{hal_forms::Variables, json::Json};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

use super::as_text;

/// How an `href` may start, and what that resolves to. The plainest is first.
#[rustfmt::skip]
pub(in super::super) const STEMS: &[(&str, &str)] = &[
    ("https://api.example/list", "https://api.example/list"),
    ("https://api.example/list?set=warm", "https://api.example/list?set=warm"),
    ("/list", "https://api.example/list"),
    ("list", "https://api.example/shop/list"),
    ("../v2/List/", "https://api.example/v2/List/"),
    ("//lists.example/list", "https://lists.example/list"),
    ("/a%20b%2Fc", "https://api.example/a%20b%2Fc"),
    ("/café", "https://api.example/caf%C3%A9"),
    ("{+root}/list", "https://api.example/v2/paint/list"),
];

/// In the order in which they can follow each other in a URL.
pub(in super::super) const OPERATORS: &[&str] = &["", "+", "/", ".", ";", "?", "&"];

const ALL_BUT_UNRESERVED: &AsciiSet =
    &(NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_')).remove(b'~');

#[derive(Debug, Clone, PartialEq)]
pub(in super::super) struct Link {
    /// One of [`STEMS`].
    pub(in super::super) stem: (&'static str, &'static str),
    pub(in super::super) expressions: Vec<Expression>,
}

#[derive(Debug, Clone, PartialEq)]
pub(in super::super) struct Expression {
    pub(in super::super) operator: &'static str,
    pub(in super::super) variables: Vec<Variable>,
}

#[derive(Debug, Clone, PartialEq)]
pub(in super::super) struct Variable {
    pub(in super::super) name: &'static str,
    pub(in super::super) value: Option<Json>,
    pub(in super::super) explodes: bool,
    /// Only of text, and not under `+`.
    pub(in super::super) prefix: Option<usize>,
}

/// What a faulty client makes of one scalar of a variable.
type Mistake<'a> = &'a dyn Fn(&Json) -> Option<Json>;

impl Link {
    pub(in super::super) const PLAIN: Self = Self {
        stem: STEMS[0],
        expressions: Vec::new(),
    };

    pub(in super::super) fn is_templated(&self) -> bool {
        !self.expressions.is_empty() || self.stem.0.starts_with('{')
    }

    pub(super) fn href(&self) -> String {
        let spell = |variable: &Variable| match (variable.prefix, variable.explodes) {
            (Some(length), _) => format!("{}:{length}", variable.name),
            (None, true) => format!("{}*", variable.name),
            (None, false) => variable.name.into(),
        };
        let expressions = self.expressions.iter().map(|expression| {
            let variables: Vec<_> = expression.variables.iter().map(spell).collect();
            format!("{{{}{}}}", expression.operator, variables.join(","))
        });
        self.stem.0.to_owned() + &expressions.collect::<String>()
    }

    pub(super) fn variables(&self) -> Variables {
        let root = self.stem.0.starts_with('{');
        let root = root.then(|| ("root".into(), "/v2/paint".into()));
        let all = self.expressions.iter().flat_map(|it| &it.variables);
        // Backwards, since the order in the URL is the template's.
        let defined = all.rev();
        let defined = defined.filter_map(|it| Some((it.name.into(), it.value.clone()?)));
        defined.chain(root).collect()
    }

    pub(in super::super) fn url(&self) -> String {
        let expansions = self.expressions.iter().map(Expression::expand);
        self.stem.1.to_owned() + &expansions.collect::<String>()
    }

    /// Where a client ends up that takes a falsy value for none, or reads a number as a double.
    pub(super) fn near_misses(&self) -> Vec<String> {
        let is_falsy = |json: &Json| ["0", "false", "\"\""].contains(&&*json.to_string());
        let mistakes: [Mistake<'_>; 3] = [
            &|json| (!is_falsy(json)).then(|| json.clone()),
            &|json| (!is_falsy(json) || json.as_str().is_some()).then(|| json.clone()),
            &|json| match json {
                Json::Number(it) => {
                    Some(Json::String(it.as_str().parse::<f64>().ok()?.to_string()))
                }
                _ => Some(json.clone()),
            },
        ];
        let url = |mistake: Mistake<'_>| {
            let mut link = self.clone();
            for variable in link.expressions.iter_mut().flat_map(|it| &mut it.variables) {
                variable.value = variable.value.as_ref().and_then(|value| match value {
                    Json::Array(items) => {
                        Some(Json::Array(items.iter().filter_map(mistake).collect()))
                    }
                    _ => mistake(value),
                });
            }
            link.url()
        };
        mistakes.map(url).into()
    }
}

impl Expression {
    /// RFC 6570, appendix A.
    fn expand(&self) -> String {
        let (first, separator) = match self.operator {
            "" | "+" => ("", ","),
            "?" => ("?", "&"),
            operator => (operator, operator),
        };
        let pieces: Vec<_> = (self.variables.iter())
            .flat_map(|variable| self.pieces(variable))
            .collect();
        match pieces.is_empty() {
            true => String::new(),
            false => first.to_owned() + &pieces.join(separator),
        }
    }

    /// What one variable adds, of which an undefined or empty one has nothing.
    fn pieces(&self, variable: &Variable) -> Vec<String> {
        let pair = |name: &str, text: String| match self.operator {
            ";" if text.is_empty() => name.into(),
            _ => format!("{name}={text}"),
        };
        let named = |text| match self.operator {
            ";" | "?" | "&" => pair(variable.name, text),
            _ => text,
        };
        let escape = |json: &Json| self.escape(&as_text(json));
        let joined = |texts: Vec<String>| {
            Vec::from_iter((!texts.is_empty()).then(|| named(texts.join(","))))
        };
        match (&variable.value, variable.explodes) {
            (None | Some(Json::Null), _) => Vec::new(),
            (Some(Json::Array(items)), true) => items.iter().map(escape).map(named).collect(),
            (Some(Json::Array(items)), false) => joined(items.iter().map(escape).collect()),
            (Some(Json::Object(map)), true) => {
                let pairs = map.iter();
                let pairs = pairs.map(|(key, value)| pair(&self.escape(key), escape(value)));
                pairs.collect()
            }
            (Some(Json::Object(map)), false) => {
                let pairs = map.iter();
                let texts = pairs.flat_map(|(key, value)| [self.escape(key), escape(value)]);
                joined(texts.collect())
            }
            (Some(scalar), _) => {
                let length = variable.prefix.unwrap_or(usize::MAX);
                let text: String = as_text(scalar).chars().take(length).collect();
                vec![named(self.escape(&text))]
            }
        }
    }

    fn escape(&self, text: &str) -> String {
        let escape = |text| utf8_percent_encode(text, ALL_BUT_UNRESERVED).to_string();
        if self.operator != "+" {
            return escape(text);
        }
        let is_hex = |digits: &str| digits.bytes().all(|it| it.is_ascii_hexdigit());
        let chars = text.char_indices().map(|(at, c)| {
            let is_kept = ":/?#[]@!$&'()*+,;=".contains(c)
                || c == '%' && text.get(at + 1..at + 3).is_some_and(is_hex);
            match is_kept {
                true => c.into(),
                false => escape(&text[at..at + c.len_utf8()]),
            }
        });
        chars.collect()
    }
}
