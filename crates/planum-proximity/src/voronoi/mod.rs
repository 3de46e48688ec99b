//! Voronoi diagrams, as the duals of the nearest and the farthest Delaunay triangulation.

mod cells;
mod clip;
mod cutter;
mod handles;
mod lloyd;
mod moments;
mod order_k;
mod region;
mod tiles;
mod wall;

pub use cells::ClippedCells;
pub use handles::{VoronoiCell, VoronoiEdge};
pub use lloyd::{lloyd, lloyd_of};
pub use order_k::{OrderKCell, OrderKVoronoi};
pub use region::Region;

use crate::circle::{Circle, centre};
use crate::mesh::{across, as_delaunay, corners, in_runs};
use crate::{ExactPoint, FarthestDelaunay, InputError, Location, Point, ToPoint, Triangulation};
use planum_dcel::low_level::Parts;
use planum_predicates::collect_points;
use planum_predicates::low_level::distinct_sites;

/// The division of the plane into the cells that are nearest to each site, or farthest from it.
///
/// Sites on one empty circle share one vertex, and cells that meet only there are not neighbours.
/// Collinear sites give parallel lines and no vertex. The structure is exact; only the coordinates
/// of [`vertices`](Self::vertices) are rounded.
///
/// ```
/// use planum_proximity::{Point, Voronoi};
///
/// let voronoi = Voronoi::new([[0, 0], [2, 0], [2, 2], [0, 2]])?;
/// assert_eq!(voronoi.vertices(), [Point::new(1.0, 1.0)]);
/// assert_eq!(voronoi.edges().filter(|edge| !edge.is_bounded()).count(), 4);
/// assert_eq!(voronoi.cell(0).unwrap().neighbours().collect::<Vec<_>>(), [1, 3]);
/// # Ok::<(), planum_proximity::InputError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Voronoi {
    dual: Triangulation,
    is_farthest: bool,
    vertices: Vec<Point>,
    /// The vertex of each triangle.
    vertex_of: Vec<u32>,
    /// A triangle of each vertex.
    triangle_of: Vec<u32>,
}

impl Voronoi {
    /// The diagram of nearest sites. O(n log n).
    ///
    /// # Errors
    /// [`InputError`] for a non-finite point or too many.
    pub fn new(points: impl IntoIterator<Item: ToPoint>) -> Result<Self, InputError> {
        Ok(Self::dual_to(crate::delaunay(points)?, false))
    }

    /// [`new`](Self::new) on the points of a triangulation; O(n) when that is Delaunay.
    pub fn of(mesh: &Triangulation) -> Self {
        Self::dual_to(as_delaunay(mesh).into_owned(), false)
    }

    /// The diagram of farthest sites. O(n log n).
    ///
    /// Only the corners of the hull have cells, and those are all unbounded.
    ///
    /// # Errors
    /// [`InputError`] for a non-finite point or too many.
    ///
    /// ```
    /// let voronoi = planum_proximity::Voronoi::farthest([[0, 0], [4, 0], [0, 4], [1, 1]])?;
    /// assert_eq!(voronoi.cells().map(|cell| cell.site()).collect::<Vec<_>>(), [0, 1, 2]);
    /// # Ok::<(), planum_proximity::InputError>(())
    /// ```
    pub fn farthest(points: impl IntoIterator<Item: ToPoint>) -> Result<Self, InputError> {
        let points = collect_points(points)?;
        let duplicates = distinct_sites(&points).1;
        Ok(Self::farthest_from(points, duplicates))
    }

    /// [`farthest`](Self::farthest) on the points of a triangulation.
    pub fn farthest_of(mesh: &Triangulation) -> Self {
        Self::farthest_from(mesh.points().to_vec(), mesh.duplicates().to_vec())
    }

    fn farthest_from(points: Vec<Point>, duplicates: Vec<[u32; 2]>) -> Self {
        let parts = FarthestDelaunay::new(&points).into_parts(points);
        Self::dual_to(Parts { duplicates, ..parts }.assemble(), true)
    }

    fn dual_to(dual: Triangulation, is_farthest: bool) -> Self {
        let parts = Parts::of(&dual);
        let count = parts.triangles.len();
        // At first each triangle has a centre, and points to an earlier one on its circle, or itself.
        let (mut vertices, mut vertex_of) = (Vec::with_capacity(count), Vec::with_capacity(count));
        in_runs(parts, |run, corners| {
            vertices.extend(corners.iter().map(|&corners| centre(corners)));
            vertex_of.extend(run.clone());
            for side in 3 * run.start..3 * run.end {
                let (own, other) = (side / 3, side.min(parts.opposite(side)) / 3);
                let (a, b) = (vertices[own as usize], vertices[other as usize]);
                // Equal centres round alike, so nearly every edge is spared the exact test.
                if (own != other) & (a.x == b.x) & (a.y == b.y)
                    && across(parts, side) == Location::Boundary
                {
                    let (s, t) = (earliest(&mut vertex_of, own), earliest(&mut vertex_of, other));
                    vertex_of[s.max(t) as usize] = s.min(t);
                }
            }
        });
        let mut triangle_of = Vec::with_capacity(count);
        for triangle in 0..count {
            let earlier = vertex_of[triangle] as usize;
            if earlier == triangle {
                vertex_of[triangle] = triangle_of.len() as u32;
                vertices[triangle_of.len()] = vertices[triangle];
                triangle_of.push(triangle as u32);
            } else {
                vertex_of[triangle] = vertex_of[earlier];
            }
        }
        vertices.truncate(triangle_of.len());
        Self { dual, is_farthest, vertices, vertex_of, triangle_of }
    }

    /// The whole input, duplicates too.
    pub fn points(&self) -> &[Point] {
        self.dual.points()
    }

    /// The points where three or more cells meet, each coordinate rounded to the nearest `f64` and
    /// infinite beyond the range. Distinct vertices may round to one position.
    pub fn vertices(&self) -> &[Point] {
        &self.vertices
    }

    /// A vertex without rounding, or `None` for an unknown index.
    pub fn exact_vertex(&self, vertex: u32) -> Option<ExactPoint> {
        let triangle = *self.triangle_of.get(vertex as usize)?;
        Some(Circle::Through(corners(Parts::of(&self.dual), triangle)).exact_centre())
    }
}

/// Follows pointers to their end, and halves the way for the next call.
fn earliest(earlier: &mut [u32], mut triangle: u32) -> u32 {
    while earlier[triangle as usize] != triangle {
        earlier[triangle as usize] = earlier[earlier[triangle as usize] as usize];
        triangle = earlier[triangle as usize];
    }
    triangle
}
