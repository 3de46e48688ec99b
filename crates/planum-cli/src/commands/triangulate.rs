use crate::input::Input;
use crate::limits::Limits;
use crate::output::{MeshReport, Output};
use std::path::PathBuf;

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
        let points = self.input.points(&self.file)?;
        let mut mesh = match self.method {
            Method::Delaunay => planum_triangulate::delaunay(&points)?,
            Method::Ri => planum_triangulate::ri(&points)?,
            Method::Linf => planum_triangulate::linf_delaunay(&points)?,
            Method::Greedy => planum_triangulate::greedy(&points)?,
            Method::GridMwt => planum_triangulate::grid_mwt(&points, self.seed)?,
            Method::Mwt => return super::optimal::run(&points, &self.limits, &self.output),
        };
        if self.polish {
            planum_triangulate::polish(&mut mesh);
        }
        self.output.mesh(MeshReport::new(&mesh))
    }
}
