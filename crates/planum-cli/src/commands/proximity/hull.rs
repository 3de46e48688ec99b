use super::{pairs, picture, positions};
use crate::input::Input;
use crate::output::Output;
use planum_io::{Point, Shapes};
use planum_predicates::{HullMethod, HullOptions, convex_hull_with};
use serde_json::json;
use std::path::PathBuf;

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The points; - reads standard input
    file: PathBuf,
    /// The algorithm; both give the same corners
    #[arg(short, long, value_enum, default_value_t = Method::MonotoneChain)]
    method: Method,
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    output: Output,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Method {
    /// O(n log n), and the faster in practice
    MonotoneChain,
    /// O(n log h) for h corners
    KirkpatrickSeidel,
}

impl Arguments {
    pub(crate) fn run(self) -> anyhow::Result<()> {
        let points = self.input.points(&self.file)?;
        let method = match self.method {
            Method::MonotoneChain => HullMethod::MonotoneChain,
            Method::KirkpatrickSeidel => HullMethod::KirkpatrickSeidel,
        };
        let vertices = convex_hull_with(&points, &HullOptions::new().method(method))?;
        let polygon: Vec<Point> = positions(&points, &vertices).collect();
        let mut summary = format!("{} points, {} corners", points.len(), vertices.len());
        let circle = planum_proximity::enclosing_circle(&polygon)?.map(|circle| {
            let (centre, radius) = (circle.centre(), circle.radius());
            summary += &format!("\nThe smallest circle has centre {centre} and radius {radius:?}");
            json!({ "centre": [centre.x, centre.y], "radius": radius })
        });
        self.output.report_shapes(
            &json!({ "vertices": vertices, "polygon": pairs(&polygon), "circle": circle }),
            &summary,
            || picture(&points, |figure, style| _ = figure.rings([&polygon], style.width(1.5))),
            || Ok(Shapes::polygons([&polygon])?),
        )
    }
}
