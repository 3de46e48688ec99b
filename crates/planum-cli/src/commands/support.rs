mod hitting_set;
mod picture;
mod sets;

use crate::data::Data;
use crate::input::Input;
use crate::output::Output;
use crate::report::Report;
use anyhow::Context;
use hitting_set::HittingSetArguments;
use planum_support::SupportOptions;
use serde::Serialize;
use sets::Sets;
use std::path::{Path, PathBuf};

/// The flags that only rectangles take.
const FOR_RECTANGLES: [&str; 4] = ["prune", "strict", "l_shaped", "rectangle_columns"];

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Connect the points of every rectangle, disc, convex polygon or named set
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
pub(crate) struct SupportArguments {
    /// The points; - reads standard input
    points: PathBuf,
    /// The closed rectangles, as rows x0 y0 x1 y1; or the discs or polygons
    #[arg(required_unless_present = "sets")]
    regions: Option<PathBuf>,
    #[command(flatten)]
    input: Input,
    /// Make the edges short, as they always are for discs, polygons and named sets
    #[arg(long, conflicts_with = "l_shaped")]
    short: bool,
    /// Take the sets that this column of the points names, in place of regions
    #[arg(long, value_name = "COLUMN", conflicts_with_all = FOR_RECTANGLES)]
    #[arg(conflicts_with_all = ["regions", "discs", "polygons"])]
    sets: Option<String>,
    /// Each of these characters parts the names in one cell
    #[arg(long, value_name = "CHARACTERS", default_value = ";,|", conflicts_with = "regions")]
    set_separators: String,
    /// The regions are discs: their centres, and their radii in this column
    #[arg(long, value_name = "COLUMN", conflicts_with_all = FOR_RECTANGLES)]
    discs: Option<String>,
    /// The regions are convex polygons that do not pierce
    #[arg(long, conflicts_with_all = FOR_RECTANGLES, conflicts_with = "discs")]
    polygons: bool,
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
        let mut data = self.input.read(&self.points, &self.output)?;
        if let Some(column) = &self.sets {
            return Sets::named(&data, column, &self.set_separators)?.deliver(&data, &self.output);
        }
        let file =
            self.regions.as_deref().context("name a file of regions, or a column of --sets")?;
        if self.discs.is_none() && !self.polygons {
            return self.connect_rectangles(&data, file);
        }
        let regions = self.input.read_beside(file, &mut data, &self.output)?;
        let sets = match &self.discs {
            Some(radius_column) => Sets::discs(&data, &regions, radius_column)?,
            None => Sets::polygons(&data, &regions)?,
        };
        sets.deliver(&data, &self.output)
    }

    fn connect_rectangles(&self, data: &Data, file: &Path) -> anyhow::Result<()> {
        let rectangles = self.input.rectangles(file)?;
        let points = data.points();
        if self.strict
            && let [wide, tall, ..] = *planum_support::layering(&rectangles)?.piercing_chain()
        {
            let cause = planum_support::SupportError::Piercing { wide, tall };
            anyhow::bail!("{}: {cause}", file.display());
        }
        let options = SupportOptions::new()
            .prune(self.prune)
            .short(self.short)
            .assume_non_piercing(self.strict);
        let support = planum_support::support_with(points, &rectangles, &options)?;
        let layers = support.layers().iter().map(|layer| LayerReport {
            rectangles: layer.rectangles(),
            edges: layer.edges(),
            bends: self.l_shaped.then(|| layer.l_shapes().map(|path| path[1].into()).collect()),
        });
        let edges = support.edges();
        let report = Report::new(data)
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
            .panels(|| {
                if self.short {
                    picture::of_short(&rectangles, &support)
                } else {
                    picture::of_layers(&rectangles, support.layers(), self.l_shaped)
                }
            });
        self.output.deliver(report)
    }
}
