use super::{pairs, picture, positions};
use crate::input::Input;
use crate::output::Output;
use planum_io::{Colour, Point, Shapes, Style};
use planum_proximity::{Alpha, CircularArc, alpha_hull, alpha_shape, alpha_spectrum};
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
    /// Also give the arcs of the curved alpha hull
    #[arg(long)]
    arcs: bool,
    /// Also list every alpha at which the shape changes
    #[arg(long)]
    spectrum: bool,
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    output: Output,
}

#[derive(clap::Args)]
#[group(required = true, multiple = false)]
struct Size {
    /// Carve with empty discs of this radius, in the units of the points: the concave hull
    #[arg(short, long, value_name = "LENGTH", allow_hyphen_values = true)]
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
        let points = self.input.points(&self.file)?;
        let Size { radius, enclose, alpha } = self.size;
        let by_length = radius.map(Alpha::Carve).or(enclose.map(Alpha::Enclose));
        let alpha = by_length.unwrap_or(Alpha::Value(alpha.unwrap_or_default()));
        let shape = alpha_shape(&points, alpha)?;
        let (pieces, rings) = (shape.rings().len(), || shape.rings().iter().flatten());
        let mut summary = format!(
            "{} points, {} exposed edges, {pieces} polygons, {} holes",
            points.len(),
            shape.edges().len(),
            rings().count() - pieces
        );
        let mut report = json!({
            "points": pairs(&points),
            "vertices": shape.vertices(),
            "edges": shape.edges(),
            "polygons": shape.rings(),
        });
        let hull = self.arcs.then(|| alpha_hull(&points, alpha)).transpose()?;
        if let Some(hull) = &hull {
            report["arcs"] = hull.arcs().iter().map(describe_arc).collect();
            report["whole_plane"] = hull.is_whole_plane().into();
        }
        if self.spectrum {
            let spectrum = alpha_spectrum(&points)?;
            summary += &format!("\nThe shape changes at {} values of alpha", spectrum.len());
            report["spectrum"] = spectrum.into_iter().map(describe_alpha).collect();
        }
        let svg = || {
            picture(&points, |figure, style| {
                figure.rings(rings().map(|ring| positions(&points, ring)), style.width(0.0));
                figure.edges(&points, shape.edges().iter().copied(), style);
                let arcs = hull.iter().flat_map(|hull| hull.arcs());
                figure.segments(arcs.map(flattened), Style::new(Colour::palette(1)));
            })
        };
        self.output
            .report_shapes(&report, &summary, svg, || Ok(Shapes::edges(&points, shape.edges())?))
    }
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
