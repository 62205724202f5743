//! Judging an implementation's answer to one typed input, and saving that input as a case.

use std::{
    io::{self, Write},
    path::Path,
};

use formproof_core::{
    model::{Answer, Expect, Identity, Invariant, Level, Mismatch, Request},
    operation::{Op, ParsedInput},
    system::{
        error::{Error, Result},
        files,
        text::{clip, one_line},
    },
};
use formproof_engine::suite::{Draft, Suite};
use formproof_reference::json::Json;
use formproof_report::{
    readable,
    terminal::{BAD, GOOD, NOTE, field, stderr_field},
};

/// The most characters shown of the input, which the user has, and of an answer.
const INPUT: usize = 600;
const ANSWER: usize = 20_000;

pub(super) struct Attempt {
    pub(super) op: &'static Op,
    pub(super) request: Request,
    parsed: Box<dyn ParsedInput>,
}

/// What an answer is held to.
pub(super) struct Expected {
    pub(super) level: Level,
    pub(super) expect: Expect,
    /// The built-in case that has this very input.
    case: Option<String>,
}

impl Attempt {
    pub(super) fn new(op: &'static Op, input: String) -> Self {
        Self {
            op,
            parsed: op
                .parse_input(&input)
                .expect("it was checked as it was built"),
            request: Request { op: op.name, input },
        }
    }

    /// A feature that the input needs and `who` lacks.
    pub(super) fn lacking(&self, who: &Identity) -> Option<&'static str> {
        self.parsed.lacking(who)
    }

    /// A case knows every fair answer to its input, so it comes before the reference.
    pub(super) fn expected(&self) -> Result<Expected> {
        let suite = Suite::built_in_around(&[&format!("{}/", self.op.spec())])?;
        let input = Json::parse(&self.request.input).ok();
        let mut cases =
            (suite.cases.iter()).filter(|case| case.op.name == self.op.name && !case.stress);
        if let Some(case) =
            cases.find(|case| input.is_some() && Json::parse(case.input().get()).ok() == input)
        {
            return Ok(Expected {
                level: case.level,
                expect: case.expect().clone(),
                case: Some(case.id.clone()),
            });
        }
        let open = "the input is past a limit of the reference, which binds no one else";
        let (level, expect) =
            (self.parsed.expectation()).ok_or(Error::NothingJudged(open.into()))?;
        let case = None;
        Ok(Expected {
            level,
            expect,
            case,
        })
    }

    pub(super) fn judge(&self, expected: &Expected, answer: &Answer) -> Option<Mismatch> {
        self.parsed.judge(&expected.expect, answer).err()
    }

    /// Writes the input, any expectation, and the answer.
    pub(super) fn show(
        &self,
        out: &mut dyn Write,
        expected: Option<&Expected>,
        answer: &Answer,
    ) -> io::Result<()> {
        field(
            out,
            "input",
            &clip(&readable::input(self.op.name, &self.request.input), INPUT),
        )?;
        if let Some(expected) = expected {
            field(
                out,
                "expect",
                &clip(&readable::expectation(&expected.expect), ANSWER),
            )?;
        }
        match answer {
            Answer::Ok(result) => field(out, "answer", &clip(&readable::result(result), ANSWER)),
            Answer::Crash { stderr, .. } | Answer::Timeout { stderr, .. } => {
                stderr_field(out, stderr)
            }
            _ => field(out, "answer", &clip(&refusal(answer), ANSWER)),
        }
    }

    /// Writes what is wrong with the answer of `who`, or that it is right.
    pub(super) fn conclude(
        &self,
        out: &mut dyn Write,
        (who, answer): (&Identity, &Answer),
        expected: &Expected,
        mismatch: Option<&Mismatch>,
    ) -> io::Result<()> {
        let (style, word, what) = match (mismatch, answer) {
            (None, Answer::Ok(_)) => (GOOD, "ok", "gives a right answer"),
            (None, _) => (NOTE, "ok", "refuses, as it may"),
            (Some(_), Answer::Crash { .. }) => (BAD, "CRASH", "gives no answer"),
            (Some(_), Answer::Timeout { .. }) => (BAD, "TIMEOUT", "gives no answer"),
            (Some(_), _) => (BAD, "FAIL", "gives a wrong answer"),
        };
        match mismatch {
            Some(mismatch) => field(out, "problem", &clip(&mismatch.summary, ANSWER))?,
            None => self.note_loss(out, answer)?,
        }
        let basis = match (&expected.case, mismatch) {
            (Some(case), _) => format!(", by the case {case} ({})", expected.level),
            (None, Some(_)) if !answer.is_breakdown() => format!(
                ", by formproof's reading of {}, its rulings included",
                self.op.spec()
            ),
            (None, _) => String::new(),
        };
        let who = format!("{} {}", who.name, who.version);
        writeln!(
            out,
            "{style}{word}{style:#} {} {what}{basis}",
            one_line(&who)
        )
    }

    /// Whoever tries a clash wants to know of a lost value, even where that is allowed.
    fn note_loss(&self, out: &mut dyn Write, answer: &Answer) -> io::Result<()> {
        let kept = Expect::RefusedOr(Invariant::ValuesKept);
        match self.op.has_audit.then(|| self.parsed.judge(&kept, answer)) {
            Some(Err(loss)) => field(
                out,
                "note",
                &format!("{}, which is allowed here", clip(&loss.summary, INPUT)),
            ),
            _ => Ok(()),
        }
    }

    pub(super) fn save(&self, path: &Path, expected: &Expected) -> Result<()> {
        let about = format!("Saved by formproof try, for {}.", self.op.name);
        let case = Draft {
            name: "tried",
            about: &about,
            level: expected.level,
            stress: false,
            after: Vec::new(),
            input: serde_json::from_str(&self.request.input).expect("we wrote the input"),
            expect: &expected.expect,
        };
        let source = match &expected.case {
            Some(case) => format!("is that of the case {case}"),
            None => {
                "is formproof's reading. Check it against the document before you rely on it".into()
            }
        };
        let yaml = case.file(self.op.name);
        let yaml = yaml.map_err(|error| Error::Usage(format!("this cannot be saved: {error}")))?;
        files::create(path, format!("# The expectation {source}.\n{yaml}"))?;
        // A case file has limits of its own, of which the user should hear now.
        Suite::load(Some(path)).map(drop)
    }
}

/// A refusal in words.
pub(super) fn refusal(answer: &Answer) -> String {
    match answer {
        Answer::Refused {
            message,
            kind: Some(kind),
        } => format!("refused ({kind}): {message}"),
        Answer::Refused { message, .. } => format!("refused: {message}"),
        _ => String::new(),
    }
}
