//! Which pairs of points may be joined at a level. Exact at any spread.

use planum_dcel::Point;
use planum_predicates::number::Dyadic;

/// Its cells are smaller than any distance between floats.
pub(super) const LOWEST_LEVEL: i16 = -680;
/// Its cells are larger than any distance between floats.
pub(super) const HIGHEST_LEVEL: i16 = 650;

/// Far above the rounding error of a few operations on numbers below 10.
const ROUNDING: f64 = 1e-12;
/// Beyond so many cells from the origin, a float tells nothing of its place in its cell.
const REMOTE: f64 = (1u64 << 48) as f64;

/// The pairs that level i admits, with a unit of γ·3^i.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Rule {
    /// Those in equal or touching cells of the grid with that side.
    Cells,
    /// Those no farther apart than the unit.
    Discs,
}

impl Rule {
    /// The longest admitted distance, in units.
    fn reach(self) -> f64 {
        if self == Self::Cells { 8f64.sqrt() } else { 1.0 }
    }

    /// A level no later than the first that admits a pair at this distance.
    pub(super) fn earliest_level(self, gamma: f64, distance: f64) -> i16 {
        let slack = if distance.is_subnormal() { 0.5 } else { 1e-6 };
        let logarithm = distance.min(f64::MAX).ln() - (gamma * self.reach()).ln() - slack;
        ((logarithm / 3f64.ln()).ceil() as i16).max(LOWEST_LEVEL)
    }
}

/// γ·3^`level`, as a numerator and a denominator.
pub(crate) fn unit(gamma: f64, level: i16) -> [Dyadic; 2] {
    let three = &Dyadic::from(3.0);
    let power = (0..level.abs()).fold(Dyadic::from(1.0), |power, _| power * three);
    let gamma = Dyadic::from(gamma);
    if level < 0 { [gamma, power] } else { [gamma * power, Dyadic::from(1.0)] }
}

pub(super) struct Scale {
    rule: Rule,
    unit: [Dyadic; 2],
    /// Powers of two that keep the extreme levels clear of overflow and of underflow.
    shrink: f64,
    grow: f64,
    per_unit: f64,
}

impl Scale {
    pub(super) fn new(rule: Rule, gamma: f64, level: i16) -> Self {
        let large = f64::from_bits((1023 + 600) << 52);
        let shrink = if level > 400 { 1.0 / large } else { 1.0 };
        let grow = if level < -400 { large } else { 1.0 };
        let unit = unit(gamma, level);
        let per_unit = unit[1].rounded_quotient(&(&unit[0] * Dyadic::from(shrink * grow)));
        Self { rule, unit, shrink, grow, per_unit }
    }

    /// The vector between two points, in units.
    #[inline]
    pub(super) fn offset(&self, from: Point, to: Point) -> [f64; 2] {
        [self.span(from.x, to.x), self.span(from.y, to.y)]
    }

    #[inline]
    fn span(&self, from: f64, to: f64) -> f64 {
        (to * self.shrink - from * self.shrink) * self.grow * self.per_unit
    }

    /// The squared distance, in units.
    #[inline]
    pub(super) fn square(&self, from: Point, to: Point) -> f64 {
        let [x, y] = self.offset(from, to);
        x * x + y * y
    }

    /// The column or row of a coordinate less than 2⁶² cells from the origin.
    #[inline]
    fn cell(&self, coordinate: f64) -> i64 {
        let estimate = self.span(0.0, coordinate);
        if estimate.abs() < 0.5 {
            return -i64::from(coordinate < 0.0);
        }
        let floor = |value: f64| value as i64 - i64::from(value < 0.0);
        let [low, high] =
            [1.0 - 4.0 * f64::EPSILON, 1.0 + 4.0 * f64::EPSILON].map(|f| estimate * f);
        if floor(low) == floor(high) { floor(low) } else { self.exact_cell(coordinate, estimate) }
    }

    #[cold]
    fn exact_cell(&self, coordinate: f64, estimate: f64) -> i64 {
        let [side, denominator] = &self.unit;
        let mut cell = estimate.floor() as i64;
        let mut rest =
            Dyadic::from(coordinate) * denominator - Dyadic::from(estimate.floor()) * side;
        while rest.sign().is_lt() {
            (cell, rest) = (cell - 1, rest + side);
        }
        while (&rest - side).sign().is_ge() {
            (cell, rest) = (cell + 1, rest - side);
        }
        cell
    }

