mod centre;

use crate::input::Input;
use crate::limits::Limits;
use crate::output::Output;
use crate::report::{Panels, Report};
use anyhow::Context;
use planum_flips::{FlipOptions, FlipPath, FlipsError, Point, Triangulation};
use planum_io::{Colour, Figure, OutputFormat, Style};
use std::path::{Path, PathBuf};

/// The most pictures in the SVG of a path. A longer path takes several flips a picture.
const MOST_PICTURES: usize = 36;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Find few flips between two triangulations, and prove a lower bound
    ///
    /// Without --time-limit the search ends when the bounds meet or the memory limit is reached.
    /// An SVG output shows the steps of the path.
    Distance {
        /// A CG:SHOP 2026 instance; - reads standard input
        file: PathBuf,
        /// The triangulation to start from, counted from 0
        #[arg(long, value_name = "INDEX", default_value_t = 0)]
        from: usize,
        /// The triangulation to reach
        #[arg(long, value_name = "INDEX", default_value_t = 1)]
        to: usize,
        /// The seed of the search's random choices
        #[arg(long, value_name = "N", default_value_t = 0)]
        seed: u64,
        #[command(flatten)]
        budget: Budget,
        #[command(flatten)]
        output: Output,
    },
    /// Find the triangulation that is the fewest rounds of parallel flips from all of an instance
    ///
    /// The JSON output is a CG:SHOP 2026 solution, with a proven lower bound in its meta. An SVG
    /// output shows the centre. Without --time-limit the search ends when the bounds meet or the
    /// memory limit is reached, which only small instances do soon.
    #[command(alias = "center")]
    Centre {
        /// A CG:SHOP 2026 instance; - reads standard input
        file: PathBuf,
        /// The seed of the search's random choices
        #[arg(long, value_name = "N", default_value_t = 0)]
        seed: u64,
        #[command(flatten)]
        budget: Budget,
        #[command(flatten)]
        output: Output,
    },
    /// Check a CG:SHOP 2026 solution, and count its rounds
    ///
    /// An invalid solution is an error that names the path, the round and the edge. An SVG output
    /// shows the centre.
    Check {
        /// A CG:SHOP 2026 instance; - reads standard input
        file: PathBuf,
        /// Its solution; - reads standard input
        solution: PathBuf,
        #[command(flatten)]
        output: Output,
    },
    /// Count the triangulations of a point set
    Count {
        /// The points; - reads standard input
        file: PathBuf,
        #[command(flatten)]
        budget: Budget,
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        output: Output,
    },
    /// Find an empty convex pentagon, or prove that there is none
    Pentagon {
        /// The points; - reads standard input
        file: PathBuf,
        #[command(flatten)]
        limits: Limits,
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        output: Output,
    },
}

#[derive(clap::Args)]
pub(crate) struct Budget {
    #[command(flatten)]
    limits: Limits,
    /// The most memory for tables, in MiB
    #[arg(long, value_name = "MIB", default_value_t = 1024)]
    memory_limit: u64,
}

impl Budget {
    fn run<T>(&self, search: impl FnOnce(FlipOptions) -> T) -> T {
        let options = FlipOptions::new().memory_limit(self.memory_limit.saturating_mul(1 << 20));
        self.limits.run(|control| search(options.control(control)))
    }
}

impl Command {
    pub(crate) fn run(self) -> anyhow::Result<()> {
        match self {
            Self::Distance { file, from, to, seed, budget, output } => {
                distance(&file, [from, to], seed, &budget, &output)
            }
            Self::Centre { file, seed, budget, output } => {
                centre::solve(&file, seed, &budget, &output)
            }
            Self::Check { file, solution, output } => centre::check(&file, &solution, &output),
            Self::Count { file, budget, input, output } => {
                let data = input.read(&file, &output)?;
                let points = data.points();
                let count = budget
                    .run(|options| planum_flips::count_triangulations_with(points, &options))
                    .map_err(|error| refusal(&file, error))?;
                let summary = format!("{count} triangulations");
                let report = Report::new(&data).field("count", count.to_string());
                output.deliver(with_ring(report, points, &[], &summary))
            }
            Self::Pentagon { file, limits, input, output } => {
                let data = input.read(&file, &output)?;
                let points = data.points();
                let search = |control| {
                    planum_flips::empty_pentagon_with(points, &FlipOptions::new().control(control))
                };
                let pentagon = limits.run(search).map_err(|error| refusal(&file, error))?;
                let summary = pentagon.map_or("no empty pentagon".into(), |corners| {
                    format!("points {corners:?} are an empty pentagon")
                });
                let report = Report::new(&data).field("pentagon", pentagon);
                let ring = pentagon.as_slice().as_flattened();
                output.deliver(with_ring(report, points, ring, &summary))
            }
        }
    }
}

