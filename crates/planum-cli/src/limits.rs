use indicatif::{ProgressBar, ProgressStyle};
use planum_dcel::{Progress, SearchControl};
use std::time::Duration;

/// The flags of a command that can search for long.
#[derive(clap::Args)]
pub(crate) struct Limits {
    /// Stop a search after so many seconds, with the best result found
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub(crate) time_limit: Option<Duration>,
}

fn seconds(text: &str) -> anyhow::Result<Duration> {
    Ok(Duration::try_from_secs_f64(text.parse()?)?)
}

impl Limits {
    /// Runs a search under the limits, with a progress bar when standard error is a terminal.
    pub(crate) fn run<T>(&self, search: impl FnOnce(SearchControl) -> T) -> T {
        let bar = ProgressBar::no_length();
        let mut control = SearchControl::new();
        if !bar.is_hidden() {
            let shown = bar.clone();
            control = control.on_progress(move |progress| show(&shown, progress));
        }
        if let Some(limit) = self.time_limit {
            control = control.time_limit(limit);
        }
        let result = search(control);
        bar.finish_and_clear();
        result
    }
}

fn show(bar: &ProgressBar, progress: &Progress) {
    let template = match progress.total {
        Some(_) => "{elapsed:>4} {prefix} [{bar:30}] {percent}% {msg}",
        None => "{elapsed:>4} {prefix} {human_pos} {msg}",
    };
    if let Ok(style) = ProgressStyle::with_template(template) {
        bar.set_style(style.progress_chars("=> "));
    }
    bar.set_length(progress.total.unwrap_or(u64::MAX));
    bar.set_prefix(progress.phase);
    bar.set_message(
        progress.bounds.map_or(String::new(), |[low, high]| format!("bounds {low} to {high}")),
    );
    bar.set_position(progress.done);
}
