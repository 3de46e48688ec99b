//! A change of units that keeps lengths and their sums clear of overflow and underflow.

use planum_dcel::Triangulation;
use planum_dcel::low_level::sum;
use planum_predicates::Point;
use planum_predicates::low_level::power_of_two;

/// Below 2 to this power, any number of lengths can be added up.
const CEILING: i32 = 960;
/// The exponent of the least normal float.
const LEAST_NORMAL: i32 = f64::MIN_EXP - 1;

/// Two powers of two: one that loses no bit of any coordinate, and one for measuring.
///
/// They differ only when the input spans nearly the whole range of `f64`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Scale {
    lossless: i32,
    measuring: i32,
}

impl Scale {
    /// Brings typical coordinates near 1, as far as the extreme ones allow.
    pub(crate) fn of(points: &[Point]) -> Self {
        let mut least = 1023;
        let mut greatest = -1074;
        let mut total = 0;
        let mut count = 0;
        for value in points.iter().flat_map(|point| [point.x, point.y]).filter(|v| *v != 0.0) {
            let exponent = exponent(value);
            least = least.min(exponent);
            greatest = greatest.max(exponent);
            total += i64::from(exponent);
            count += 1;
        }
        let typical = (total / count.max(1)) as i32;
        let most_without_overflow = CEILING - greatest;
        // Scaling up loses no bit, and neither does scaling down while the result stays normal.
        let least_without_loss = (LEAST_NORMAL - least).min(0);
        let lossless = (-typical).min(most_without_overflow).max(least_without_loss);
        Self { lossless, measuring: lossless.min(most_without_overflow) }
    }

    /// The point for predicates: the input's geometry exactly.
    pub(crate) fn exact(self, point: Point) -> Point {
        Point::new(shifted(point.x, self.lossless), shifted(point.y, self.lossless))
    }

    /// The point for lengths. Each coordinate is off by less than the least subnormal.
    pub(crate) fn measured(self, point: Point) -> Point {
        Point::new(shifted(point.x, self.measuring), shifted(point.y, self.measuring))
    }

    /// Whether [`exact`](Self::exact) and [`measured`](Self::measured) agree.
    pub(crate) fn is_lossless(self) -> bool {
        self.lossless == self.measuring
    }

    /// A lower bound on a length between [`exact`](Self::exact) points, in measured units.
    pub(crate) fn exact_bound_to_measured(self, bound: f64) -> f64 {
        shifted_down(bound, self.measuring - self.lossless)
    }

    /// A measured length in the units of the input.
    pub(crate) fn to_input(self, length: f64) -> f64 {
        shifted(length, -self.measuring)
    }

    /// A sum of lengths of the input in measured units, unless it has overflowed or lost digits.
    pub(crate) fn to_measured(self, total: f64) -> Option<f64> {
        (1e-200..1e200).contains(&total).then(|| shifted(total, self.measuring))
    }

    /// A measured lower bound in the units of the input, where it is still one.
    pub(crate) fn bound_to_input(self, bound: f64) -> f64 {
        shifted_down(bound, -self.measuring)
    }

    /// The measured length of each edge.
    pub(crate) fn lengths(self, mesh: &Triangulation) -> impl Iterator<Item = f64> + Clone {
        let at = move |vertex: u32| self.measured(mesh.points()[vertex as usize]);
        mesh.edges().map(move |[a, b]| at(a).distance(at(b)))
    }

    /// The measured weight.
    pub(crate) fn weight(self, mesh: &Triangulation) -> f64 {
        sum(self.lengths(mesh))
    }
}

/// The floor of the binary logarithm of a value that is not zero.
fn exponent(value: f64) -> i32 {
    let bits = value.abs().to_bits();
    if value.is_normal() { (bits >> 52) as i32 - 1023 } else { bits.ilog2() as i32 - 1074 }
}

/// `value` times 2^`shift`, in two steps since the factor itself may be beyond `f64`.
fn shifted(value: f64, shift: i32) -> f64 {
    value * power_of_two(shift / 2) * power_of_two(shift - shift / 2)
}

/// [`shifted`] for a value that is not negative, rounded toward zero.
fn shifted_down(value: f64, shift: i32) -> f64 {
    let nearest = shifted(value, shift).min(f64::MAX);
    // Only a subnormal result is rounded, and shifting that back is exact.
    if shifted(nearest, -shift) > value { nearest.next_down() } else { nearest }
}
