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
    /// The least total edge length, proven
    Mwt,
}

impl Arguments {
    pub(crate) fn run(self) -> anyhow::Result<()> {
        let points = self.input.points(&self.file)?;
        let mesh = match self.method {
            Method::Delaunay => planum_triangulate::delaunay(&points)?,
            Method::Ri => planum_triangulate::ri(&points)?,
            Method::Linf => planum_triangulate::linf_delaunay(&points)?,
            Method::Mwt => return super::optimal::run(&points, &self.limits, &self.output),
        };
        self.output.mesh(MeshReport::new(&mesh))
    }
}