    /// The surroundings of a point.
    #[inline]
    pub(super) fn window(&self, centre: Point) -> Window<'_> {
        let axis = |coordinate: f64| {
            let estimate = self.span(0.0, coordinate);
            if self.rule == Rule::Discs {
                [0.0, ROUNDING]
            } else if estimate.abs() < REMOTE {
                let middle = self.cell(coordinate) as f64 - estimate + 0.5;
                [middle, 4.0 * f64::EPSILON * estimate.abs() + ROUNDING]
            } else {
                [0.0, 0.5 + ROUNDING]
            }
        };
        let ([x, x_doubt], [y, y_doubt]) = (axis(centre.x), axis(centre.y));
        let half = if self.rule == Rule::Cells { 1.5 } else { 1.0 };
        let extent = [half + x_doubt, half + y_doubt];
        let farthest = match self.rule {
            Rule::Cells => (x.abs() + extent[0]).powi(2) + (y.abs() + extent[1]).powi(2),
            Rule::Discs => 1.0 + ROUNDING,
        };
        Window { scale: self, centre, middle: [x, y], doubt: [x_doubt, y_doubt], extent, farthest }
    }
}

/// The ways in which a point is surely outside a window, a bit for each.
pub(super) type Outside = u8;
pub(super) const LEFT_OR_BELOW: Outside = 0b0011;
pub(super) const RIGHT_OR_ABOVE: Outside = 0b1100;
/// Farther from the centre than any point of the window.
const TOO_FAR: Outside = 0b1_0000;

/// The places that one point may be joined to: its 3 × 3 cells, or its disc.
pub(super) struct Window<'a> {
    scale: &'a Scale,
    pub(super) centre: Point,
    /// The offset from the centre to the middle of its cell, and a bound on the error in that.
    middle: [f64; 2],
    doubt: [f64; 2],
    /// Upper bounds on half the window's size, and on the squared distance to any point of it.
    extent: [f64; 2],
    farthest: f64,
}

impl Window<'_> {
    #[inline]
    pub(super) fn outside(&self, point: Point) -> Outside {
        let [x, y] = self.scale.offset(self.centre, point);
        let (across, up) = (x - self.middle[0], y - self.middle[1]);
        u8::from(across < -self.extent[0])
            | u8::from(up < -self.extent[1]) << 1
            | u8::from(across > self.extent[0]) << 2
            | u8::from(up > self.extent[1]) << 3
            | (u8::from(x * x + y * y > self.farthest) * TOO_FAR)
    }

    /// Whether the level admits the pair of the centre and this point.
    #[inline]
    pub(super) fn contains(&self, point: Point) -> bool {
        if self.scale.rule == Rule::Cells {
            return self.within_cells(point, 1);
        }
        let square = self.scale.square(self.centre, point);
        if (square - 1.0).abs() > ROUNDING {
            return square < 1.0;
        }
        let ([x, y], [radius, denominator]) =
            (&Dyadic::offset(self.centre, point), &self.scale.unit);
        ((x * x + y * y) * denominator * denominator - radius * radius).sign().is_le()
    }

    /// Whether a point is very near the centre, and in its cell if there are cells. A pair from
    /// the centre can then be shortened by moving that end to the point, and still be admitted.
    #[inline]
    pub(super) fn is_twin(&self, point: Point) -> bool {
        self.scale.square(self.centre, point) < 1.0 / 64.0
            && (self.scale.rule == Rule::Discs || self.within_cells(point, 0))
    }

    #[inline]
    fn within_cells(&self, point: Point, cells: i64) -> bool {
        let [x, y] = self.scale.offset(self.centre, point);
        let half = cells as f64 + 0.5;
        let excess = [(x - self.middle[0]).abs() - half, (y - self.middle[1]).abs() - half];
        if (excess[0].abs() > self.doubt[0]) & (excess[1].abs() > self.doubt[1]) {
            return (excess[0] < 0.0) & (excess[1] < 0.0);
        }
        // Unequal floats a few cells apart are less than 2⁵⁶ cells from the origin.
        let near = |axis: usize, own: f64, other: f64| {
            own == other
                || (excess[axis] <= self.doubt[axis]
                    && (self.scale.cell(own) - self.scale.cell(other)).abs() <= cells)
        };
        near(0, self.centre.x, point.x) && near(1, self.centre.y, point.y)
    }
}
