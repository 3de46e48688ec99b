use super::{pairs, picture};
use crate::input::Input;
use crate::limits::Limits;
use crate::output::Output;
use planum_io::Shapes;
use planum_proximity::{Graph, StretchOptions, stretch_factor_with};
use serde::Serialize;
use serde_json::{Value, json};
use std::path::PathBuf;

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The points; - reads standard input
    file: PathBuf,
    /// Which points are joined
    #[arg(short, long, value_enum)]
    kind: Kind,
    /// Also search all pairs for the worst ratio of path to distance, ignoring directions
    #[arg(long)]
    stretch: bool,
    #[command(flatten)]
    limits: Limits,
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    output: Output,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Kind {
    /// Those whose Voronoi cells share an edge
    Delaunay,
    /// Those with no other in or on the circle between them
    Gabriel,
    /// Relative neighbours: those with no other nearer to both
    Rng,
    /// The Euclidean minimum spanning tree
    Emst,
    /// Each to its nearest neighbours, by directed edges
    Nng,
}

#[derive(Serialize)]
struct Report<'a> {
    points: Vec<[f64; 2]>,
    edges: &'a [[u32; 2]],
    #[serde(skip_serializing_if = "Option::is_none")]
    weight: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    stretch: Option<Value>,
}

impl Arguments {
    pub(crate) fn run(self) -> anyhow::Result<()> {
        let points = self.input.points(&self.file)?;
        let undirected = |graph: Graph| (graph.edges().to_vec(), Some(graph.weight()));
        let (mut edges, weight) = match self.kind {
            Kind::Delaunay => undirected(planum_proximity::delaunay_graph(&points)?),
            Kind::Gabriel => undirected(planum_proximity::gabriel_graph(&points)?),
            Kind::Rng => undirected(planum_proximity::relative_neighbourhood_graph(&points)?),
            Kind::Emst => undirected(planum_proximity::minimum_spanning_tree(&points)?),
            Kind::Nng => {
                (planum_proximity::nearest_neighbour_graph(&points)?.edges().to_vec(), None)
            }
        };
        edges.sort_unstable();
        let mut summary = format!("{} points, {} edges", points.len(), edges.len());
        summary.extend(weight.map(|weight| format!(" of total length {weight:?}")));
        let mut report = Report { points: pairs(&points), edges: &edges, weight, stretch: None };
        if self.stretch {
            let found = self.limits.run(|control| {
                stretch_factor_with(&points, &edges, &StretchOptions::new().control(control))
            })?;
            let (factor, optimal) = (found.factor(), found.is_optimal());
            let verb = if optimal { "is" } else { "is at least" };
            summary += &format!("\nThe stretch factor {verb} {factor:?}");
            report.stretch =
                Some(json!({ "factor": factor, "pair": found.pair(), "optimal": optimal }));
        }
        self.output.report_shapes(
            &report,
            &summary,
            || {
                picture(&points, |figure, style| {
                    _ = figure.edges(&points, edges.iter().copied(), style)
                })
            },
            || Ok(Shapes::edges(&points, &edges)?),
        )
    }
}
