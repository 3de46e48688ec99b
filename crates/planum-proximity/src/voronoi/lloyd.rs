use super::{Region, Voronoi};
use crate::{InputError, Point, ToPoint, Triangulation};
use planum_predicates::collect_points;

/// Lloyd's relaxation: moves each point to the centroid of its Voronoi cell within a region, so
/// many times or until none moves. O(n log n) a round.
///
/// The points keep their order, and equal ones move together. One whose cell misses the region
/// stays where it is for that round. In a region that is not convex, the centroid of a cell that
/// reaches round a bay or a hole may lie outside the region.
///
/// # Errors
/// [`InputError`] for a non-finite point or too many.
///
/// ```
/// use planum_proximity::{Point, Region, lloyd};
///
/// let spread = lloyd([[1, 1], [2, 1]], &Region::rectangle([0.0, 0.0, 8.0, 2.0])?, 100)?;
/// assert!(spread[0].distance(Point::new(2.0, 1.0)) < 1e-9);
/// assert!(spread[1].distance(Point::new(6.0, 1.0)) < 1e-9);
/// # Ok::<(), planum_proximity::ProximityError>(())
/// ```
pub fn lloyd(
    points: impl IntoIterator<Item: ToPoint>,
    region: &Region,
    rounds: usize,
) -> Result<Vec<Point>, InputError> {
    Ok(relax(collect_points(points)?, region, rounds))
}

/// [`lloyd`] on the points of a triangulation, which serves the first round when it is Delaunay.
pub fn lloyd_of(mesh: &Triangulation, region: &Region, rounds: usize) -> Vec<Point> {
    match rounds.checked_sub(1) {
        Some(later) => relax(centroids(&Voronoi::of(mesh), region), region, later),
        None => mesh.points().to_vec(),
    }
}

fn relax(mut points: Vec<Point>, region: &Region, rounds: usize) -> Vec<Point> {
    for _ in 0..rounds {
        // Centroids are finite, so the diagram always exists.
        match Voronoi::new(&points).map(|diagram| centroids(&diagram, region)) {
            Ok(moved) if moved != points => points = moved,
            _ => break,
        }
    }
    points
}

fn centroids(diagram: &Voronoi, region: &Region) -> Vec<Point> {
    let cells = diagram.clip(region);
    let sites = diagram.points().iter().zip(0..u32::MAX);
    sites.map(|(&point, site)| cells.centroid(site).unwrap_or(point)).collect()
}
