//! Where a line crosses a bisector, correctly rounded and mostly without exact numbers.

use crate::Point;
use crate::twice::{TWICE_ROUNDOFF, Twice, UNDERFLOW, is_moderate};

/// The point of the line from `start` to `goal` that is as far from `near` as from `far`, with each
/// coordinate rounded to the nearest float. `None` unless an error bound proves the rounding.
///
/// It is start + t (goal - start), where t is n · ((near - start) + (far - start)) over
/// 2 n · (goal - start), and n is far - near.
pub(super) fn bisector_crossing(
    [near, far]: [Point; 2],
    [start, goal]: [Point; 2],
) -> Option<Point> {
    let [normal, way, to_near, to_far] = [[near, far], [start, goal], [start, near], [start, far]]
        .map(|[from, to]| Twice::offset(from, to));
    let dot = |[x, y]: [Twice; 2]| normal[0] * x + normal[1] * y;
    let size_of_dot =
        |[x, y]: [Twice; 2]| (normal[0].high * x.high).abs() + (normal[1].high * y.high).abs();

    let numerator = dot([0, 1].map(|axis| to_near[axis] + to_far[axis]));
    let denominator = dot(way).doubled();
    let numerator_size = size_of_dot(to_near) + size_of_dot(to_far);
    let denominator_size = 2.0 * size_of_dot(way);
    let divisor = denominator.high.abs();
    if !is_moderate(divisor) || divisor < f64::EPSILON * denominator_size {
        return None;
    }
    // Each dot product is right to half the roundoff of its size. The quotient and the product
    // below add half a roundoff of t, and the other half covers the rounding of this bound.
    let t = numerator.over(denominator);
    let sizes = numerator_size + 2.0 * t.high.abs() * denominator_size;
    let error = (TWICE_ROUNDOFF * sizes + UNDERFLOW * (1.0 + t.high.abs())) / divisor + UNDERFLOW;
    let coordinate = |start: f64, step: Twice| {
        if step.high == 0.0 {
            return Some(start);
        }
        (t * step).rounded_sum(start, error * step.high.abs() + UNDERFLOW)
    };
    Some(Point::new(coordinate(start.x, way[0])?, coordinate(start.y, way[1])?))
}

#[cfg(test)]
mod tests {
    use crate::Point;
    use crate::voronoi::wall::Wall;
    use planum_testkit::points;
    use planum_testkit::strategies::{awkward_points, config};
    use proptest::prelude::*;

    /// Whether the fast way answers, after checking that it is right.
    fn answers(four: &[[f64; 2]]) -> bool {
        let [a, b, c, d] = [0, 1, 2, 3].map(|i| Point::from(four[i]));
        let Some(fast) = super::bisector_crossing([a, b], [c, d]) else { return false };
        let bisector = Wall::Bisector { sites: [0, 1], flanks: [a, b] };
        assert_eq!(fast, bisector.exact_corner(Wall::Side([c, d])).unwrap().rounded());
        true
    }

    #[test]
    fn ordinary_crossings_need_no_exact_numbers() {
        assert!(points::uniform(2000, 1).chunks(4).all(answers));
    }

    proptest! {
        #![proptest_config(config(2000))]

        #[test]
        fn an_answer_is_the_exact_point_rounded(four in awkward_points(4..5)) {
            prop_assume!(four.len() == 4);
            answers(&four);
        }
    }
}
