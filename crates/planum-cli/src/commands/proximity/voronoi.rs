use super::{pairs, picture};
use crate::input::Input;
use crate::output::Output;
use anyhow::{Context, bail};
use planum_io::{Point, Rect, Shapes};
use planum_proximity::{OrderKVoronoi, Region, Voronoi, lloyd};
use serde::Serialize;
use std::path::PathBuf;

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The points; - reads standard input
    file: PathBuf,
    /// The box to fill [default: that of the points, with a margin]
    #[arg(long, value_name = "X0,Y0,X1,Y1", value_parser = rectangle, allow_hyphen_values = true)]
    bounds: Option<Region>,
    /// Fill the convex polygon in this file
    #[arg(long, value_name = "FILE", conflicts_with = "bounds")]
    clip: Option<PathBuf>,
    /// Give each corner of the hull the cell that is farthest from it
    #[arg(long)]
    farthest: bool,
    /// Give a cell to each set of K nearest points
    #[arg(long, value_name = "K", conflicts_with = "farthest")]
    order: Option<usize>,
    /// First move each point to the centroid of its nearest cell, so many times (Lloyd)
    #[arg(long, value_name = "ROUNDS", default_value_t = 0)]
    relax: usize,
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    output: Output,
}

fn rectangle(text: &str) -> anyhow::Result<Region> {
    let numbers: Vec<f64> =
        text.split(',').map(|part| part.trim().parse()).collect::<Result<_, _>>()?;
    let [x0, y0, x1, y1] = numbers[..] else { bail!("four numbers are needed") };
    Ok(Region::rectangle([x0, y0, x1, y1])?)
}

#[derive(Serialize)]
struct Report {
    points: Vec<[f64; 2]>,
    region: Vec<[f64; 2]>,
    cells: Vec<Cell>,
}

#[derive(Serialize)]
struct Cell {
    #[serde(flatten)]
    owner: Owner,
    polygon: Vec<[f64; 2]>,
    /// In the whole diagram: sites, or for order k positions in `cells`.
    neighbours: Vec<u32>,
}

#[derive(Serialize)]
#[serde(rename_all = "lowercase")]
enum Owner {
    Site(u32),
    Sites(Vec<u32>),
}

impl Arguments {
    pub(crate) fn run(self) -> anyhow::Result<()> {
        let points = self.input.points(&self.file)?;
        let region = self.region(&points)?;
        let points = lloyd(points, &region, self.relax)?;
        let cells = self.cells(&points, &region)?;
        let summary = format!("{} points, {} cells", points.len(), cells.len());
        let report = Report { points: pairs(&points), region: pairs(region.corners()), cells };
        let polygons = || report.cells.iter().map(|cell| &cell.polygon);
        let drawn = polygons().filter(|polygon| !polygon.is_empty());
        self.output.report_shapes(
            &report,
            &summary,
            || picture(&points, |figure, style| _ = figure.rings(drawn, style)),
            || Ok(Shapes::polygons(polygons())?),
        )
    }

    fn region(&self, points: &[Point]) -> anyhow::Result<Region> {
        if let Some(file) = &self.clip {
            let (polygon, name) = (self.input.polygon(file)?, file.display());
            anyhow::ensure!(polygon.rings().len() == 1, "{name}: a polygon of one ring is needed");
            return Region::polygon(polygon.points()).with_context(|| name.to_string());
        }
        Ok(self.bounds.clone().map_or_else(|| Region::rectangle(with_margin(points)), Ok)?)
    }

    fn cells(&self, points: &[Point], region: &Region) -> anyhow::Result<Vec<Cell>> {
        if let Some(order) = self.order {
            let diagram = OrderKVoronoi::new(points, order)
                .with_context(|| self.file.display().to_string())?;
            let clipped = diagram.clip(region);
            let cells = diagram.cells().map(|cell| Cell {
                owner: Owner::Sites(cell.sites().to_vec()),
                polygon: pairs(clipped.polygon(cell.index())),
                neighbours: cell.neighbours().map(|other| other.index()).collect(),
            });
            return Ok(cells.collect());
        }
        let diagram = if self.farthest { Voronoi::farthest(points) } else { Voronoi::new(points) }?;
        let clipped = diagram.clip(region);
        let cells = diagram.cells().map(|cell| Cell {
            owner: Owner::Site(cell.site()),
            polygon: pairs(clipped.polygon(cell.site())),
            neighbours: cell.neighbours().collect(),
        });
        Ok(cells.collect())
    }
}

/// The box of the points, grown by a twentieth of its longer side and by at least one float.
fn with_margin(points: &[Point]) -> Rect {
    let Rect { min, max } = Rect::bounding(points).unwrap_or(Rect::new(0.0, 0.0, 0.0, 0.0));
    let longer = (max.x / 20.0 - min.x / 20.0).max(max.y / 20.0 - min.y / 20.0);
    let margin = if min == max { 1.0 } else { longer };
    let lower = |value: f64| (value - margin).min(value.next_down()).max(f64::MIN);
    Rect::new(lower(min.x), lower(min.y), -lower(-max.x), -lower(-max.y))
}