fn refusal(file: &Path, error: FlipsError) -> anyhow::Error {
    let hint =
        if matches!(error, FlipsError::MemoryLimit { .. }) { "; see --memory-limit" } else { "" };
    anyhow::anyhow!("{}: {error}{hint}", file.display())
}

/// Refuses a format that has no place for flips.
fn check_format(output: &Output) -> anyhow::Result<()> {
    let fits = matches!(output.format()?, None | Some(OutputFormat::Json | OutputFormat::Svg));
    anyhow::ensure!(fits, "this result is written as json or svg only");
    Ok(())
}

fn distance(
    file: &Path,
    chosen: [usize; 2],
    seed: u64,
    budget: &Budget,
    output: &Output,
) -> anyhow::Result<()> {
    output.check(&[file])?;
    check_format(output)?;
    let instance = planum_io::read_cgshop(file)?;
    let meshes = instance.triangulations();
    let [from, to] = chosen.map(|index| {
        meshes.get(index).with_context(|| {
            let file = file.display();
            let count = meshes.len();
            format!("{file}: there is no triangulation {index}; it has {count}, counted from 0")
        })
    });
    let [from, to] = [from?, to?];
    let found = budget
        .run(|options| planum_flips::flip_distance_with(from, to, &options.seed(seed)))
        .map_err(|error| refusal(file, error))?;
    let steps = found.path().steps();
    let low = found.lower_bound();
    let high = found.upper_bound();
    let summary = if found.is_optimal() {
        format!("the flip distance is {high}")
    } else {
        format!("the flip distance is at least {low} and at most {high}")
    };
    let report = Report::default()
        .field("flips", steps.iter().filter_map(|step| step.removed()).collect::<Vec<_>>())
        .field("added", steps.iter().filter_map(|step| step.added()).collect::<Vec<_>>())
        .field("lower_bound", low)
        .field("upper_bound", high)
        .field("optimal", found.is_optimal())
        .line(summary)
        .panels(|| path_panels(from, found.path()));
    output.deliver(report)
}

/// Adds the summary, and a picture of the points with a ring through some of them.
fn with_ring<'a>(
    report: Report<'a>,
    points: &'a [Point],
    ring: &'a [u32],
    summary: &'a str,
) -> Report<'a> {
    report.line(summary).labelling(points).draw(move |figure| {
        figure.rings([ring.iter().map(|&corner| points[corner as usize])], Colour::palette(1));
        figure.points(points, Style::new(Colour::INK).width(Figure::line_width(points.len())));
        figure.caption(summary);
    })
}

/// In each picture, the edges about to go are red and those that have just come are green.
fn path_panels(start: &Triangulation, path: &FlipPath) -> Panels {
    let stride = path.len().div_ceil(MOST_PICTURES - 1).max(1);
    let mut meshes = vec![start.clone()];
    for steps in path.steps().chunks(stride) {
        meshes.extend(FlipPath::from(steps.to_vec()).replay(&meshes[meshes.len() - 1]));
    }
    let points = start.points();
    let width = Figure::line_width(4 * points.len());
    let picture = |(place, mesh): (usize, &Triangulation)| {
        let mut figure = Figure::new();
        figure.edges(points, mesh.edges(), Style::new(Colour::GREY).width(width));
        for (other, colour, weight) in [(place.wrapping_sub(1), 2, 3.0), (place + 1, 1, 2.0)] {
            let is_own = |&edge: &[u32; 2]| meshes.get(other).is_some_and(|m| !m.has_edge(edge));
            let style = Style::new(Colour::palette(colour)).width(weight * width);
            figure.edges(points, mesh.edges().filter(is_own), style);
        }
        figure.points(points, Style::new(Colour::INK).width(width));
        figure.caption(format!("step {} of {}", (place * stride).min(path.len()), path.len()));
        figure
    };
    let figures: Vec<Figure> = meshes.iter().enumerate().map(picture).collect();
    Panels { columns: (figures.len() - 1).isqrt() + 1, figures }
}
