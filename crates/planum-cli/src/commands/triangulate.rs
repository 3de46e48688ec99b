use crate::data::Data;
use crate::input::Input;
use crate::limits::Limits;
use crate::output::Output;
use crate::region::explain;
use crate::report::Report;
use crate::vertices::Vertices;
use anyhow::ensure;
use planum_triangulate::{ConstrainedOptions, constrained_delaunay_with};
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The points; - reads standard input
    file: PathBuf,
    /// The kind of triangulation
    #[arg(short, long, value_enum, default_value_t = Method::Delaunay)]
    method: Method,
    /// The seed from which grid-mwt draws its grid; the other methods use none
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// Lighten the result by flips and by retriangulating small polygons; mwt needs none
    #[arg(long)]
    polish: bool,
    /// Keep the lines and rings in this file as edges: breaklines, for the Delaunay method
    #[arg(long, value_name = "FILE", conflicts_with = "polish")]
    segments: Option<PathBuf>,
    /// Add a point where two segments cross, in place of an error
    #[arg(long, requires = "segments")]
    split_crossings: bool,
    #[command(flatten)]
    limits: Limits,
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    output: Output,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Method {
    /// Empty circles
    Delaunay,
    /// Empty rectangles of influence
    Ri,
    /// Empty squares
    Linf,
    /// Shortest edges first
    Greedy,
    /// A total edge length within a constant factor of the least
    GridMwt,
    /// The least total edge length, proven
    Mwt,
}

impl Arguments {
    pub(crate) fn run(self) -> anyhow::Result<()> {
        let data = self.input.read(&self.file, &self.output)?;
        if let Some(file) = &self.segments {
            return self.run_constrained(data, file);
        }
        let points = data.points();
        let mut mesh = match self.method {
            Method::Delaunay => planum_triangulate::delaunay(points)?,
            Method::Ri => planum_triangulate::ri(points)?,
            Method::Linf => planum_triangulate::linf_delaunay(points)?,
            Method::Greedy => planum_triangulate::greedy(points)?,
            Method::GridMwt => planum_triangulate::grid_mwt(points, self.seed)?,
            Method::Mwt => return super::optimal::run(&data, &self.limits, &self.output),
        };
        if self.polish {
            planum_triangulate::polish(&mut mesh);
        }
        self.output.deliver(Report::of_mesh(&data, &mesh))
    }

    fn run_constrained(&self, mut data: Data, file: &Path) -> anyhow::Result<()> {
        ensure!(matches!(self.method, Method::Delaunay), "--segments needs --method delaunay");
        let lines = self.input.read_beside(file, &mut data, &self.output)?;
        let segments = lines.segments()?;
        ensure!(
            !segments.edges().is_empty() || segments.points().is_empty(),
            "{}: there are points but no lines; give them as WKT, GeoJSON or a .poly file",
            lines.name
        );
        let mut vertices = Vertices::new(data.points(), data.heights());
        let indices = vertices.merge(&lines, segments.points());
        let ends = segments.edges().iter().map(|edge| edge.map(|end| indices[end as usize]));
        let options = ConstrainedOptions::new().split_crossings(self.split_crossings);
        let mesh = constrained_delaunay_with(&vertices.points, ends, &options)
            .map_err(|error| explain(&lines, &error))?;
        let attributes = vertices.attributes(data.attributes(), &mesh)?;
        self.output.deliver(Report::of_constrained(&data, &mesh, "segments").attributes(attributes))
    }
}
