//! A lower bound on the weight of every triangulation.

use crate::delaunay;
use planum_dcel::low_level::{NONE, Parts, next, previous, sum};
use planum_dcel::{InputError, Location, Point, ToPoint};
use planum_predicates::{in_diametral_circle, segments_cross};

/// The most neighbours of a vertex among which crossing segments are sought.
const NEIGHBOURS: usize = 24;

/// A number that the weight of no triangulation of the points is below. O(n) after
/// [`delaunay`].
///
/// The edges of any two triangulations can be paired so that partners are equal or cross
/// (the matching theorem for triangulations). So each Delaunay edge stands for at least its own length
/// or that of the shortest segment across it, whichever is less. Rounding only lowers the bound,
/// and it is finite even where weights overflow.
///
/// On evenly spread points it is within a few percent of the optimum. It is weak where most of the
/// weight is in long edges between dense curves or clusters.
///
/// # Errors
/// [`InputError`] for a non-finite point or too many.
///
/// ```
/// use planum_triangulate::{greedy, weight_lower_bound};
///
/// let points: Vec<[i32; 2]> = (0..100).map(|i| [i, i * i % 101]).collect();
/// let excess = greedy(&points)?.weight() / weight_lower_bound(&points)?;
/// assert!((1.0..1.1).contains(&excess));
/// # Ok::<(), planum_triangulate::InputError>(())
/// ```
pub fn weight_lower_bound(points: impl IntoIterator<Item: ToPoint>) -> Result<f64, InputError> {
    delaunay(points).map(|mesh| lower_bound(Parts::of(&mesh)))
}

fn lower_bound(parts: &Parts) -> f64 {
    let length = |[a, b]: [u32; 2]| parts.point(a).distance(parts.point(b));
    let mut shares: Vec<f64> = parts.half_edges().map(|edge| length(parts.ends(edge))).collect();
    let mut search = Search::new(parts);
    for half_edge in parts.half_edges() {
        if search.starts[parts.origin(half_edge) as usize] == half_edge {
            search.lower_shares(parts.origin(half_edge), &mut shares);
        }
    }
    let inner = parts.half_edges().filter(|&edge| edge < parts.opposite(edge)).map(|edge| {
        let own = shares[edge as usize];
        shares.get(parts.opposite(edge) as usize).map_or(own, |&other| own.min(other))
    });
    // A length is right to two units in the last place, which for subnormals is not relative.
    let terms = inner.chain(parts.loose_edges.iter().map(|&edge| length(edge)));
    let total = sum(terms.map(|term| (term - 2.0 * f64::from_bits(1)).max(0.0)));
    total.min(f64::MAX) * (1.0 - 16.0 * f64::EPSILON)
}

/// Finds the short segments across the edges at a vertex. A segment that crosses a Delaunay edge
/// has an end of that edge in its diametral disc, so both its own ends are near that vertex.
struct Search<'a> {
    parts: &'a Parts,
    /// Where a counterclockwise turn around each vertex begins.
    starts: Vec<u32>,
    /// The last centre from which each vertex was reached.
    reached: Vec<u32>,
    frontier: Vec<(f64, u32)>,
    nearest: Vec<Point>,
    spokes: Vec<(u32, Point)>,
}

impl<'a> Search<'a> {
    fn new(parts: &'a Parts) -> Self {
        let mut starts = vec![NONE; parts.points.len()];
        for half_edge in parts.half_edges() {
            let start = &mut starts[parts.origin(half_edge) as usize];
            if *start == NONE || parts.opposite(half_edge) == NONE {
                *start = half_edge;
            }
        }
        let reached = vec![NONE; starts.len()];
        Self { parts, starts, reached, frontier: vec![], nearest: vec![], spokes: vec![] }
    }

    fn outgoing(&self, vertex: u32) -> impl Iterator<Item = u32> + use<'a> {
        let (parts, start) = (self.parts, self.starts[vertex as usize]);
        std::iter::successors(Some(start), move |&spoke| {
            Some(parts.opposite(previous(spoke)))
                .filter(|&turned| turned != NONE && turned != start)
        })
    }

    fn reach_from(&mut self, vertex: u32, centre: u32) {
        let parts = self.parts;
        for spoke in self.outgoing(vertex) {
            for end in [parts.origin(next(spoke)), parts.origin(previous(spoke))] {
                if std::mem::replace(&mut self.reached[end as usize], centre) != centre {
                    self.frontier.push((parts.point(centre).distance(parts.point(end)), end));
                }
            }
        }
    }

    /// Lowers the share of each inner half-edge out of `vertex` to the shortest segment across it
    /// that has the vertex in its disc, or to the distance at which the search ends.
    fn lower_shares(&mut self, vertex: u32, shares: &mut [f64]) {
        let (parts, centre) = (self.parts, self.parts.point(vertex));
        let inner = self.outgoing(vertex).filter(|&spoke| parts.opposite(spoke) != NONE);
        self.spokes.clear();
        self.spokes.extend(inner.map(|spoke| (spoke, parts.point(parts.origin(next(spoke))))));
        self.nearest.clear();
        self.frontier.clear();
        self.reached[vertex as usize] = vertex;
        self.reach_from(vertex, vertex);
        // A Delaunay path leads to every point without going farther from the centre than it is.
        let by_distance =
            |a: &(usize, &(f64, u32)), b: &(usize, &(f64, u32))| a.1.0.total_cmp(&b.1.0);
        while let Some((place, _)) = self.frontier.iter().enumerate().min_by(by_distance) {
            let (distance, found) = self.frontier.swap_remove(place);
            self.spokes.retain(|spoke| shares[spoke.0 as usize] > distance);
            if self.spokes.is_empty() || self.nearest.len() == NEIGHBOURS {
                return self.spokes.iter().for_each(|spoke| shares[spoke.0 as usize] = distance);
            }
            let point = parts.point(found);
            for &other in &self.nearest {
                if in_diametral_circle(point, other, centre) != Location::Outside {
                    self.lower_crossed(centre, [point, other], shares);
                }
            }
            self.nearest.push(point);
            self.reach_from(found, vertex);
        }
    }

    fn lower_crossed(&self, centre: Point, [a, b]: [Point; 2], shares: &mut [f64]) {
        let length = a.distance(b);
        for &(spoke, end) in &self.spokes {
            let share = &mut shares[spoke as usize];
            if length < *share && segments_cross(a, b, centre, end) {
                *share = length;
            }
        }
    }
}
