//! The URL: which hosts may be contacted, and which of its parts are secret.

use std::{
    io,
    net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr},
};

use base64::{Engine, prelude::BASE64_STANDARD};
use percent_encoding::percent_decode_str;
use url::{Host, Position, Url};

use super::secrets::{Secrets, Word};

/// A parameter of the query is taken for a secret if its name has one of these in it…
const TELLING: [&str; 10] = [
    "auth", "code", "csrf", "jwt", "key", "pass", "secret", "sess", "sig", "token",
];
/// …or if its value is this long.
const TOKEN_LENGTH: usize = 16;

pub(super) struct Address {
    /// What is requested: it has no user, password or fragment.
    pub(super) url: Url,
    /// The URL as given, for a shell.
    pub(super) word: Word,
    /// The value of `Authorization` for the URL's user and password.
    pub(super) authorization: Option<String>,
    pub(super) allow_remote: bool,
}

pub(super) fn is_loopback(ip: IpAddr) -> bool {
    ip.to_canonical().is_loopback()
}

/// The loopback addresses that `url` stands for, if it does. No name is looked up, since RFC 6761
/// gives `localhost` its meaning, and any other name could lead anywhere.
fn loopback(url: &Url) -> Option<Vec<IpAddr>> {
    let ip = match url.host()? {
        Host::Ipv4(ip) => ip.into(),
        Host::Ipv6(ip) => ip.into(),
        Host::Domain(name) => {
            let last = name.strip_suffix('.').unwrap_or(name).rsplit('.').next();
            let both = vec![Ipv4Addr::LOCALHOST.into(), Ipv6Addr::LOCALHOST.into()];
            return (last == Some("localhost")).then_some(both);
        }
    };
    is_loopback(ip).then(|| vec![ip])
}

fn looks_secret(name: &str, value: &str) -> bool {
    let name = name.to_ascii_lowercase();
    let telling = TELLING.iter().any(|t| name.contains(t));
    !value.is_empty() && (telling || value.len() >= TOKEN_LENGTH)
}

impl Address {
    /// Contacts nothing. No error repeats `text`, which may hold a password.
    pub(super) fn new(
        text: &str,
        allow_remote: bool,
        secrets: &mut Secrets,
    ) -> Result<Self, String> {
        let example = "as in http://localhost:3000/echo";
        let mut url = Url::parse(text).map_err(|e| format!("--url is no URL ({e}), {example}"))?;
        if !matches!(url.scheme(), "http" | "https") {
            return Err(format!(
                "--url must start with http:// or https://, {example}"
            ));
        }
        if !allow_remote && loopback(&url).is_none() {
            return Err(format!(
                "{} is not a loopback address or `localhost`. formproof sends many requests, some \
                 of them large or malformed; if the server is yours to test, add --allow-remote",
                url.host_str().unwrap_or_default()
            ));
        }
        let mut word = Word::plain(&url[..Position::BeforeUsername]);
        let (user, password) = (url.username(), url.password());
        let authorization = (!user.is_empty() || password.is_some()).then(|| {
            // A user with no password is a token.
            let variable = match password {
                Some(password) => {
                    word.push(&format!("{user}:"));
                    secrets.add("PASSWORD", password)
                }
                None => secrets.add("USER", user),
            };
            word.push_variable(&variable);
            word.push("@");
            let pair = format!("{user}:{}", password.unwrap_or_default());
            let encoded = BASE64_STANDARD.encode(percent_decode_str(&pair).collect::<Vec<_>>());
            secrets.add_spelling(&variable, &encoded);
            format!("Basic {encoded}")
        });
        word.push(&url[Position::BeforeHost..Position::AfterPath]);
        for (at, pair) in url.query().iter().flat_map(|q| q.split('&')).enumerate() {
            word.push(if at == 0 { "?" } else { "&" });
            let (name, value) = pair.split_once('=').unwrap_or(("", pair));
            if looks_secret(name, value) {
                word.push(&pair[..pair.len() - value.len()]);
                word.push_variable(&secrets.add(&format!("QUERY_{name}"), value));
            } else {
                word.push(pair);
            }
        }
        // Neither fails on a URL that has a host.
        let _ = (url.set_username(""), url.set_password(None));
        url.set_fragment(None);
        Ok(Self {
            url,
            word,
            authorization,
            allow_remote,
        })
    }

    /// What reports call it by default. Any query could hold a secret, so it is left out.
    pub(super) fn name(&self) -> &str {
        &self.url[..Position::AfterPath]
    }

    /// The addresses to connect to. Only a host that `--allow-remote` let in is looked up.
    pub(super) fn sockets(&self) -> io::Result<Vec<SocketAddr>> {
        let port = self.url.port_or_known_default().unwrap_or_default();
        match loopback(&self.url) {
            Some(ips) => Ok(ips.into_iter().map(|ip| (ip, port).into()).collect()),
            None => self.url.socket_addrs(|| None),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Only reads the text.
    fn read(url: &str, allow_remote: bool) -> Result<Address, String> {
        Address::new(url, allow_remote, &mut Secrets::default())
    }

    #[test]
    fn every_spelling_of_loopback_leads_to_loopback_alone() {
        for host in [
            "localhost",
            "LOCALHOST.",
            "app.localhost",
            "127.0.0.1",
            "127.8.9.10",
            "2130706433",
            "[::1]",
            "[::ffff:127.0.0.1]",
            "elsewhere.invalid@localhost",
        ] {
            let address = read(&format!("http://{host}:81/"), false).unwrap();
            let sockets = address.sockets().unwrap();
            let local = |at: &SocketAddr| is_loopback(at.ip()) && at.port() == 81;
            assert!(!sockets.is_empty() && sockets.iter().all(local), "{host}");
        }
    }

    #[test]
    fn any_other_host_is_refused_on_its_spelling() {
        for host in [
            "elsewhere.invalid",
            "localhost.invalid",
            "notlocalhost",
            "127.0.0.1.invalid",
            "localhost@elsewhere.invalid",
            "elsewhere.invalid#@localhost",
            "elsewhere.invalid\\@localhost",
            "192.0.2.1",
            "0.0.0.0",
            "[::]",
            "[::ffff:192.0.2.1]",
        ] {
            let url = format!("http://{host}/");
            let refusal = read(&url, false).err().unwrap();
            assert!(refusal.contains("--allow-remote"), "{host}: {refusal}");
            assert!(read(&url, true).is_ok(), "{host}");
        }
    }

    #[test]
    fn a_command_keeps_a_plain_query_and_names_what_may_be_secret() {
        let url = "http://me:pw@localhost/e?mode=qs&api-key=k&0123456789abcdef#part";
        let address = read(url, false).unwrap();
        assert_eq!(address.name(), "http://localhost/e");
        assert_eq!(
            address.word.to_string(),
            "http://me:\"${FORMPROOF_PASSWORD:?}\"'@localhost/e?mode=qs&api-key='\
             \"${FORMPROOF_QUERY_API_KEY:?}\"'&'\"${FORMPROOF_QUERY:?}\""
        );
    }
}
