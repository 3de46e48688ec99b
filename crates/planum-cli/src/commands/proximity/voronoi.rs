use super::{draw_points, pairs, style};
use crate::data::Data;
use crate::input::Input;
use crate::output::Output;
use crate::report::Report;
use crate::say;
use anyhow::{Context, bail};
use planum_io::{Attributes, Point, Polygon, Rect, Shapes};
use planum_proximity::{ClippedCells, OrderKVoronoi, Region, Voronoi, lloyd};
use serde::Serialize;
use std::path::PathBuf;

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The points; - reads standard input
    file: PathBuf,
    /// The box to fill [default: that of the points, with a margin]
    #[arg(long, value_name = "X0,Y0,X1,Y1", value_parser = rectangle, allow_hyphen_values = true)]
    bounds: Option<Region>,
    /// Fill the polygons in this file, which may have bays, holes and several parts
    #[arg(long, value_name = "FILE", conflicts_with = "bounds")]
    clip: Option<PathBuf>,
    /// Accept a polygon to fill whose sides cross
    #[arg(long, requires = "clip")]
    split_crossings: bool,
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

type Ring = Vec<[f64; 2]>;

/// An area. One that has holes or several parts is in `parts` alone, so that a reader who knows
/// only `polygon` never takes a part for the whole.
#[derive(Serialize)]
struct Outline {
    polygon: Ring,
    /// Each is an outer ring and its holes.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    parts: Vec<Vec<Ring>>,
}

impl Outline {
    /// `ring` is empty unless it is the whole area.
    fn new(ring: &[Point], parts: impl FnOnce() -> Vec<Polygon>) -> Self {
        let parts = if ring.is_empty() { parts() } else { Vec::new() };
        let parts = parts.iter().map(|part| part.rings().map(pairs).collect());
        Self { polygon: pairs(ring), parts: parts.collect() }
    }

    fn parts(&self) -> impl Iterator<Item = &[Ring]> {
        let only = self.parts.is_empty().then_some(std::slice::from_ref(&self.polygon));
        only.into_iter().chain(self.parts.iter().map(Vec::as_slice))
    }
}

#[derive(Serialize)]
struct Cell {
    #[serde(flatten)]
    owner: Owner,
    #[serde(flatten)]
    outline: Outline,
    /// In the whole diagram: sites, or for order k positions in `cells`.
    neighbours: Vec<u32>,
    /// Those of them that share a side with this cell inside the region.
    region_neighbours: Vec<u32>,
}

impl Cell {
    fn new(owner: Owner, clipped: &ClippedCells, index: u32, neighbours: Vec<u32>) -> Self {
        let outline = Outline::new(clipped.polygon(index), || clipped.polygons(index));
        Self { owner, outline, neighbours, region_neighbours: clipped.region_neighbours(index) }
    }

    fn sites(&self) -> &[u32] {
        match &self.owner {
            Owner::Site(site) => std::slice::from_ref(site),
            Owner::Sites(sites) => sites,
        }
    }
}

#[derive(Serialize)]
#[serde(rename_all = "lowercase")]
enum Owner {
    Site(u32),
    Sites(Vec<u32>),
}

impl Arguments {
    pub(crate) fn run(self) -> anyhow::Result<()> {
        let mut data = self.input.read(&self.file, &self.output)?;
        let region = self.region(&mut data)?;
        let points = lloyd(data.points(), &region, self.relax)?;
        if self.relax > 0 && data.heights().is_some() {
            say("--relax moves the sites, and each keeps the height of the place that it left");
        }
        let cells = self.cells(&points, &region).context(data.name.clone())?;
        let outline = Outline::new(region.corners(), || region.polygons().to_vec());
        let mut report = Report::of_points(&data, &points).field("region", outline.polygon);
        if !outline.parts.is_empty() {
            report = report.field("region_parts", outline.parts);
        }
        let report = report
            .field("cells", &cells)
            .line(format!("{} points, {} cells", points.len(), cells.len()))
            .shapes(|| self.shapes(&cells, &data.attributes()))
            .draw(|figure| {
                let rings = cells.iter().flat_map(|cell| cell.outline.parts()).flatten();
                figure.rings(rings, style(&points));
                draw_points(figure, &points);
            });
        self.output.deliver(report)
    }

    fn region(&self, data: &mut Data) -> anyhow::Result<Region> {
        if let Some(file) = &self.clip {
            let clip = self.input.read_beside(file, data, &self.output)?;
            clip.say_unused(clip.heights().is_some());
            let filled =
                crate::region::Region::of(&clip)?.triangulate(&[], self.split_crossings)?;
            return Region::of(filled.mesh()).context(clip.name);
        }
        match &self.bounds {
            Some(bounds) => Ok(bounds.clone()),
            None => Ok(Region::rectangle(with_margin(data.points()))?),
        }
    }

    fn cells(&self, points: &[Point], region: &Region) -> anyhow::Result<Vec<Cell>> {
        if let Some(order) = self.order {
            let diagram = OrderKVoronoi::new(points, order)?;
            let clipped = diagram.clip(region);
            let cells = diagram.cells().map(|cell| {
                let neighbours = cell.neighbours().map(|other| other.index()).collect();
                Cell::new(Owner::Sites(cell.sites().to_vec()), &clipped, cell.index(), neighbours)
            });
            return Ok(cells.collect());
        }
        let diagram = if self.farthest { Voronoi::farthest(points) } else { Voronoi::new(points) }?;
        let clipped = diagram.clip(region);
        let cells = diagram.cells().map(|cell| {
            Cell::new(Owner::Site(cell.site()), &clipped, cell.site(), cell.neighbours().collect())
        });
        Ok(cells.collect())
    }

    fn shapes<'a>(&self, cells: &[Cell], sites: &Attributes<'_>) -> anyhow::Result<Shapes<'a>> {
        let shapes = Shapes::multipolygons(cells.iter().map(|cell| cell.outline.parts()))?;
        let neighbours = cells.iter().map(|cell| &cell.region_neighbours);
        if self.order.is_some() {
            let shapes = shapes.site_sets(cells.iter().map(Cell::sites));
            return Ok(shapes.index_lists("region_neighbours", neighbours));
        }
        let numbers = neighbours.map(|list| list.iter().map(|&site| sites.site_number(site)));
        let shapes = shapes.sites(cells.iter().flat_map(Cell::sites));
        Ok(shapes.index_lists("region_neighbours", numbers))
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
