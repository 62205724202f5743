//! The speed of the harness and of the reference, each as a ratio within this one run.
//!
//! Needs `evaluation/adapters/install`, and cargo-fuzz for the part `merge`.
//! See docs/performance.md.

use std::{
    collections::BTreeMap,
    fs::{self, File},
    hint::black_box,
    io::{Write, stdout},
    path::Path,
    process::{Command, Stdio},
    time::{Duration, Instant},
};

use formproof::{Answer, Implementation, Reference};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

const FORMPROOF: &str = env!("CARGO_BIN_EXE_formproof");
const NODE_ADAPTER: [&str; 2] = ["node", "evaluation/adapters/append-field/adapter.mjs"];
const PHP_ADAPTER: [&str; 2] = ["php", "evaluation/adapters/php-parse-str/adapter.php"];

const BE_SLOW: &str = "--be-slow";

fn main() {
    if std::env::args().any(|word| word == BE_SLOW) {
        return be_slow();
    }
    std::env::set_current_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("..")).unwrap();
    let scratch = tempfile::tempdir().unwrap();
    let only = std::env::args().skip(1).find(|word| !word.starts_with('-'));
    let parts = [
        ("decode", decode as fn(&Path)),
        ("merge", merge),
        ("suite", suite),
        ("campaign", campaign),
        ("jobs", jobs),
    ];
    for (name, part) in parts {
        if only.as_ref().is_none_or(|only| only == name) {
            part(scratch.path());
        }
    }
}

/// The median time of each contender. They take turns, so that noise falls on all alike.
fn race<const N: usize>(
    rounds: usize,
    mut contenders: [&mut dyn FnMut() -> Duration; N],
) -> [f64; N] {
    let mut times = [const { Vec::new() }; N];
    for _ in 0..rounds {
        for (contender, times) in contenders.iter_mut().zip(&mut times) {
            times.push(contender());
        }
    }
    times.map(|mut times| {
        times.sort();
        times[rounds / 2].as_secs_f64() * 1e3
    })
}

fn report(line: std::fmt::Arguments<'_>) {
    writeln!(stdout(), "{line}").unwrap();
}

fn command(words: &[&str]) -> Command {
    let mut command = Command::new(words[0]);
    command.args(&words[1..]).stdin(Stdio::null());
    command
}

/// Runs a command to its end, reading all that it writes.
fn timed(words: &[&str], input: Option<&Path>) -> Duration {
    let mut command = command(words);
    if let Some(input) = input {
        command.stdin(File::open(input).unwrap());
    }
    let started = Instant::now();
    let output = command.output().unwrap();
    let elapsed = started.elapsed();
    let judged = words[0] == FORMPROOF && output.status.code() == Some(1);
    assert!(
        output.status.success() || judged,
        "{words:?}: {}",
        String::from_utf8_lossy(&output.stderr)
    );
    elapsed
}

/// The shape of the body, which serde_qs needs and the others do not.
#[derive(Serialize, Deserialize)]
struct Body {
    order: Order,
}

#[derive(Serialize, Deserialize)]
struct Order {
    items: Vec<BTreeMap<String, String>>,
}

/// Times `parse_str` and `json_encode` within PHP. Prints the nanoseconds a call, then the JSON.
const PHP_LOOP: &str = r#"$body = stream_get_contents(STDIN);
for ($i = -20; $i < 200; $i++) {
    if ($i === 0) { $start = hrtime(true); }
    parse_str($body, $result);
    $json = json_encode($result);
}
echo intdiv(hrtime(true) - $start, 200), " ", $json;"#;

