//! `formproof try`.

mod judgement;
mod members;
mod source;

use std::{
    io::Write,
    path::{Path, PathBuf},
};

use clap::builder::Resettable;
use formproof_core::{
    model::{Answer, Expect, Identity, Level},
    operation::Op,
    system::{
        error::{Error, Result},
        files, interrupt,
        text::visible,
    },
};
use formproof_reference::collection_next::Severity;
use formproof_report::{
    readable,
    terminal::{DIM, field},
};
use formproof_specs as specs;

use self::{
    judgement::{Attempt, Expected, refusal},
    members::{Given, MemberArgs},
    source::Source,
};
use super::{Status, masking, options::SubjectArgs};

#[derive(clap::Args)]
// Here the reference reads them too.
#[command(mut_arg("notations", |flag| flag.requires(Resettable::Reset)))]
#[command(after_help = "\
Examples:
  formproof try 'a[b][]=1&a[b][]=2'
  formproof try 'a.b=1&t=x&t=y' --notations dots,repeat
  formproof try form.html
  formproof try --op collection-next.check collection.json
  formproof try --op hal-forms.submit order.json --values 'size=large'
  formproof try --op html-json.encode 'a=&a[k]=1' --save bug.yaml -- node adapter.mjs

The status is 1 for a wrong answer, a refusal or a `must` violation.")]
pub(super) struct Args {
    /// Text, a file, or `-` for standard input. Entries are typed as an urlencoded body
    #[arg(value_name = "INPUT")]
    source: String,
    /// The operation [default: the likeliest for the input, the flags and the implementation]
    #[arg(long, value_name = "OP")]
    op: Option<String>,
    /// Take INPUT as text, even if it looks like the name of a file
    #[arg(long)]
    text: bool,
    /// Write the input to this new file, as a case
    #[arg(long, value_name = "FILE")]
    save: Option<PathBuf>,
    #[command(flatten)]
    subject: SubjectArgs,
    #[command(flatten)]
    members: MemberArgs,
}

pub(super) fn execute(mut args: Args, out: &mut dyn Write) -> Result<Status> {
    let op = args.op.as_deref().map(specs::find).transpose();
    let op = op.map_err(Error::Usage)?;
    args.subject.prepare(args.op.as_slice())?;
    args.save.as_deref().map(check_name).transpose()?;
    let source = match args.text {
        true => Source::literal(&args.source),
        false => Source::of(&args.source)?,
    };
    let notations = &args.subject.endpoint.notations;
    let notations = notations.iter().filter(|name| !name.is_empty()).cloned();
    let notations: Vec<_> = notations.collect();
    (notations
        .iter()
        .try_for_each(|name| specs::check_notation(name)))
    .map_err(Error::Usage)?;
    let given = args.members.read(&notations)?;

    interrupt::catch();
    let mut subject = args.subject.start(true)?;
    let who = subject.identity();
    let attempt = choose(op, &source, &given, &who)?;
    if op.is_none() {
        let note = format!(
            "Tried as {}; --op picks another operation.",
            attempt.op.name
        );
        let _ = writeln!(anstream::stderr(), "{DIM}{note}{DIM:#}");
    }
    let answer = subject.ask(&attempt.request)?;
    let is_wrong = match args.subject.is_reference() {
        true => args.show_reference(&attempt, &answer, out)?,
        false => args.show_judged(&attempt, &who, answer.clone(), out)?,
    };
    Ok(Status::at_fault_if(is_wrong || is_bad_news(&answer)))
}

fn check_name(path: &Path) -> Result<()> {
    match path
        .extension()
        .is_some_and(|it| it == "yaml" || it == "yml")
    {
        true => files::check_free(path),
        false => Err(Error::Usage(format!(
            "--save needs a name that ends in .yaml, which {} does not",
            path.display()
        ))),
    }
}

