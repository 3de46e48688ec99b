//! Point sets and triangulations with known flip graphs. All coordinates are exact integers.

use crate::domain::with_triangles;
use crate::{FlipsError, InputError, Point, Triangulation};
use planum_dcel::low_level::Parts;
use planum_predicates::MAX_POINTS;

/// A triangulation of two chains of `length` points that is Ω(n²) flips from its only maximal RI
/// triangulation, after Biedl, Lubiw, Mehrabi and Verdonschot.
///
/// The chains bulge toward each other. Between them are two fans, where RI needs a zigzag; that
/// takes `length * (length - 1) / 2` flips. The lower chain comes first. O(n log n).
///
/// ```
/// use planum_flips::{far_from_ri, path_to_ri};
///
/// assert!(path_to_ri(&far_from_ri(20))?.len() >= 20 * 19 / 2);
/// # Ok::<(), planum_flips::FlipsError>(())
/// ```
pub fn far_from_ri(length: u16) -> Triangulation {
    let k = f64::from(length);
    let length = u32::from(length);
    let depth = |i: f64| 4.0 * k * k - i * (2.0 * k - i);
    let points = chains(length, |i| [2.0 * i, -depth(i)], |i| [2.0 * i + 1.0, depth(i)]);
    let mut triangles = double_fan(length, true);
    // The pocket behind each chain is filled by a fan.
    for i in 2..length {
        triangles.extend([[0, i, i - 1], [length, length + i - 1, length + i]]);
    }
    assemble(points, triangles)
}

/// Two maximal RI triangulations of two chains of `length` points that are `(length - 1)²` flips
/// apart, by the argument of Hurtado, Noy and Urrutia.
///
/// They are the two double fans of the strip between the chains. The lower chain comes first.
/// O(n log n).
///
/// ```
/// use planum_flips::{distant_ri_pair, flip_distance};
///
/// let [from, to] = distant_ri_pair(8);
/// assert_eq!(flip_distance(&from, &to)?.lower_bound(), 49);
/// # Ok::<(), planum_flips::FlipsError>(())
/// ```
pub fn distant_ri_pair(length: u16) -> [Triangulation; 2] {
    let k = f64::from(length);
    let length = u32::from(length);
    let depth = |i: f64| 2.0 * k * k - i * (k - 1.0 - i);
    // The strip runs diagonally, so that the rectangle of every edge across it is empty.
    let place = |i: f64, offset: f64| [offset + i * k, offset - i * k];
    let points = chains(length, |i| place(i, -depth(i)), |i| place(i, depth(i)));
    [true, false].map(|rising| assemble(points.clone(), double_fan(length, rising)))
}

fn chains(
    length: u32,
    lower: impl Fn(f64) -> [f64; 2],
    upper: impl Fn(f64) -> [f64; 2],
) -> Vec<Point> {
    let places = (0..length).map(f64::from);
    places.clone().map(lower).chain(places.map(upper)).map(Point::from).collect()
}

/// The strip's triangles on either side of one of its long diagonals.
fn double_fan(length: u32, rising: bool) -> Vec<[u32; 3]> {
    let fans = |i: u32| {
        let [low, high] = if rising { [0, 2 * length - 1] } else { [length - 1, length] };
        [[i - 1, i, high], [length + i, length + i - 1, low]]
    };
    (1..length).flat_map(fans).collect()
}

fn assemble(points: Vec<Point>, triangles: Vec<[u32; 3]>) -> Triangulation {
    let loose_edges = if points.len() == 2 { vec![[0, 1]] } else { Vec::new() };
    with_triangles(Parts { points, loose_edges, ..Parts::default() }, triangles)
}

/// Families of point sets with no empty pentagon, from Eppstein's survey of them.
///
/// The part of such a set within a convex region has none either, nor has an affine image.
///
/// ```
/// use planum_flips::{PentagonFree, empty_pentagon};
///
/// for family in PentagonFree::ALL {
///     assert_eq!(empty_pentagon(family.points(50)?)?, None);
/// }
/// # Ok::<(), planum_flips::FlipsError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PentagonFree {
    /// A line, and a point on each side whose segment meets a point of it. It has one
    /// triangulation.
    Kite,
    /// A triangle with each side extended to a further point. It has six points and one
    /// triangulation.
    Pinwheel,
    /// Two parallel lines, which have Θ(n²) empty quadrilaterals.
    TwoLines,
    /// Three rays from one point, in no half-plane.
    ThreeRays,
    /// The sides of two wedges that point at each other.
    TwoWedges,
    /// The sides of a wedge, and a segment across the opposite wedge.
    WedgeAndSegment,
    /// The corners of a quadrilateral, and a segment between two opposite sides.
    QuadrilateralAndSegment,
    /// The integer lattice in a square, column by column.
    Lattice,
    /// The points of the integer lattice that are nearest to the origin.
    LatticeDisc,
    /// The integer lattice in a square, without every other point of its boundary.
    TrimmedLattice,
    /// Two parallel lines, and a third with a point inside each of their empty triangles.
    BlockedLines,
    /// The points (6i, 0), (4i, 2), (3i, 3) and (12i, 6) of Kára, Pór and Wood.
    FourLines,
    /// A centre and five triangles, each on the midpoints of the next. It has 16 points.
    NestedTriangles,
    /// A centre and five squares, each on the midpoints of the next. It has 21 points.
    NestedSquares,
    /// A centre and three affinely regular hexagons, each on the crossings of the short diagonals
    /// of the next. It has 19 points.
    NestedHexagons,
}

