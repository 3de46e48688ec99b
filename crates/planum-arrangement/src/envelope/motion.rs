//! Nearest neighbours among moving points, as lower envelopes of squared distances.

use super::{check_curve, collect_curves};
use crate::algebra::Polynomial;
use crate::{EnvelopeError, PolynomialEnvelope, ToPoint};
use std::borrow::Borrow;

/// The path of a point whose coordinates are polynomials in time.
///
/// ```
/// use planum_arrangement::Trajectory;
///
/// assert_eq!(Trajectory::linear([1, 2], [3, 4]), Trajectory::new([1.0, 3.0], [2.0, 4.0]));
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Trajectory {
    x: Vec<f64>,
    y: Vec<f64>,
}

impl Trajectory {
    /// The path with these coefficients of x(t) and y(t), the constant terms first.
    pub fn new(x: impl IntoIterator<Item = f64>, y: impl IntoIterator<Item = f64>) -> Self {
        Self { x: x.into_iter().collect(), y: y.into_iter().collect() }
    }

    /// The path through `position` at time 0 with a constant velocity.
    pub fn linear(position: impl ToPoint, velocity: impl ToPoint) -> Self {
        let position = position.to_point();
        let velocity = velocity.to_point();
        Self::new([position.x, velocity.x], [position.y, velocity.y])
    }
}

type Path = [Polynomial; 2];

fn exact(
    trajectories: impl IntoIterator<Item: Borrow<Trajectory>>,
) -> Result<Vec<Path>, EnvelopeError> {
    let convert = |(index, Trajectory { x, y }): (usize, &Trajectory)| {
        check_curve(index, x).and(check_curve(index, y))?;
        Ok([Polynomial::from_floats(x), Polynomial::from_floats(y)])
    };
    collect_curves(trajectories)?.iter().map(Borrow::borrow).enumerate().map(convert).collect()
}

fn squared_distance(paths: &[Path], pair: [u32; 2]) -> Polynomial {
    let [a, b] = pair.map(|index| &paths[index as usize]);
    Polynomial::sum_of_squares(&[a[0].minus(&b[0]), a[1].minus(&b[1])])
}

/// Which other point is nearest to the point with index `centre`, for all time.
///
/// Points may meet. Of those that stay equally near, the first is named. For paths of degree d the
/// cost is that of [`PolynomialEnvelope::lower`] on n − 1 polynomials of degree 2d.
///
/// # Errors
/// [`EnvelopeError`] for a coefficient that is not finite, or a centre beyond the input.
///
/// ```
/// use planum_arrangement::{Trajectory, nearest_neighbour_timeline};
///
/// let [traveller, near, far] = [([0, 0], [1, 0]), ([0, 1], [0, 0]), ([5, 1], [0, 0])]
///     .map(|(position, velocity)| Trajectory::linear(position, velocity));
/// let timeline = nearest_neighbour_timeline([traveller, near, far], 0)?;
/// assert_eq!(timeline.labels(), [1, 2]);
/// assert_eq!(timeline.breakpoints()[0], 2.5);
/// # Ok::<(), planum_arrangement::EnvelopeError>(())
/// ```
pub fn nearest_neighbour_timeline(
    trajectories: impl IntoIterator<Item: Borrow<Trajectory>>,
    centre: u32,
) -> Result<PolynomialEnvelope, EnvelopeError> {
    let paths = exact(trajectories)?;
    if centre as usize >= paths.len() {
        return Err(EnvelopeError::UnknownTrajectory(centre));
    }
    let others = (0..paths.len() as u32).filter(|&other| other != centre);
    Ok(PolynomialEnvelope::lowest(
        others.map(|other| (other, squared_distance(&paths, [centre, other]))),
    ))
}

/// Which two points are closest, as `[low, high]`, for all time.
///
/// Of pairs that stay equally close, the least is named. The cost is that of
/// [`PolynomialEnvelope::lower`] on n(n − 1)/2 polynomials, which are not all held at once.
///
/// # Errors
/// [`EnvelopeError`] for a coefficient that is not finite.
///
/// ```
/// use planum_arrangement::{Trajectory, closest_pair_timeline};
///
/// let posts = [[0, 0], [2, 0]].map(|position| Trajectory::linear(position, [0, 0]));
/// let ball = Trajectory::new([0.0], [1.0, 0.0, 1.0]);
/// let timeline = closest_pair_timeline(posts.iter().chain([&ball]))?;
/// assert_eq!(timeline.labels(), [[0, 1], [0, 2], [0, 1]]);
/// assert_eq!(timeline.label_at(0.5), Some([0, 2]));
/// # Ok::<(), planum_arrangement::EnvelopeError>(())
/// ```
pub fn closest_pair_timeline(
    trajectories: impl IntoIterator<Item: Borrow<Trajectory>>,
) -> Result<PolynomialEnvelope<[u32; 2]>, EnvelopeError> {
    let paths = exact(trajectories)?;
    let count = paths.len() as u32;
    let pairs = (0..count).flat_map(|low| (low + 1..count).map(move |high| [low, high]));
    Ok(PolynomialEnvelope::lowest(pairs.map(|pair| (pair, squared_distance(&paths, pair)))))
}