/// The first operation that `who` declares, that has a use for every flag and lacks none.
fn choose(
    op: Option<&'static Op>,
    source: &Source,
    given: &Given,
    who: &Identity,
) -> Result<Attempt> {
    let likely: Vec<_> = match op {
        Some(op) => vec![op],
        None => {
            let names = specs::likely_ops(&source.rough_text()?, &source.extension());
            names
                .iter()
                .filter_map(|name| specs::find(name).ok())
                .collect()
        }
    };
    let declared = likely.iter().filter(|op| who.answers(op.name));
    let mut declared: Vec<_> = declared.collect();
    declared.sort_by_key(|op| given.check_fit(op).is_err());
    let notations = specs::known_notations(&who.notations);
    let mut first_error = None;
    for op in declared {
        match given.input(op, source, &notations) {
            Ok(input) => return Ok(Attempt::new(op, input)),
            Err(error) => first_error = first_error.or(Some(error)),
        }
    }
    Err(first_error.unwrap_or_else(|| {
        let likely: Vec<_> = likely.iter().map(|op| op.name).collect();
        let (name, likely, own) = (&who.name, likely.join(" or "), who.ops.join(", "));
        Error::Usage(format!(
            "{name} does not declare {likely}; give --op one of {own}"
        ))
    }))
}

fn is_bad_news(answer: &Answer) -> bool {
    let Answer::Ok(result) = answer else {
        return true;
    };
    let violations = readable::violations(result).unwrap_or_default();
    violations.iter().any(|it| it.level == Severity::Must)
}

impl Args {
    /// Writes the answer alone, so that it can be piped. It is never wrong.
    fn show_reference(
        &self,
        attempt: &Attempt,
        answer: &Answer,
        out: &mut dyn Write,
    ) -> Result<bool> {
        let text = match answer {
            Answer::Ok(result) => readable::laid_out(result),
            _ => refusal(answer),
        };
        writeln!(out, "{}", visible(text.trim_end_matches('\n')))?;
        if self.save.is_some() {
            out.flush()?;
            self.keep(attempt, &attempt.expected()?, &mut anstream::stderr())?;
        }
        Ok(false)
    }

    /// Returns whether the answer is wrong.
    fn show_judged(
        &self,
        attempt: &Attempt,
        who: &Identity,
        mut answer: Answer,
        out: &mut dyn Write,
    ) -> Result<bool> {
        let expected = match attempt.lacking(who) {
            Some(feature) => Err(Error::NothingJudged(format!(
                "the input needs {feature}, which {} does not declare",
                who.name
            ))),
            None => attempt.expected(),
        };
        let mut mismatch =
            (expected.as_ref().ok()).and_then(|expected| attempt.judge(expected, &answer));
        if let (Some(route), Answer::Ok(result)) = (self.subject.route(), &answer) {
            let open = Expect::Refused(Vec::new());
            let expect = expected.as_ref().map_or(&open, |expected| &expected.expect);
            if let Some((masked, retold)) = masking::retold(
                route,
                attempt.op.name,
                &attempt.request.input,
                expect,
                result,
            ) {
                (answer, mismatch) = (masked, mismatch.and(Some(retold)));
            }
        }
        attempt.show(out, expected.as_ref().ok(), &answer)?;
        let expected = expected?;
        attempt.conclude(out, (who, &answer), &expected, mismatch.as_ref())?;
        self.keep(attempt, &expected, out)?;
        Ok(mismatch.is_some())
    }

    /// Saves the case, if that is asked for.
    fn keep(&self, attempt: &Attempt, expected: &Expected, out: &mut dyn Write) -> Result<()> {
        let Some(path) = &self.save else {
            return Ok(());
        };
        attempt.save(path, expected)?;
        let mut words = vec!["--cases".into(), path.to_string_lossy().into()];
        words.extend((expected.level != Level::Must).then(|| "--strict".into()));
        field(out, "saved", &path.to_string_lossy())?;
        Ok(field(out, "replay", &self.subject.run_command(words))?)
    }
}
