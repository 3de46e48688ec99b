//! The `planum` command: arguments and wiring, no geometry.

mod commands;
mod input;
mod limits;
mod output;

use clap::Parser;
use std::io::Write;
use std::process::ExitCode;

/// Exact planar geometry on files.
#[derive(Parser)]
#[command(name = "planum", version)]
struct Arguments {
    #[command(subcommand)]
    command: commands::Command,
    /// Threads to use [default: all cores]
    #[arg(long, global = true, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
}

fn run(arguments: Arguments) -> anyhow::Result<()> {
    if let Some(threads) = arguments.threads {
        rayon::ThreadPoolBuilder::new().num_threads(threads.into()).build_global()?;
    }
    arguments.command.run()
}

fn main() -> ExitCode {
    match run(Arguments::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            // With standard error closed, the exit code is all that can be said.
            let _ = writeln!(std::io::stderr(), "planum: {error:#}");
            ExitCode::FAILURE
        }
    }
}
