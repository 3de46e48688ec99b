//! Discs and convex polygons.

use super::SetSupport;
use crate::SupportError;
use crate::short::drawing::Contacts;
use crate::short::hypergraph::Hypergraph;
use crate::short::sites::Sites;
use crate::short::without_cuts;
use planum_predicates::low_level::distinct_sites;
use planum_predicates::{
    Location, Orientation, Point, Rect, ToPoint, collect_points, in_polygon, orientation, sign_of,
};

/// A closed disc or convex polygon. [`region_support`] checks it.
#[derive(Clone, Debug, PartialEq)]
pub struct ConvexRegion(Shape);

#[derive(Clone, Debug, PartialEq)]
enum Shape {
    Disc {
        centre: Point,
        radius: f64,
    },
    /// No corner repeats the one before it, nor the last the first.
    Polygon(Vec<Point>),
}

impl ConvexRegion {
    /// The points at most `radius` from the centre, exactly.
    pub fn disc(centre: impl ToPoint, radius: f64) -> Self {
        Self(Shape::Disc { centre: centre.to_point(), radius })
    }

    /// The inside and the boundary of a convex ring. That may be open or closed, run either way,
    /// have straight corners, and be flat.
    pub fn polygon(ring: impl IntoIterator<Item: ToPoint>) -> Self {
        let mut corners: Vec<Point> = ring.into_iter().map(|corner| corner.to_point()).collect();
        corners.dedup();
        if corners.len() > 1 && corners.first() == corners.last() {
            corners.pop();
        }
        Self(Shape::Polygon(corners))
    }

    fn check(&self, index: usize) -> Result<(), SupportError> {
        match &self.0 {
            &Shape::Disc { centre, radius } => {
                let is_valid = centre.is_finite() && (0.0..=f64::MAX).contains(&radius);
                if is_valid { Ok(()) } else { Err(SupportError::BadDisc { index, centre, radius }) }
            }
            Shape::Polygon(ring) => {
                let is_valid = ring.iter().all(|corner| corner.is_finite()) && is_convex(ring);
                if is_valid { Ok(()) } else { Err(SupportError::NotConvex { index }) }
            }
        }
    }

    /// Appends its vertices, ascending.
    fn list(&self, sites: &Sites, members: &mut Vec<u32>) {
        match &self.0 {
            &Shape::Disc { centre, radius } => {
                // Rounding is monotone, so no coordinate within the disc falls outside this box.
                let Point { x, y } = centre;
                let bounds = Rect::new(x - radius, y - radius, x + radius, y + radius);
                sites.list(bounds, |point| is_in_disc(centre, radius, point), members);
            }
            Shape::Polygon(ring) => {
                let Some(bounds) = Rect::bounding(ring) else { return };
                sites.list(bounds, |point| in_polygon(ring, point) != Location::Outside, members);
            }
        }
    }
}

fn is_in_disc(centre: Point, radius: f64, point: Point) -> bool {
    let depth = sign_of!([cx = centre.x, cy = centre.y, r = radius, x = point.x, y = point.y] {
        let dx = &(x - cx);
        let dy = &(y - cy);
        r * r - dx * dx - dy * dy
    });
    depth.is_ge()
}

/// Whether a ring turns one way only, and goes round once: forth in x-order, and back.
fn is_convex(ring: &[Point]) -> bool {
    let corner = |place: usize| ring[place % ring.len()];
    let bends = || (0..ring.len()).map(|place| [place, place + 1, place + 2].map(corner));
    let turns = |way: Orientation| bends().any(|[a, b, c]| orientation(a, b, c) == way);
    let reversals = bends().filter(|&[a, b, c]| a.cmp_xy(b) != b.cmp_xy(c)).count();
    reversals <= 2 && !(turns(Orientation::Clockwise) && turns(Orientation::Counterclockwise))
}

/// A short plane graph in which the points of every disc or convex polygon are connected.
///
/// There always is one when no two regions *pierce*, that is, when taking one away from another
/// never leaves two parts. Discs never pierce, nor do shifted and scaled copies of one polygon.
/// Regions that do pierce get a plane support too if this method finds one.
///
/// The method and its cost are those of [`SupportOptions::short`](crate::SupportOptions::short).
/// Besides, each point in the bounding box of a polygon is tested against all its sides.
///
/// # Errors
/// [`SupportError`] names a non-finite point, a bad disc, a polygon that is not convex, or a region
/// that others pierce so that it was left in pieces; [`set_support`](crate::set_support) takes such
/// sets. The regions may hold 10⁸ points together.
///
/// ```
/// use planum_support::{ConvexRegion, region_support};
///
/// let points = [[0, 0], [3, 0], [6, 0], [6, 4]];
/// let regions = [ConvexRegion::disc([0, 0], 3.0), ConvexRegion::polygon([[3, 0], [7, 0], [7, 6]])];
/// let support = region_support(points, &regions)?;
/// assert_eq!(support.edges(), [[0, 1], [1, 2], [2, 3]]);
/// assert_eq!(support.members(), [vec![0, 1], vec![1, 2, 3]]);
/// # Ok::<(), planum_support::SupportError>(())
/// ```
pub fn region_support(
    points: impl IntoIterator<Item: ToPoint>,
    regions: &[ConvexRegion],
) -> Result<SetSupport, SupportError> {
    connect(collect_points(points)?, regions)
}

fn connect(points: Vec<Point>, regions: &[ConvexRegion]) -> Result<SetSupport, SupportError> {
    for (index, region) in regions.iter().enumerate() {
        region.check(index)?;
    }
    let (distinct, duplicates) = distinct_sites(&points);
    let sites = Sites::new(distinct);
    let list = |region: &ConvexRegion, members: &mut Vec<u32>| region.list(&sites, members);
    let sets = Hypergraph::new(sites.all().len(), regions, list)?;
    let edges = without_cuts(&sites, &sets, usize::MAX)
        .map_err(|set| SupportError::Pierced { index: set as usize })?;
    Ok(SetSupport::new(points, duplicates, &sites, &sets, edges, Contacts::default()))
}
