use crate::data::Data;
use crate::input::Input;
use crate::limits::Limits;
use crate::output::Output;
use crate::report::{Panels, Report};
use planum_io::{Colour, Figure, Point, Rect, Style};
use planum_support::{HittingSetOptions, PlanarSupport, SupportOptions};
use serde::Serialize;
use std::path::PathBuf;

/// With more layers than this, the figure shows only their union.
const MOST_PANELS: usize = 8;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Connect the points of every rectangle, in the fewest plane layers
    Support(SupportArguments),
    /// Choose few points that meet every rectangle
    HittingSet(HittingSetArguments),
}

impl Command {
    pub(crate) fn run(self) -> anyhow::Result<()> {
        match self {
            Self::Support(arguments) => arguments.run(),
            Self::HittingSet(arguments) => arguments.run(),
        }
    }
}

#[derive(clap::Args)]
struct Files {
    /// The points; - reads standard input
    points: PathBuf,
    /// The closed rectangles, as rows x0 y0 x1 y1
    rectangles: PathBuf,
    #[command(flatten)]
    input: Input,
}

impl Files {
    fn read(&self, output: &Output) -> anyhow::Result<(Data, Vec<Rect>)> {
        Ok((self.input.read(&self.points, output)?, self.input.rectangles(&self.rectangles)?))
    }
}

#[derive(clap::Args)]
pub(crate) struct SupportArguments {
    #[command(flatten)]
    files: Files,
    /// Drop the edges that no rectangle needs, longest first
    #[arg(long)]
    prune: bool,
    /// Refuse rectangles that pierce, in place of adding layers
    #[arg(long)]
    strict: bool,
    /// Draw each edge as a horizontal and a vertical line, and list its bend
    #[arg(long)]
    l_shaped: bool,
    #[command(flatten)]
    output: Output,
}

#[derive(Serialize)]
struct LayerReport<'a> {
    rectangles: &'a [u32],
    edges: &'a [[u32; 2]],
    #[serde(skip_serializing_if = "Option::is_none")]
    bends: Option<Vec<[f64; 2]>>,
}

impl SupportArguments {
    fn run(self) -> anyhow::Result<()> {
        let (data, rectangles) = self.files.read(&self.output)?;
        let points = data.points();
        if self.strict
            && let [wide, tall, ..] = *planum_support::layering(&rectangles)?.piercing_chain()
        {
            let cause = planum_support::SupportError::Piercing { wide, tall };
            anyhow::bail!("{}: {cause}", self.files.rectangles.display());
        }
        let options = SupportOptions::new().prune(self.prune).assume_non_piercing(self.strict);
        let support = planum_support::support_with(points, &rectangles, &options)?;
        let layers = support.layers().iter().map(|layer| LayerReport {
            rectangles: layer.rectangles(),
            edges: layer.edges(),
            bends: self.l_shaped.then(|| layer.l_shapes().map(|path| path[1].into()).collect()),
        });
        let edges = support.edges();
        let report = Report::new(&data)
            .labelling(points)
            .field("layers", layers.collect::<Vec<_>>())
            .field("edges", &edges)
            .field("piercing_chain", support.piercing_chain())
            .line(format!(
                "points: {}, rectangles: {}, plane layers: {}, edges: {}",
                points.len(),
                rectangles.len(),
                support.layers().len(),
                edges.len()
            ))
            .panels(|| self.panels(points, &rectangles, support.layers()));
        self.output.deliver(report)
    }

    /// The union of the layers and, when there are a few, each on its own.
    fn panels(&self, points: &[Point], rectangles: &[Rect], layers: &[PlanarSupport]) -> Panels {
        let width = Figure::line_width(points.len());
        let corners = rectangles.iter().flat_map(|rectangle| [rectangle.min, rectangle.max]);
        let view = Rect::bounding(corners.chain(points.iter().copied()));
        let panel = |shown: &[PlanarSupport], first: usize, caption: String| {
            let mut figure = Figure::new();
            for (layer, colour) in shown.iter().zip((first..).map(Colour::palette)) {
                draw_rectangles(&mut figure, rectangles, layer.rectangles(), colour);
            }
            for (layer, colour) in shown.iter().zip((first..).map(Colour::palette)) {
                let style = Style::new(colour).width(1.5 * width);
                if self.l_shaped {
                    figure.segments(layer.l_shapes(), style);
                } else {
                    figure.edges(points, layer.edges().iter().copied(), style);
                }
            }
            figure.points(points, Style::new(Colour::INK).width(width)).caption(caption);
            if let Some(view) = view {
                figure.view(view);
            }
            figure
        };
        if !(2..=MOST_PANELS).contains(&layers.len()) {
            return Panels { figures: vec![panel(layers, 0, String::new())], columns: 1 };
        }
        let mut panels = vec![panel(layers, 0, "all layers".to_owned())];
        panels.extend((0..layers.len()).map(|i| panel(&layers[i..=i], i, format!("layer {i}"))));
        Panels { columns: if panels.len() == 4 { 2 } else { 3 }, figures: panels }
    }
}

#[derive(clap::Args)]
pub(crate) struct HittingSetArguments {
    #[command(flatten)]
    files: Files,
    /// The most chosen points that one step replaces by fewer
    #[arg(long, value_name = "N", default_value_t = 3)]
    swap_size: usize,
    #[command(flatten)]
    limits: Limits,
    #[command(flatten)]
    output: Output,
}

impl HittingSetArguments {
    fn run(self) -> anyhow::Result<()> {
        let (data, rectangles) = self.files.read(&self.output)?;
        let points = data.points();
        let found = self.limits.run(|control| {
            let options = HittingSetOptions::new().swap_size(self.swap_size).control(control);
            planum_support::hitting_set_with(points, &rectangles, &options)
        })?;
        let report = Report::new(&data)
            .labelling(points)
            .field("chosen", found.chosen())
            .field("empty", found.empty_rectangles())
            .field("lower_bound", found.lower_bound())
            .field("disjoint", found.disjoint_rectangles())
            .field("optimal", found.is_optimal())
            .field("locally_optimal", found.is_locally_optimal())
            .field("layer_count", found.layers().len());
        let summary = format!(
            "points chosen: {}, needed at least: {}, rectangles with no point: {}{}",
            found.chosen().len(),
            found.lower_bound(),
            found.empty_rectangles().len(),
            if found.is_locally_optimal() { "" } else { "\nstopped at the time limit" }
        );
        self.output.deliver(report.line(summary).draw(|figure| {
            let empty = found.empty_rectangles();
            draw_rectangles(figure, &rectangles, empty, Colour::GREY);
            for (depth, layer) in found.layers().iter().enumerate() {
                let mut hit = layer.clone();
                hit.retain(|rectangle| empty.binary_search(rectangle).is_err());
                draw_rectangles(figure, &rectangles, &hit, Colour::palette(depth));
            }
            let width = Figure::line_width(points.len());
            let chosen = found.chosen().iter().map(|&index| points[index as usize]);
            figure.points(points, Style::new(Colour::GREY).width(width));
            figure.points(chosen, Style::new(Colour::INK).width(2.0 * width));
        }))
    }
}

/// Draws rectangles one by one, so that their tints add up where they overlap.
fn draw_rectangles(figure: &mut Figure, rectangles: &[Rect], shown: &[u32], colour: Colour) {
    let width = Figure::line_width(rectangles.len());
    let style = Style::new(colour).width(0.4 * width).fill(0.06 * width);
    for &index in shown {
        figure.rings([rectangles[index as usize].corners()], style);
    }
}
