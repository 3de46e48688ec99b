use super::{draw_points, pairs, positions, style};
use crate::input::Input;
use crate::output::Output;
use crate::report::Report;
use planum_io::{Colour, Point, Shapes, Style};
use planum_proximity::{Alpha, AlphaShape, CircularArc, alpha_hull, alpha_shape, alpha_spectrum};
use serde_json::{Value, json};
use std::path::PathBuf;

/// The segments that an arc is drawn with.
const ARC_STEPS: u32 = 24;

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The points; - reads standard input
    file: PathBuf,
    #[command(flatten)]
    size: Size,
    /// Write polygons with holes in place of loose edges; JSON and SVG always have both
    #[arg(long)]
    polygons: bool,
    /// Also give the arcs of the curved alpha hull
    #[arg(long)]
    arcs: bool,
    /// Also list every alpha at which the shape changes; alone, with the shape at 0
    #[arg(long)]
    spectrum: bool,
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    output: Output,
}

#[derive(clap::Args)]
#[group(multiple = false)]
struct Size {
    /// Carve with empty discs of this radius, in the units of the points: the concave hull
    #[arg(short, long, value_name = "LENGTH", allow_hyphen_values = true)]
    #[arg(required_unless_present_any = ["enclose", "alpha", "spectrum"])]
    radius: Option<f64>,
    /// Enclose the points in discs of this radius
    #[arg(long, value_name = "LENGTH", allow_hyphen_values = true)]
    enclose: Option<f64>,
    /// The inverse radius: negative carves, 0 is the convex hull, positive encloses
    #[arg(long, allow_hyphen_values = true)]
    alpha: Option<f64>,
}

impl Arguments {
    pub(crate) fn run(self) -> anyhow::Result<()> {
        let data = self.input.read(&self.file, &self.output)?;
        let points = data.points();
        let Size { radius, enclose, alpha } = self.size;
        let by_length = radius.map(Alpha::Carve).or(enclose.map(Alpha::Enclose));
        let alpha = by_length.unwrap_or(Alpha::Value(alpha.unwrap_or_default()));
        let shape = alpha_shape(points, alpha)?;
        let hull = self.arcs.then(|| alpha_hull(points, alpha)).transpose()?;

        let pieces = shape.rings().len();
        let rings = || shape.rings().iter().flatten();
        let mut report = Report::of_points(&data, points)
            .field("vertices", shape.vertices())
            .field("edges", shape.edges())
            .field("polygons", shape.rings())
            .line(format!(
                "{} points, {} exposed edges, {pieces} polygons, {} holes",
                points.len(),
                shape.edges().len(),
                rings().count() - pieces
            ))
            .draw(|figure| {
                figure.rings(rings().map(|ring| positions(points, ring)), style(points).width(0.0));
                figure.edges(points, shape.edges().iter().copied(), style(points));
                let arcs = hull.iter().flat_map(|hull| hull.arcs());
                figure.segments(arcs.map(flattened), Style::new(Colour::palette(1)));
                draw_points(figure, points);
            });
        if let Some(hull) = &hull {
            report = report
                .field("arcs", hull.arcs().iter().map(describe_arc).collect::<Value>())
                .field("whole_plane", hull.is_whole_plane())
                .caveat("the arcs are in json and svg output only");
        }
        if self.spectrum {
            let spectrum = alpha_spectrum(points)?;
            report = report
                .line(format!("The shape changes at {} values of alpha", spectrum.len()))
                .field("spectrum", spectrum.into_iter().map(describe_alpha).collect::<Value>())
                .caveat("the spectrum is in json output only");
        }
        if self.polygons {
            report = report.shapes(|| Ok(Shapes::outlines(points, shape.rings())?));
            if let Some(caveat) = without_area(&shape) {
                report = report.caveat(caveat);
            }
        } else {
            report = report
                .shapes(|| Ok(Shapes::edges(points, shape.edges())?))
                .caveat("this output has loose edges; --polygons writes polygons with holes");
        }
        self.output.deliver(report)
    }
}

/// What the polygons leave out of the shape, if anything.
fn without_area(shape: &AlphaShape) -> Option<String> {
    let mut corners: Vec<u32> = shape.rings().iter().flatten().flatten().copied().collect();
    // An edge in no polygon is exposed on both sides, and so is listed twice.
    let edges = shape.edges().len().saturating_sub(corners.len()) / 2;
    corners.sort_unstable();
    corners.dedup();
    let points = shape.vertices().len().saturating_sub(corners.len());
    let caveat = format!("{points} points and {edges} edges are in no polygon, and are left out");
    (points + edges > 0).then_some(caveat)
}

fn describe_arc(arc: &CircularArc) -> Value {
    json!({
        "ends": pairs(&arc.ends()),
        "centre": <[f64; 2]>::from(arc.centre()),
        "radius": arc.radius(),
        "clockwise": arc.is_clockwise(),
    })
}

/// A critical value, under the name of the flag that gives exactly its shape.
fn describe_alpha(alpha: Alpha) -> Value {
    match alpha {
        Alpha::Carve(radius) => json!({ "radius": radius }),
        Alpha::Enclose(radius) => json!({ "enclose": radius }),
        _ => json!({ "alpha": alpha.value() }),
    }
}

fn flattened(arc: &CircularArc) -> impl Iterator<Item = Point> {
    (0..=ARC_STEPS).map(|step| arc.point_at(f64::from(step) / f64::from(ARC_STEPS)))
}
