use crate::input::Input;
use crate::output::Output;
use crate::region::Region;
use crate::report::Report;
use planum_triangulate::FillRule;
use std::path::PathBuf;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Triangulate the inside of polygons: each by the fill rule, and all united
    Polygon(Arguments),
}

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The rings; - reads standard input
    file: PathBuf,
    /// Add a point where two sides of one polygon cross, in place of an error
    #[arg(long)]
    split_crossings: bool,
    /// Which winding numbers are inside; counterclockwise counts as positive [default: even-odd]
    #[arg(long, value_name = "RULE")]
    fill_rule: Option<Rule>,
    /// More vertices, numbered after those of the rings
    #[arg(long, value_name = "FILE")]
    interior_points: Option<PathBuf>,
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    output: Output,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Rule {
    #[value(alias = "evenodd")]
    EvenOdd,
    #[value(alias = "nonzero")]
    NonZero,
    Positive,
    Negative,
}

impl From<Rule> for FillRule {
    fn from(rule: Rule) -> Self {
        match rule {
            Rule::EvenOdd => Self::EvenOdd,
            Rule::NonZero => Self::NonZero,
            Rule::Positive => Self::Positive,
            Rule::Negative => Self::Negative,
        }
    }
}

impl Command {
    pub(crate) fn run(self) -> anyhow::Result<()> {
        let Self::Polygon(arguments) = self;
        arguments.run()
    }
}

impl Arguments {
    fn run(self) -> anyhow::Result<()> {
        let mut data = self.input.read(&self.file, &self.output)?;
        let interior = (self.interior_points.as_deref())
            .map(|file| self.input.read_beside(file, &mut data, &self.output))
            .transpose()?;
        let mut region = Region::of(&data)?;
        if let Some(rule) = self.fill_rule {
            region.set_fill_rule(rule.into())?;
        }
        let mut vertices = region.vertices();
        let corner_count = vertices.points.len();
        if let Some(interior) = &interior {
            vertices.append(interior);
        }
        let filled = region.triangulate(&vertices.points[corner_count..], self.split_crossings)?;
        let mesh = filled.mesh();
        let report = Report::of_constrained(&data, mesh, "rings")
            .attributes(vertices.attributes(region.attributes(), mesh)?)
            .json_shapes(filled.shapes());
        self.output.deliver(report)
    }
}
