use crate::input::Input;
use crate::output::Output;
use crate::region::Region;
use crate::report::Report;
use std::path::PathBuf;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Triangulate the inside of polygons: each by the even-odd rule, and all united
    Polygon(Arguments),
}

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The rings; - reads standard input
    file: PathBuf,
    /// Add a point where two sides of one polygon cross, in place of an error
    #[arg(long)]
    split_crossings: bool,
    /// More vertices, numbered after those of the rings
    #[arg(long, value_name = "FILE")]
    interior_points: Option<PathBuf>,
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    output: Output,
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
        let region = Region::of(&data)?;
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
