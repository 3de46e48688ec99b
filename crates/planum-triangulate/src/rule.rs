//! Tests of whether edges are RI, L∞-Delaunay or Delaunay.

use crate::maxima_hull;
use planum_dcel::low_level::edge_key;
use planum_dcel::{HalfEdge, Location, Point, ToPoint, Triangulation};
use planum_predicates::{Orientation, Rect, compare_spans, in_circle, on_segment, orientation};
use std::cmp::Ordering;

/// An empty shape that an edge may be asked to have.
///
/// An edge keeps a rule *globally* when the shape is empty of all points, and *locally* when it is
/// empty of the one or two vertices that face the edge.
///
/// ```
/// use planum_triangulate::{EdgeRule, delaunay};
///
/// let mesh = delaunay([[0, 0], [1, 5], [6, 6]])?;
/// assert!(EdgeRule::Delaunay.check(&mesh).is_ok());
/// assert_eq!(EdgeRule::Ri.check(&mesh).unwrap_err().edge, [0, 2]);
/// # Ok::<(), planum_triangulate::InputError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum EdgeRule {
    /// No point lies between the ends in both the x-order and the y-order.
    Ri,
    /// The ends lie on an empty axis-parallel square, with ties as in
    /// [`linf_delaunay`](crate::linf_delaunay).
    LinfDelaunay,
    /// The ends lie on a circle with no point strictly inside. Either diagonal of four cocircular
    /// points passes.
    Delaunay,
}

/// An edge that breaks an [`EdgeRule`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("edge {edge:?} breaks the {rule:?} rule")]
#[non_exhaustive]
pub struct RuleViolation {
    /// The rule.
    pub rule: EdgeRule,
    /// The edge, as `[low, high]`.
    pub edge: [u32; 2],
}

impl EdgeRule {
    /// Whether the segment between two positions keeps the rule among `points`. O(n).
    ///
    /// Points at either end are passed over. A segment of no length keeps no rule.
    ///
    /// ```
    /// use planum_triangulate::EdgeRule;
    ///
    /// let points = [[0, 0], [1, 5], [6, 6]];
    /// assert!(!EdgeRule::Ri.admits([points[0], points[2]], points));
    /// ```
    pub fn admits(self, ends: [impl ToPoint; 2], points: impl IntoIterator<Item: ToPoint>) -> bool {
        let [a, b] = ends.map(|end| end.to_point());
        let mut others =
            points.into_iter().map(|point| point.to_point()).filter(|&p| p != a && p != b);
        a != b
            && match self {
                Self::Ri => !others
                    .any(|p| between(a, b, p, Point::cmp_xy) && between(a, b, p, Point::cmp_yx)),
                Self::LinfDelaunay if Rect::spanning(a, b).is_tall() => {
                    room_for_square(a, b, others).is_gt()
                }
                Self::LinfDelaunay => {
                    room_for_square(a.transposed(), b.transposed(), others.map(Point::transposed))
                        .is_ge()
                }
                Self::Delaunay => has_empty_circle(a, b, others),
            }
    }

    /// Whether an edge keeps the rule among the vertices that face it. O(1).
    pub fn admits_locally(self, edge: HalfEdge<'_>) -> bool {
        let facing =
            [Some(edge), edge.opposite()].into_iter().flatten().map(|side| side.apex().point());
        self.admits([edge.origin().point(), edge.target().point()], facing)
    }

    /// Checks every edge against the vertices that face it. O(n).
    ///
    /// # Errors
    /// The first edge that breaks the rule.
    pub fn check_locally(self, mesh: &Triangulation) -> Result<(), RuleViolation> {
        let mut once = mesh
            .half_edges()
            .filter(|side| side.opposite().is_none_or(|back| side.id() < back.id()));
        self.blame(once.find(|&side| !self.admits_locally(side)).map(HalfEdge::ends))
    }

    /// Checks every edge against all the points.
    ///
    /// O(n log n) when the triangulation is maximal for the rule, since local then implies global;
    /// otherwise O(n) an edge.
    ///
    /// # Errors
    /// An edge that breaks the rule.
    pub fn check(self, mesh: &Triangulation) -> Result<(), RuleViolation> {
        self.check_locally(mesh)?;
        let maximal =
            if self == Self::Delaunay { mesh.fills_hull() } else { fills_maxima_hull(mesh) };
        if maximal {
            return Ok(());
        }
        let points = mesh.points();
        self.blame(
            mesh.edges().find(|edge| !self.admits(edge.map(|end| points[end as usize]), points)),
        )
    }

    fn blame(self, edge: Option<[u32; 2]>) -> Result<(), RuleViolation> {
        edge.map_or(Ok(()), |edge| Err(RuleViolation { rule: self, edge: edge_key(edge) }))
    }
}

fn between(a: Point, b: Point, p: Point, order: fn(Point, Point) -> Ordering) -> bool {
    order(a, p) == order(p, b)
}

/// The free width around `a b` in their horizontal strip, against its height.
fn room_for_square(a: Point, b: Point, others: impl Iterator<Item = Point>) -> Ordering {
    let (mut left, mut right): (Option<f64>, Option<f64>) = (None, None);
    for p in others.filter(|&p| between(a, b, p, Point::cmp_yx)) {
        if between(a, b, p, Point::cmp_xy) {
            return Ordering::Less;
        } else if p.cmp_xy(a).is_lt() {
            left = Some(left.map_or(p.x, |x| x.max(p.x)));
        } else {
            right = Some(right.map_or(p.x, |x| x.min(p.x)));
        }
    }
    let height = [a.y.min(b.y), a.y.max(b.y)];
    left.zip(right).map_or(Ordering::Greater, |width| compare_spans(width.into(), height))
}

/// Only the point on each side that sees `a b` at the widest angle matters.
fn has_empty_circle(a: Point, b: Point, others: impl Iterator<Item = Point>) -> bool {
    let (mut left, mut right): (Option<Point>, Option<Point>) = (None, None);
    for p in others {
        let (widest, from, to) = match orientation(a, b, p) {
            Orientation::Counterclockwise => (&mut left, a, b),
            Orientation::Clockwise => (&mut right, b, a),
            Orientation::Collinear if on_segment(a, b, p) => return false,
            Orientation::Collinear => continue,
        };
        if widest.is_none_or(|apex| in_circle(from, to, apex, p) == Location::Inside) {
            *widest = Some(p);
        }
    }
    left.zip(right).is_none_or(|(left, right)| in_circle(a, b, left, right) != Location::Inside)
}

fn fills_maxima_hull(mesh: &Triangulation) -> bool {
    let walk = maxima_hull(mesh.points()).unwrap_or_default();
    let mut wanted: Vec<[u32; 2]> =
        walk.iter().zip(walk.iter().cycle().skip(1)).map(|(&a, &b)| [a, b]).collect();
    let loose = mesh.loose_edges().iter().flat_map(|&[a, b]| [[a, b], [b, a]]);
    let mut found: Vec<[u32; 2]> = mesh.boundary().map(HalfEdge::ends).chain(loose).collect();
    wanted.sort_unstable();
    found.sort_unstable();
    wanted == found
}