impl PentagonFree {
    /// Every family.
    pub const ALL: &[Self] = &[
        Self::Kite,
        Self::Pinwheel,
        Self::TwoLines,
        Self::ThreeRays,
        Self::TwoWedges,
        Self::WedgeAndSegment,
        Self::QuadrilateralAndSegment,
        Self::Lattice,
        Self::LatticeDisc,
        Self::TrimmedLattice,
        Self::BlockedLines,
        Self::FourLines,
        Self::NestedTriangles,
        Self::NestedSquares,
        Self::NestedHexagons,
    ];

    /// A member with `count` distinct points, or the whole of a family that has fewer. O(n log n).
    ///
    /// # Errors
    /// [`FlipsError::Input`] for more points than an input may have.
    pub fn points(self, count: usize) -> Result<Vec<Point>, FlipsError> {
        if count > MAX_POINTS {
            return Err(InputError::TooManyPoints { index: MAX_POINTS }.into());
        }
        let size = count as i64;
        let side = (size - 1).max(0).isqrt() + 1;
        let square = |side: i64| (0..side * side).map(move |i| [i / side, i % side]);
        // 0, 1, -1, 2, -2, …
        let outward = || (1..).map(|i: i64| if i % 2 == 0 { i / 2 } else { -i / 2 });
        // A row is `[y, step, shift]`, with a point wherever x is `shift` modulo `step`. They come
        // in x-order, so that every beginning is the part within a half-plane.
        let rows = |rows: &'static [[i64; 3]]| {
            (0..).flat_map(move |x: i64| {
                let here = rows.iter().filter(move |[_, step, shift]| x % step == *shift);
                here.map(move |row| [x, row[0]])
            })
        };
        let points: Box<dyn Iterator<Item = [i64; 2]>> = match self {
            Self::Kite => Box::new([[0, 1], [0, -1]].into_iter().chain(outward().map(|t| [t, 0]))),
            Self::Pinwheel => {
                Box::new([[0, 0], [1, 0], [0, 1], [-1, 0], [2, -1], [0, 2]].into_iter())
            }
            Self::TwoLines => Box::new(rows(&[[0, 1, 0], [1, 1, 0]])),
            Self::ThreeRays => Box::new((0..).flat_map(|t| [[t, 0], [0, t], [-t, -t]]).skip(2)),
            Self::TwoWedges => {
                Box::new(outward().flat_map(|t| [[t, 1 + t.abs()], [t, -1 - t.abs()]]))
            }
            Self::WedgeAndSegment => {
                Box::new(outward().flat_map(|t| [[t, t.abs()], [t, -1 - size / 4]]))
            }
            Self::QuadrilateralAndSegment => {
                let reach = (size / 2 - 2).max(1);
                let corners = [[1, 1], [-1, 1], [-1, -1], [1, -1]].map(|c| c.map(|v| v * reach));
                Box::new(corners.into_iter().chain(outward().map(|t| [t, 0])))
            }
            Self::Lattice => Box::new(square(side)),
            Self::LatticeDisc => {
                let radius = side * 3 / 5 + 2;
                let mut all: Vec<_> = square(2 * radius).map(|p| p.map(|v| v - radius)).collect();
                all.sort_by_key(|[x, y]| x * x + y * y);
                Box::new(all.into_iter())
            }
            Self::TrimmedLattice => Box::new(
                square(side + 1)
                    .filter(|[x, y]| (x % side != 0 && y % side != 0) || (x + y) % 2 == 0),
            ),
            Self::BlockedLines => Box::new(rows(&[[0, 4, 0], [1, 2, 1], [2, 4, 0]])),
            Self::FourLines => Box::new(rows(&[[0, 6, 0], [2, 4, 0], [3, 3, 0], [6, 12, 0]])),
            Self::NestedTriangles => nested(&[[1, 0], [0, 1], [-1, -1]], 5, |a, _| -2 * a),
            Self::NestedSquares => nested(&[[1, 0], [0, 1], [-1, 0], [0, -1]], 5, |a, b| a + b),
            Self::NestedHexagons => {
                nested(&[[1, 0], [1, 1], [0, 1], [-1, 0], [-1, -1], [0, -1]], 3, |a, b| a + b)
            }
        };
        Ok(points.take(count).map(|[x, y]| Point::new(x as f64, y as f64)).collect())
    }
}

/// The origin and rings around it, where `grow` takes two neighbours to a corner of the next ring.
/// One ring more than our callers ask for would make an empty pentagon.
fn nested(
    first: &[[i64; 2]],
    rings: usize,
    grow: fn(i64, i64) -> i64,
) -> Box<dyn Iterator<Item = [i64; 2]>> {
    let all = std::iter::successors(Some(first.to_vec()), move |ring| {
        let sides = ring.iter().zip(ring.iter().cycle().skip(1));
        Some(sides.map(|(a, b)| [grow(a[0], b[0]), grow(a[1], b[1])]).collect())
    });
    Box::new([[0, 0]].into_iter().chain(all.take(rings).flatten()))
}
