//! What the user said of the endpoint, checked. Nothing here makes contact.

use std::time::Duration;

use formproof_core::{
    model::{FROM_INPUT, Identity},
    system::{
        error::{Error, Result},
        text::shell_line,
    },
};
use formproof_specs as specs;
use ureq::http::{HeaderName, HeaderValue, header};

use super::{
    address::Address,
    pointer::Pointer,
    post::OPS,
    reply,
    secrets::{Secrets, Word},
};

/// What stands for the version where `--name` gives none.
const NO_VERSION: &str = "(live)";

/// The headers that say what the body is and where it ends.
const OURS: [HeaderName; 4] = [
    header::CONTENT_TYPE,
    header::CONTENT_LENGTH,
    header::TRANSFER_ENCODING,
    header::EXPECT,
];

/// The flags, as they were typed.
pub(crate) struct Options<'a> {
    pub(crate) url: &'a str,
    pub(crate) name: Option<&'a str>,
    /// If empty, all that an endpoint can answer.
    pub(crate) ops: &'a [String],
    pub(crate) notations: &'a [String],
    pub(crate) without: &'a [String],
    pub(crate) pointer: Option<&'a str>,
    pub(crate) headers: &'a [String],
    pub(crate) allow_remote: bool,
    pub(crate) timeout: Duration,
    pub(crate) start_timeout: Duration,
}

pub(crate) struct Route {
    pub(super) identity: Identity,
    pub(super) address: Address,
    pub(super) headers: Vec<Header>,
    pub(super) pointer: Pointer,
    pub(super) secrets: Secrets,
    /// For each whole answer.
    pub(super) timeout: Duration,
    /// For the opening probe, and for a server to come back.
    pub(super) start_timeout: Duration,
    flags: String,
}

pub(super) struct Header {
    pub(super) name: HeaderName,
    pub(super) value: HeaderValue,
    /// `Name: value` for a shell.
    pub(super) word: Word,
}

impl Header {
    /// No error repeats `text`, in which a mistake may have put the value anywhere.
    fn new(text: &str, secrets: &mut Secrets) -> Result<Self, String> {
        let malformed = "a --header must have the form 'Name: value'";
        let (spelled, value) = text.split_once(':').ok_or(malformed)?;
        let name = HeaderName::try_from(spelled).map_err(|_| malformed)?;
        if OURS.contains(&name) {
            return Err(format!(
                "--header cannot set {spelled}; each case decides it"
            ));
        }
        let text = value.trim_matches([' ', '\t']);
        let value = HeaderValue::from_str(text)
            .map_err(|_| format!("the value of --header {spelled} has a control character"))?;
        // Most likely `--header "Cookie: $UNSET"`, and curl would not send it.
        if value.is_empty() {
            return Err(format!("--header {spelled} has no value"));
        }
        let mut word = Word::plain(&format!("{spelled}: "));
        word.push_variable(&secrets.add(spelled, text));
        Ok(Self { name, value, word })
    }
}

fn identity(options: &Options<'_>, address: &Address) -> Result<Identity, String> {
    if let Some(op) = options.ops.iter().find(|op| !OPS.contains(&op.as_str())) {
        return Err(format!("--url cannot send {op}; try {}", OPS.join(", ")));
    }
    let wanted = |op: &&str| options.ops.is_empty() || options.ops.iter().any(|one| one == op);
    let ops: Vec<_> = OPS.into_iter().filter(wanted).collect();
    let (name, version) = match options.name {
        None => (address.name(), NO_VERSION),
        // A leading `@` is that of a scope, as in `@hapi/hapi`.
        Some(given) => (given.rsplit_once('@'))
            .filter(|(name, _)| !name.is_empty())
            .unwrap_or((given, NO_VERSION)),
    };
    if name.is_empty() || version.is_empty() {
        return Err("--name must have the form NAME or NAME@VERSION".into());
    }
    let mut identity = Identity::new(name, version, &ops);
    // `--notations ''` declares none, so that a script need not leave the flag out.
    let listed = |names: &[String]| {
        let names = names.iter().map(|name| name.trim().to_owned());
        names.filter(|name| !name.is_empty()).collect()
    };
    identity.notations = listed(options.notations);
    identity.without = listed(options.without);
    if identity.notations.iter().any(|name| name == FROM_INPUT) {
        return Err(format!(
            "an endpoint is sent the body alone, so it cannot read {FROM_INPUT}"
        ));
    }
    match specs::unknown_claims(&identity) {
        unknown if unknown.is_empty() => Ok(identity),
        unknown => Err(unknown.join("; ")),
    }
}

impl Route {
    pub(crate) fn new(options: &Options<'_>) -> Result<Self> {
        Self::checked(options).map_err(Error::Usage)
    }

    fn checked(options: &Options<'_>) -> Result<Self, String> {
        let mut secrets = Secrets::default();
        let address = Address::new(options.url, options.allow_remote, &mut secrets)?;
        let headers = options.headers.iter();
        let headers = headers.map(|text| Header::new(text, &mut secrets));
        let headers: Vec<_> = headers.collect::<Result<_, _>>()?;
        let authorizes = |header: &Header| header.name == header::AUTHORIZATION;
        if address.authorization.is_some() && headers.iter().any(authorizes) {
            return Err("give a user in --url or an Authorization --header, not both".into());
        }
        let identity = identity(options, &address)?;

        let mut flags = vec![format!("--url {}", address.word)];
        flags.extend(options.allow_remote.then(|| "--allow-remote".into()));
        flags.extend(headers.iter().map(|h| format!("--header {}", h.word)));
        let valued = [
            ("--notations", identity.notations.join(",")),
            ("--without", identity.without.join(",")),
            ("--pointer", options.pointer.unwrap_or_default().into()),
            ("--name", options.name.unwrap_or_default().into()),
        ];
        let ops = options.ops.iter().map(|op| ("--op", op.clone()));
        let valued = valued.into_iter().chain(ops);
        let valued = valued.filter(|(_, value)| !value.is_empty());
        flags.extend(valued.map(|(flag, value)| shell_line([flag, &value])));
        Ok(Self {
            identity,
            address,
            headers,
            pointer: Pointer::new(options.pointer.unwrap_or_default())?,
            secrets,
            timeout: options.timeout,
            start_timeout: options.start_timeout,
            flags: flags.join(" "),
        })
    }

    /// The flags that name this endpoint again, quoted for a shell, with a variable for each secret.
    pub(crate) fn flags(&self) -> &str {
        &self.flags
    }

    /// The `result` of a request with its secrets masked, if it has any that `public` lacks. A
    /// result reaches the judge as it came, so whoever shows one has to call this.
    pub(crate) fn masked(&self, result: &str, public: &str) -> Option<String> {
        let data = reply::data_of(result)?;
        let masked = self.secrets.mask(&data, public);
        (masked != data).then(|| reply::result_of(&masked))
    }
}