fn decode(scratch: &Path) {
    for (label, open, close) in [("plain", "[", "]"), ("escaped", "%5B", "%5D")] {
        let keys = ["sku", "name", "quantity", "price", "note"];
        let fields = (0..1000).map(|n| {
            let name = format!("order[items][{}][{}]", n / keys.len(), keys[n % keys.len()]);
            format!("{}=value+{n}", name.replace('[', open).replace(']', close))
        });
        let body = fields.collect::<Vec<_>>().join("&");
        let file = scratch.join("body");
        fs::write(&file, &body).unwrap();

        let ours = || formproof_reference::html_json::decode(black_box(&body)).unwrap();
        let expected: Value = ours().parse().unwrap();
        let config = serde_qs::Config::new().use_form_encoding(open != "[");
        let theirs = || {
            let parsed: Body = config.deserialize_str(black_box(&body)).unwrap();
            serde_json::to_string(&parsed).unwrap()
        };
        let per_call = |convert: &dyn Fn() -> String| {
            assert_eq!(convert().parse::<Value>().unwrap(), expected);
            let started = Instant::now();
            (0..200).for_each(|_| drop(black_box(convert())));
            started.elapsed() / 200
        };
        let mut php = || {
            let mut php = command(&["php", "-r", PHP_LOOP]);
            let output = php.stdin(File::open(&file).unwrap()).output().unwrap();
            let output = String::from_utf8(output.stdout).unwrap();
            let (nanos, json) = output.split_once(' ').unwrap();
            assert_eq!(json.parse::<Value>().unwrap(), expected);
            Duration::from_nanos(nanos.parse().unwrap())
        };
        let [ours, serde_qs, php] = race(
            9,
            [&mut || per_call(&ours), &mut || per_call(&theirs), &mut php],
        );
        report(format_args!(
            "decode in process, {label} brackets: reference {ours:.3} ms, serde_qs {serde_qs:.3} ms, \
             PHP {php:.3} ms: {:.2} times as fast as the faster",
            serde_qs.min(php) / ours
        ));

        let request = json!({"id": 1, "op": "html-json.decode", "input": {"body": body}});
        fs::write(&file, format!("{request}\n").repeat(1000)).unwrap();
        let served = |words: [&str; 2]| timed(&words, Some(&file)) / 1000;
        let [ours, php] = race(
            5,
            [&mut || served([FORMPROOF, "serve"]), &mut || {
                served(PHP_ADAPTER)
            }],
        );
        report(format_args!(
            "decode by protocol, {label} brackets: serve {ours:.3} ms, PHP {php:.3} ms: {:.2} times as fast",
            php / ours
        ));
    }
}

/// The cargo-fuzz target `merge`, on whatever corpus it has grown, against a campaign on the
/// reference in its own process.
fn merge(scratch: &Path) {
    const RUNS: u32 = 1_000_000;
    let mut target = || {
        let mut run = command(&["fuzz/run", "--optimize", "5", "merge"]);
        let output = run.output().unwrap();
        let said = String::from_utf8_lossy(&output.stdout);
        let rate = said.trim_end().strip_suffix(" a second");
        let rate = rate.and_then(|said| said.rsplit(' ').next()?.parse().ok());
        let stderr = String::from_utf8_lossy(&output.stderr);
        Duration::from_secs(RUNS.into()) / rate.unwrap_or_else(|| panic!("{said}{stderr}"))
    };
    let (runs, out) = (RUNS.to_string(), scratch.join("merge"));
    let fuzz = [FORMPROOF, "fuzz", "--op", "html-json.encode"];
    let options = ["--runs", &runs, "--out", out.to_str().unwrap()];
    let campaign = [&fuzz[..], &options].concat();
    let times = race(3, [&mut target, &mut || timed(&campaign, None)]);
    let [target, campaign] = times.map(|ms| f64::from(RUNS) / ms * 1e3);
    report(format_args!(
        "the target merge: {target:.0} runs a second, a plain campaign: {campaign:.0}: {:.2} of its rate",
        target / campaign
    ));
}

