use crate::input::Input;
use crate::output::{MeshReport, Output};
use planum_io::{Colour, Figure, Style};
use planum_triangulate::{ConstraintError, PolygonOptions, triangulate_polygon_with};
use std::path::PathBuf;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Triangulate the inside of a polygon, by the even-odd rule
    Polygon(Arguments),
}

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The rings; - reads standard input
    file: PathBuf,
    /// Add a point where two sides cross, in place of an error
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
        let polygon = self.input.polygon(&self.file)?;
        let mut options = PolygonOptions::new().split_crossings(self.split_crossings);
        if let Some(file) = &self.interior_points {
            options = options.interior_points(self.input.points(file)?);
        }
        let mesh = triangulate_polygon_with(&polygon, &options).map_err(|error| {
            let is_crossing = matches!(error, ConstraintError::Crossing { .. });
            let advice = if is_crossing { "; --split-crossings adds a point there" } else { "" };
            anyhow::anyhow!("{}: {error}{advice}", self.file.display())
        })?;
        let edges: Vec<[u32; 2]> = mesh.constrained_edges().collect();
        let sides: Vec<&[u32]> = edges.iter().map(|&edge| mesh.segments_along(edge)).collect();
        let added = mesh.added_points();
        let report = MeshReport::new(&mesh)
            .field("constrained_edges", serde_json::json!(edges))
            .field("sides", sides)
            .field("added_points", added.len())
            .remark(format!("{} edges on rings, {} points added", edges.len(), added.len()))
            .overlay(|figure| {
                let width = 2.0 * Figure::line_width(mesh.points().len());
                figure.edges(mesh.points(), edges, Style::new(Colour::INK).width(width));
                figure.points(added, Style::new(Colour::palette(1)).width(width));
            });
        self.output.mesh(report)
    }
}
