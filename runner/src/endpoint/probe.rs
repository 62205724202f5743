//! Finding out whether the route echoes one plain field, and what to do if it does not.

use formproof_core::system::text::shell_line;
use formproof_reference::json::{Json, pointer_token};

use super::{
    Post, Route,
    client::{Client, Target},
    post::{MULTIPART, OPS, URLENCODED},
    reply::Reply,
};

const NAME: &str = "formproof";
const VALUE: &str = "hello";

/// Why a reply is not the echo.
pub(super) struct NoEcho {
    /// What the route did, in words that follow "it".
    pub(super) what: String,
    advice: String,
}

/// The one plain field, as an input of `op`.
pub(super) fn plain(op: &str) -> Post {
    if op == URLENCODED {
        return Post::urlencoded(format!("{NAME}={VALUE}"));
    }
    let boundary = "----FormBoundaryProbe";
    let body = format!(
        "--{boundary}\r\nContent-Disposition: form-data; name=\"{NAME}\"\r\n\r\n{VALUE}\r\n\
         --{boundary}--\r\n"
    );
    let content_type = format!("multipart/form-data; boundary={boundary}");
    Post::new(MULTIPART, content_type, vec![body.into()])
}

fn is_echo(json: &Json) -> bool {
    let alone = json.as_object().is_some_and(|members| members.len() == 1);
    alone && json.get(NAME).and_then(Json::as_str) == Some(VALUE)
}

/// The pointer to the echo within `json`.
fn find(json: &Json) -> Option<String> {
    let within = |key: &str, inner| Some(format!("/{}{}", pointer_token(key), find(inner)?));
    match json {
        _ if is_echo(json) => Some(String::new()),
        Json::Object(members) => members.iter().find_map(|(key, inner)| within(key, inner)),
        Json::Array(items) => (0..)
            .zip(items)
            .find_map(|(at, item): (usize, _)| within(&at.to_string(), item)),
        _ => None,
    }
}

pub(super) fn check(route: &Route, reply: &Reply) -> Result<(), NoEcho> {
    let what = match (reply.data(route), reply) {
        (Ok(data), _) if Json::parse(data).is_ok_and(|json| is_echo(&json)) => return Ok(()),
        (Ok(_), Reply::Answered { status, .. }) => format!("answered {status}"),
        (outcome, _) => outcome.err().unwrap_or_default(),
    };
    Err(NoEcho {
        what: reply.with_page(route, what),
        advice: advice(route, reply),
    })
}

fn advice(route: &Route, reply: &Reply) -> String {
    let (status, body) = match reply {
        Reply::Answered { status, body, .. } => (status.as_u16(), body),
        Reply::Unreachable(_) => return "Start the server, and check the host and port.".into(),
        Reply::Late(_) => return "Allow more time with --start-timeout.".into(),
        Reply::Untrusted(_) => {
            return "To trust a certificate of your own, name its file in SSL_CERT_FILE.".into();
        }
        Reply::Broken(_) => return "Check the server's log, and http:// against https://.".into(),
    };
    let whole = Json::parse(&String::from_utf8_lossy(body)).ok();
    match (status, whole.as_ref().and_then(find)) {
        (200..300, Some(place)) if place.is_empty() => "Leave out --pointer.".into(),
        (200..300, Some(place)) if place != route.pointer.as_str() => {
            let place = route.secrets.mask(&place, "");
            format!("The field is there: add --pointer {}", shell_line([place]))
        }
        (200..300, _) => format!(
            "The route must answer with the parsed form alone, as JSON, and a lone value as a \
             string: {{\"{NAME}\":\"{VALUE}\"}}"
        ),
        (300..=399, _) => {
            "Give the final URL; or, if that is a login, a cookie in --header.".into()
        }
        (401 | 403 | 419 | 422, _) => {
            "Exempt the route from login and CSRF checks, or pass a token with --header.".into()
        }
        (404 | 405 | 501, _) => "Check the path, and that the route takes a POST.".into(),
        _ => "Check the server's log.".into(),
    }
}

/// Sends the field in each encoding that is declared. Returns the way to a route that echoes it.
pub(super) fn open(route: &Route) -> Result<Target, String> {
    let name = &route.identity.name;
    let target = Target::to(&route.address).map_err(|why| format!("cannot reach {name}: {why}"))?;
    let mut client = Client::new(target.clone());
    let (mut echoed, mut missed) = (None, None);
    for op in OPS.into_iter().filter(|op| route.identity.answers(op)) {
        let reply = client.send(route, &plain(op), route.start_timeout);
        let reply = reply.map_err(|error| error.to_string())?;
        match check(route, &reply) {
            Ok(()) => echoed = Some(op),
            Err(miss) => missed = missed.or(Some((op, miss))),
        }
        if matches!(reply, Reply::Late(_) | Reply::Unreachable(_)) {
            break;
        }
    }
    let Some((op, NoEcho { what, mut advice })) = missed else {
        return Ok(target);
    };
    if let Some(other) = echoed {
        advice = format!("It does echo {other}; to test that alone, add --op {other}");
    }
    let curl = route.curl(&plain(op), None);
    Err(format!(
        "{name} did not echo one plain field as {op}: it {what}\n{advice}\nThe request:\n{curl}"
    ))
}