fn suite(scratch: &Path) {
    let hello = scratch.join("hello");
    fs::write(
        &hello,
        "{\"id\":0,\"op\":\"hello\",\"input\":{\"protocol\":1}}\n",
    )
    .unwrap();
    let [node, serve, run, stress] = race(
        21,
        [
            &mut || timed(&NODE_ADAPTER, Some(&hello)),
            &mut || timed(&[FORMPROOF, "serve"], Some(&hello)),
            &mut || timed(&[FORMPROOF, "run", "--strict"], None),
            &mut || timed(&[FORMPROOF, "run", "--strict", "--stress"], None),
        ],
    );
    report(format_args!("one start of the Node adapter: {node:.1} ms"));
    for (what, time) in [
        ("a start of serve", serve),
        ("run", run),
        ("run --stress", stress),
    ] {
        report(format_args!(
            "{what}: {time:.1} ms: {:.2} starts of the Node adapter",
            time / node
        ));
    }
}

fn campaign(scratch: &Path) {
    const RUNS: u32 = 300_000;
    let (requests, out, runs) = (
        scratch.join("requests"),
        scratch.join("out"),
        RUNS.to_string(),
    );
    let fuzz = [
        FORMPROOF,
        "fuzz",
        "--seed",
        "1",
        "--runs",
        &runs,
        "--out",
        out.to_str().unwrap(),
        "--",
    ];
    // A campaign starts several processes, to shrink and to confirm. Each gets a file of its own.
    let records = scratch.join("records");
    fs::create_dir(&records).unwrap();
    let tee = r#"folder=$1; shift; tee "$folder/$$" | "$@""#;
    let recorder = ["sh", "-c", tee, "sh", records.to_str().unwrap()];
    timed(&[&fuzz[..], &recorder, &NODE_ADAPTER].concat(), None);
    let read = |entry: std::io::Result<fs::DirEntry>| fs::read_to_string(entry.unwrap().path());
    let recorded: String = (records.read_dir().unwrap().map(read).map(Result::unwrap)).collect();
    let lines = recorded.lines().count();
    fs::write(&requests, recorded).unwrap();
    let [alone, driven] = race(
        5,
        [&mut || timed(&NODE_ADAPTER, Some(&requests)), &mut || {
            timed(&[&fuzz[..], &NODE_ADAPTER].concat(), None)
        }],
    );
    let rate = |ms: f64| lines as f64 / ms * 1e3;
    report(format_args!(
        "{lines} requests to append-field: {:.0} a second from a file, {:.0} in a campaign: {:.0}%",
        rate(alone),
        rate(driven),
        alone / driven * 100.0
    ));
}

/// The reference's `decode`, with a million steps of work on top of each answer.
fn be_slow() {
    for line in std::io::stdin().lines() {
        let request: Value = line.unwrap().parse().unwrap();
        let op = request["op"].as_str().unwrap();
        let hello =
            json!({"protocol": 1, "name": "slow", "version": "0", "ops": ["html-json.decode"]});
        let mut answer = match Reference.answer(op, &request["input"].to_string()) {
            _ if op == "hello" => json!({"ok": hello}),
            Answer::Ok(result) => json!({"ok": result.parse::<Value>().unwrap()}),
            _ => json!({"error": {"message": "refused"}}),
        };
        black_box((0..1_000_000_u64).fold(0, |sum, n| black_box(sum ^ n)));
        answer["id"] = request["id"].clone();
        report(format_args!("{answer}"));
    }
}

fn jobs(scratch: &Path) {
    let (this, out) = (std::env::current_exe().unwrap(), scratch.join("out"));
    let (this, out) = (this.to_str().unwrap(), out.to_str().unwrap());
    let with = |jobs| {
        let fuzz = [
            FORMPROOF, "fuzz", "--runs", "4000", "--jobs", jobs, "--out", out,
        ];
        timed(&[&fuzz[..], &["--", this, BE_SLOW]].concat(), None)
    };
    let [one, two] = race(3, [&mut || with("1"), &mut || with("2")]);
    report(format_args!(
        "4000 runs on a slow adapter: {one:.0} ms, and {two:.0} ms with --jobs 2: {:.2} times the rate",
        one / two
    ));
}
