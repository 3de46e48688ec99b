mod alpha;
mod graph;
mod hull;
mod voronoi;

use planum_io::{Colour, Figure, Point, Style};

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Find the convex hull and the smallest enclosing circle
    Hull(hull::Arguments),
    /// Join neighbouring points: Gabriel graph, spanning tree and others
    Graph(graph::Arguments),
    /// Divide a box or a convex polygon into Voronoi cells
    Voronoi(voronoi::Arguments),
    /// Outline a point set by its alpha shape, or concave hull
    Alpha(alpha::Arguments),
}

impl Command {
    pub(crate) fn run(self) -> anyhow::Result<()> {
        match self {
            Self::Hull(arguments) => arguments.run(),
            Self::Graph(arguments) => arguments.run(),
            Self::Voronoi(arguments) => arguments.run(),
            Self::Alpha(arguments) => arguments.run(),
        }
    }
}

fn pairs(points: &[Point]) -> Vec<[f64; 2]> {
    points.iter().map(|&point| point.into()).collect()
}

fn positions<'a>(points: &'a [Point], indices: &'a [u32]) -> impl Iterator<Item = Point> + 'a {
    indices.iter().map(|&index| points[index as usize])
}

/// The SVG of what `draw` makes in a style that suits the number of points, under the points.
fn picture(points: &[Point], draw: impl FnOnce(&mut Figure, Style)) -> String {
    let (mut figure, width) = (Figure::new(), Figure::line_width(points.len()));
    draw(&mut figure, Style::new(Colour::palette(0)).width(width));
    figure.points(points, Style::new(Colour::INK).width(width)).to_svg()
}
