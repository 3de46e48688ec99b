use crate::{Point, Rect};
use planum_dcel::low_level::NONE;
use std::hint::select_unpredictable;

/// The cells of a diagram within a [`Region`](crate::Region), as polygons.
///
/// A cell goes by the input index of its site, or by its index in an
/// [`OrderKVoronoi`](crate::OrderKVoronoi) diagram.
///
/// Which corners a cell has is decided exactly, and each is the exact point rounded to the nearest
/// `f64`. So cells agree bit for bit on the corners they share and leave no gap. Consecutive corners
/// that round to one position are given once: a cell thinner than the spacing of floats may have
/// fewer than three, or be not quite convex.
#[derive(Clone, Debug)]
pub struct ClippedCells {
    /// The polygons, one after another, in the order in which they were made.
    corners: Vec<Point>,
    starts: Vec<usize>,
    owners: Vec<u32>,
    /// The place of each cell in that order.
    places: Vec<u32>,
}

impl ClippedCells {
    /// Cells that are yet to be pushed, and then [`indexed`](Self::indexed).
    pub(super) fn with_room(count: usize, corner_count: usize) -> Self {
        let mut starts = Vec::with_capacity(count + 1);
        starts.push(0);
        let (corners, owners) = (Vec::with_capacity(corner_count), Vec::with_capacity(count));
        Self { corners, starts, owners, places: Vec::new() }
    }

    #[inline]
    pub(super) fn push(&mut self, cell: u32, ring: &[Point]) {
        // A fixed first corner keeps sums over a cell independent of the order of the triangles.
        let earlier = |least: usize, i: usize| {
            select_unpredictable(ring[i].cmp_xy(ring[least]).is_lt(), i, least)
        };
        let (start, mut place) = (self.corners.len(), (1..ring.len()).fold(0, earlier));
        let mut last = None;
        for _ in ring {
            if last.replace(ring[place]) != Some(ring[place]) {
                self.corners.push(ring[place]);
            }
            place = select_unpredictable(place + 1 < ring.len(), place + 1, 0);
        }
        if self.corners.len() > start + 1 && last == Some(self.corners[start]) {
            self.corners.pop();
        }
        self.owners.push(cell);
        self.starts.push(self.corners.len());
    }

    /// Lets the cells be found by indices below `count`, and by the later of each pair of equals.
    pub(super) fn indexed(self, count: usize, duplicates: &[[u32; 2]]) -> Self {
        let mut places = vec![NONE; count];
        self.owners
            .iter()
            .zip(0..u32::MAX)
            .for_each(|(&cell, place)| places[cell as usize] = place);
        duplicates
            .iter()
            .for_each(|&[later, first]| places[later as usize] = places[first as usize]);
        Self { places, ..self }
    }

    /// The corners of a cell, counterclockwise from the least (x, y). There are none when it has no
    /// area in the region, or for an unknown index. A repeated point has the cell of the first at
    /// its position.
    #[inline]
    pub fn polygon(&self, cell: u32) -> &[Point] {
        match self.places.get(cell as usize).filter(|&&place| place != NONE) {
            Some(&place) => {
                &self.corners[self.starts[place as usize]..self.starts[place as usize + 1]]
            }
            None => &[],
        }
    }

    /// Each cell of the diagram once with its [`polygon`](Self::polygon), by ascending index.
    pub fn iter(&self) -> impl Iterator<Item = (u32, &[Point])> + Clone {
        let is_own = |(place, cell): &(&u32, u32)| self.owners.get(**place as usize) == Some(cell);
        self.places.iter().zip(0..).filter(is_own).map(|(_, cell)| (cell, self.polygon(cell)))
    }

    /// The area of a cell's polygon; infinite beyond the range.
    pub fn area(&self, cell: u32) -> f64 {
        Moments::new(self.polygon(cell)).map_or(0.0, |moments| {
            let [long, short] =
                [f64::max, f64::min].map(|pick| pick(moments.units[0], moments.units[1]));
            moments.area.max(0.0) * long * short
        })
    }

    /// The centre of mass of a cell's polygon, or `None` when it has no corners.
    pub fn centroid(&self, cell: u32) -> Option<Point> {
        let Moments { bounds: Rect { min, max }, middle, units, area, first } =
            Moments::new(self.polygon(cell))?;
        let shift = |axis: usize| if area > 0.0 { first[axis] / area * units[axis] } else { 0.0 };
        let (x, y) = (middle.x + shift(0), middle.y + shift(1));
        Some(Point::new(x.clamp(min.x, max.x), y.clamp(min.y, max.y)))
    }
}

/// The area and first moments of a polygon about the middle of its box, in units near the size of
/// the box, so that nothing overflows or underflows.
struct Moments {
    bounds: Rect,
    middle: Point,
    units: [f64; 2],
    area: f64,
    first: [f64; 2],
}

impl Moments {
    fn new(polygon: &[Point]) -> Option<Self> {
        let bounds = Rect::bounding(polygon)?;
        let middle = crate::mesh::midpoint(bounds.min, bounds.max);
        // A power of two, which scales without rounding.
        let unit = |size: f64| {
            f64::from_bits(
                size.clamp(f64::MIN_POSITIVE, f64::MAX).to_bits() & f64::INFINITY.to_bits(),
            )
        };
        let units = [unit(bounds.width()), unit(bounds.height())];
        let local = |p: &Point| [(p.x - middle.x) / units[0], (p.y - middle.y) / units[1]];
        let (mut area, mut first, mut from) = (0.0, [0.0; 2], local(polygon.last()?));
        for to in polygon.iter().map(local) {
            let cross = from[0] * to[1] - from[1] * to[0];
            area += cross;
            first = [0, 1].map(|axis| first[axis] + cross * (from[axis] + to[axis]));
            from = to;
        }
        Some(Self { bounds, middle, units, area: area / 2.0, first: first.map(|sum| sum / 6.0) })
    }
}
