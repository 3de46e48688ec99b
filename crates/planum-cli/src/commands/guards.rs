use crate::input::Input;
use crate::output::{MeshReport, Output};
use anyhow::{Context, ensure};
use planum_io::{Colour, Figure, Style};
use planum_visibility::{GuardOptions, Guards, guards_with};
use std::path::PathBuf;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Choose at most n/3 corners of a simple polygon that together see all of it
    Guards(Arguments),
}

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The polygon, one ring that does not cross or touch itself; - reads standard input
    file: PathBuf,
    /// Keep the guards whose triangles others could take over
    #[arg(long)]
    no_prune: bool,
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    output: Output,
}

impl Command {
    pub(crate) fn run(self) -> anyhow::Result<()> {
        let Self::Guards(Arguments { file, no_prune, input, output }) = self;
        let (polygon, name) = (input.polygon(&file)?, file.display().to_string());
        let rings = polygon.rings().filter(|ring| !ring.is_empty()).count();
        ensure!(rings <= 1, "{name}: a simple polygon has one ring, and this has {rings}");
        let options = GuardOptions::new().prune(!no_prune);
        let guards = guards_with(polygon.points(), &options).context(name)?;
        let (mesh, count) = (guards.triangulation(), guards.vertices().len());
        let report = MeshReport::new(mesh)
            .field("guards", guards.vertices())
            .field("fans", guards.fans().map(|fan| fan.1).collect::<Vec<_>>())
            .remark(format!("guards: {count}, where n/3 is {}", mesh.vertex_count() / 3))
            .overlay(|figure| draw(&guards, figure));
        output.mesh(report)
    }
}

fn draw(guards: &Guards, figure: &mut Figure) {
    let mesh = guards.triangulation();
    let (point, width) =
        (|vertex: u32| mesh.points()[vertex as usize], Figure::line_width(mesh.points().len()));
    let style = |index: usize| Style::new(Colour::palette(index));
    for (index, (_, fan)) in guards.fans().enumerate() {
        let triangles = fan.iter().map(|&triangle| mesh.triangles()[triangle as usize].map(point));
        figure.rings(triangles, style(index).width(0.0).fill(0.35));
    }
    for (index, &guard) in guards.vertices().iter().enumerate() {
        figure.points([point(guard)], Style::new(Colour::INK).width(3.2 * width));
        figure.points([point(guard)], style(index).width(2.4 * width));
    }
}
