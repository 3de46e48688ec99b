use planum_arrangement::{ExactPoint, Line, Rational};
use planum_testkit::Xy;
use planum_testkit::exact::{BigInt, BigRational, rational};
use planum_testkit::strategies::awkward_points;
use proptest::prelude::*;
use std::cmp::Ordering;

pub(crate) type Spot = [BigRational; 2];

pub(crate) fn whole(value: i64) -> BigRational {
    BigInt::from(value).into()
}

pub(crate) fn fraction(value: &Rational) -> BigRational {
    value.to_string().parse().unwrap()
}

pub(crate) fn spot(point: &ExactPoint) -> Spot {
    [fraction(&point.x()), fraction(&point.y())]
}

/// A line by its equation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Equation {
    Sloped(BigRational, BigRational),
    Vertical(BigRational),
}
use Equation::{Sloped, Vertical};

impl Equation {
    pub(crate) fn through(a: Xy, b: Xy) -> Self {
        let ([ax, ay], [bx, by]) = (a.map(rational), b.map(rational));
        if ax == bx {
            return Vertical(ax);
        }
        let slope = (by - &ay) / (bx - &ax);
        Sloped(slope.clone(), ay - slope * ax)
    }

    pub(crate) fn height(&self, x: &BigRational) -> Option<BigRational> {
        let Sloped(slope, intercept) = self else { return None };
        Some(slope * x + intercept)
    }

    pub(crate) fn side(&self, [x, y]: &Spot) -> Ordering {
        match self {
            Sloped(slope, intercept) => y.cmp(&(slope * x + intercept)),
            Vertical(own) => own.cmp(x),
        }
    }

    pub(crate) fn crossing(&self, other: &Self) -> Option<Spot> {
        let (x, line) = match (self, other) {
            (Vertical(x), line) | (line, Vertical(x)) => (x.clone(), line),
            (Sloped(m, _), Sloped(n, _)) if m == n => return None,
            (Sloped(m, b), Sloped(n, c)) => ((c - b) / (m - n), self),
        };
        line.height(&x).map(|y| [x, y])
    }

    /// A point inside each edge that the other lines cut this one into, in x-order.
    pub(crate) fn samples(&self, others: &[Self]) -> Vec<Spot> {
        let axis = usize::from(matches!(self, Vertical(_)));
        let cuts = others.iter().filter_map(|other| self.crossing(other));
        let at = |t: BigRational| match self {
            Vertical(x) => [x.clone(), t],
            Sloped(slope, intercept) => [t.clone(), slope * t + intercept],
        };
        gaps(cuts.map(|cut| cut[axis].clone()).collect()).into_iter().map(at).collect()
    }
}

/// A number before, between and after the distinct cuts.
pub(crate) fn gaps(mut cuts: Vec<BigRational>) -> Vec<BigRational> {
    cuts.sort();
    cuts.dedup();
    let Some(last) = cuts.last() else { return vec![whole(0)] };
    let inner = cuts.windows(2).map(|pair| (&pair[0] + &pair[1]) / whole(2));
    [&cuts[0] - whole(1)].into_iter().chain(inner).chain([last + whole(1)]).collect()
}

/// Awkward points, of which those with long fractions are few, since rationals crawl on them.
pub(crate) fn points(most: usize) -> impl Strategy<Value = Vec<Xy>> {
    awkward_points(0..most).prop_map(|mut points| {
        if points.iter().flatten().any(|v| *v != 0.0 && !(1e-20..1e20).contains(&v.abs())) {
            points.truncate(6);
        }
        points
    })
}

/// Lines in both forms, many of them parallel, vertical, equal or concurrent, and their points.
pub(crate) fn lines(most: usize) -> impl Strategy<Value = (Vec<Line>, Vec<Equation>, Vec<Xy>)> {
    (points(most), 0..4usize).prop_map(|(points, mix)| {
        let line = |(i, &a): (usize, &Xy)| {
            let b = points[(i * mix + 1) % points.len()];
            match Line::through(a, b) {
                Ok(line) if mix % 2 == 1 || (mix == 2 && i % 2 == 0) => {
                    (line, Equation::through(a, b))
                }
                _ => (Line::new(a[0], a[1]).unwrap(), Sloped(rational(a[0]), rational(a[1]))),
            }
        };
        let (lines, equations) = points.iter().enumerate().map(line).unzip();
        (lines, equations, points)
    })
}
