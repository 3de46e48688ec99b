//! `planum hitting-set`.

use super::picture::draw_rectangles;
use crate::input::Input;
use crate::limits::Limits;
use crate::output::Output;
use crate::report::Report;
use planum_io::{Colour, Figure, Style};
use planum_support::HittingSetOptions;
use std::path::PathBuf;

#[derive(clap::Args)]
pub(crate) struct HittingSetArguments {
    /// The points; - reads standard input
    points: PathBuf,
    /// The closed rectangles, as rows x0 y0 x1 y1
    rectangles: PathBuf,
    #[command(flatten)]
    input: Input,
    /// The most chosen points that one step replaces by fewer
    #[arg(long, value_name = "N", default_value_t = 3)]
    swap_size: usize,
    #[command(flatten)]
    limits: Limits,
    #[command(flatten)]
    output: Output,
}

impl HittingSetArguments {
    pub(super) fn run(self) -> anyhow::Result<()> {
        let data = self.input.read(&self.points, &self.output)?;
        let rectangles = self.input.rectangles(&self.rectangles)?;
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
