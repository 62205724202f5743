//! Progress bars. They draw only where standard error is a terminal, and clear themselves.

use std::{
    sync::atomic::{AtomicUsize, Ordering},
    time::{Duration, Instant},
};

use formproof_core::{model::results::CaseResult, system::text::count};
use formproof_engine::campaign::Progress;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

/// Drawing a bar takes longer than an answer does.
const REDRAW: Duration = Duration::from_millis(100);

fn bar(template: &str, length: u64) -> ProgressBar {
    let style = ProgressStyle::with_template(template).expect("the template is well formed");
    let bar = ProgressBar::new(length).with_style(style);
    bar.with_finish(ProgressFinish::AndClear)
}

pub(super) struct RunBar {
    bar: ProgressBar,
    failed: AtomicUsize,
}

impl RunBar {
    pub(super) fn new() -> Self {
        let bar = bar("{bar:30} {msg} {elapsed}", 1).with_message("starting");
        // The clock goes on while an answer is awaited.
        if !bar.is_hidden() {
            bar.enable_steady_tick(REDRAW);
        }
        let failed = AtomicUsize::new(0);
        Self { bar, failed }
    }

    pub(super) fn show(&self, case: &CaseResult, all: usize) {
        if self.bar.is_hidden() {
            return;
        }
        let new = usize::from(case.outcome.is_failure());
        let failed = self.failed.fetch_add(new, Ordering::Relaxed) + new;
        self.bar.set_length(all as u64);
        self.bar.inc(1);
        let (done, all) = (self.bar.position(), count(all, "case"));
        (self.bar).set_message(format!("{done} of {all}, {failed} failed,"));
    }
}

pub(super) struct CampaignBar {
    bar: ProgressBar,
    time: Option<Duration>,
    started: Instant,
    drawn: Instant,
}

impl CampaignBar {
    const LENGTH: f64 = 1e6;

    pub(super) fn new(time: Option<Duration>) -> Self {
        Self {
            bar: bar(
                "{bar:30} {percent:>3}% {msg}, {eta} left",
                Self::LENGTH as u64,
            ),
            time,
            started: Instant::now(),
            drawn: Instant::now(),
        }
    }

    pub(super) fn show(&mut self, progress: &Progress<'_>) {
        if self.drawn.elapsed() < REDRAW {
            return;
        }
        self.drawn = Instant::now();
        let by_steps = (progress.steps).map_or(0.0, |all| progress.step as f64 / all as f64);
        let by_time = (self.time).map_or(0.0, |all| self.started.elapsed().div_duration_f64(all));
        let found = count(progress.findings(|_| true), "finding");
        (self.bar).set_message(format!("{} runs, {found}", progress.runs));
        (self.bar).set_position((by_steps.max(by_time) * Self::LENGTH) as u64);
    }
}
