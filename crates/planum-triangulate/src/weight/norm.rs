//! Norms of the edge lengths.

use planum_dcel::Triangulation;
use planum_dcel::low_level::sum;

/// Why [`edge_norm`] refused its exponent.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum NormError {
    /// The exponent is below 1, or NaN.
    #[error("the exponent of a norm is from 1 to infinity, not {q}")]
    Exponent {
        /// The exponent as given.
        q: f64,
    },
}

/// The q-norm of the edge lengths: the q-th root of the sum of their q-th powers. O(n).
///
/// For q = 1 it is the weight, and for `f64::INFINITY` the longest edge. Without edges it is zero.
/// No power overflows on the way; the result is infinite only when it is itself beyond `f64`.
///
/// # Errors
/// [`NormError`] when `q` is below 1 or NaN.
///
/// ```
/// use planum_triangulate::{edge_norm, greedy};
///
/// let mesh = greedy([[0, 0], [4, 0], [0, 3]])?;
/// assert_eq!(edge_norm(&mesh, 1.0)?, 12.0);
/// assert!((edge_norm(&mesh, 2.0)? - 50f64.sqrt()).abs() < 1e-12);
/// assert_eq!(edge_norm(&mesh, f64::INFINITY)?, 5.0);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn edge_norm(mesh: &Triangulation, q: f64) -> Result<f64, NormError> {
    if q.is_nan() || q < 1.0 {
        return Err(NormError::Exponent { q });
    }
    if q == 1.0 {
        return Ok(mesh.weight());
    }
    let points = mesh.points();
    let lengths = mesh.edges().map(|[a, b]| points[a as usize].distance(points[b as usize]));
    let longest = lengths.clone().fold(0.0, f64::max);
    if q.is_infinite() || longest.is_infinite() {
        return Ok(longest);
    }
    Ok(longest * sum(lengths.map(|length| (length / longest).powf(q))).powf(q.recip()))
}
