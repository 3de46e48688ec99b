use super::{Samples, sibson};
use crate::triangles::as_delaunay;
use crate::{ProximityError, ToPoint, Triangulation};

/// Sibson's natural-neighbour interpolation: each sample weighs as much as a new Voronoi cell at
/// the point would take from the sample's cell.
///
/// The function is defined on the convex hull, is smooth inside it except at the samples, and
/// reproduces linear functions. It does not depend on how Delaunay ties are broken. On the hull's
/// boundary, and between collinear points, it is linear. The weights are right to about 10⁻¹⁰:
/// where floats would lose more they are computed in twice the precision, or exactly. Of equal
/// points, the value of the first is used.
///
/// ```
/// use planum_proximity::NaturalNeighbourInterpolator;
///
/// let square = [[0, 0], [2, 0], [2, 2], [0, 2]];
/// let rain = NaturalNeighbourInterpolator::new(square, &[0.0, 0.0, 8.0, 0.0])?;
/// assert_eq!(rain.at([1, 1]), Some(2.0));
/// assert_eq!(rain.at_each([[2, 1], [3, 1]]).collect::<Vec<_>>(), [Some(4.0), None]);
/// # Ok::<(), planum_proximity::ProximityError>(())
/// ```
#[derive(Clone, Debug)]
pub struct NaturalNeighbourInterpolator(Samples);

impl NaturalNeighbourInterpolator {
    /// Interpolates `values[i]` at point i. O(n log n).
    ///
    /// # Errors
    /// [`ProximityError`] for a point or value that is not finite, too many points, or a number of
    /// values that differs from theirs.
    pub fn new(
        points: impl IntoIterator<Item: ToPoint>,
        values: &[f64],
    ) -> Result<Self, ProximityError> {
        Samples::new(points, values).map(Self)
    }

    /// [`new`](Self::new) on the points of a triangulation, which is copied when it is Delaunay.
    ///
    /// # Errors
    /// [`ProximityError::Value`] unless there is one finite value for each input point.
    pub fn of(mesh: &Triangulation, values: &[f64]) -> Result<Self, ProximityError> {
        Samples::of(as_delaunay(mesh).into_owned(), values).map(Self)
    }

    /// The value at a point, or `None` outside the hull. O(log n) expected, and O(1) for each of its
    /// natural neighbours. Between sampled lines, those can be thousands.
    ///
    /// Exact weights cost more. They are needed for cells wider than 10⁵⁰ or narrower than 10⁻⁵⁰, and
    /// for a point within a few floats of the hull.
    pub fn at(&self, point: impl ToPoint) -> Option<f64> {
        self.0.at(point.to_point(), sibson::weigh)
    }

    /// [`at`](Self::at) for many points, faster when each is near the last.
    pub fn at_each(
        &self,
        points: impl IntoIterator<Item: ToPoint>,
    ) -> impl Iterator<Item = Option<f64>> {
        self.0.at_each(points, sibson::weigh)
    }

    /// The natural neighbours of a point as input indices, with positive weights that add up to 1.
    /// There are none outside the hull.
    pub fn weights(&self, point: impl ToPoint) -> Vec<(u32, f64)> {
        self.0.weights(point.to_point(), sibson::weigh)
    }
}
