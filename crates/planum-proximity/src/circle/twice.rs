//! Numbers of twice the precision of a float (Dekker, 1971).

use std::ops::{Add, Mul, Sub};

/// 2²⁷ + 1, which splits a float into two halves whose products are exact (Veltkamp).
const SPLITTER: f64 = 134_217_729.0;

/// The unevaluated sum of two floats. Barring overflow and underflow, a sum is right to 2⁻¹⁰³ of
/// its terms, and a product or quotient to 2⁻¹⁰² of itself.
#[derive(Clone, Copy, Debug)]
pub(super) struct Twice {
    pub(super) high: f64,
    pub(super) low: f64,
}

impl Twice {
    /// The exact sum (Knuth's two-sum).
    #[inline]
    pub(super) fn sum(a: f64, b: f64) -> Self {
        let high = a + b;
        let taken = high - a;
        Self { high, low: (a - (high - taken)) + (b - taken) }
    }

    /// The exact product.
    #[inline]
    pub(super) fn product(a: f64, b: f64) -> Self {
        let halves = |value: f64| {
            let spread = value * SPLITTER;
            let upper = spread - (spread - value);
            (upper, value - upper)
        };
        let high = a * b;
        let (a1, a0) = halves(a);
        let (b1, b0) = halves(b);
        Self { high, low: ((a1 * b1 - high) + a1 * b0 + a0 * b1) + a0 * b0 }
    }

    #[inline]
    pub(super) fn over(self, divisor: Self) -> Self {
        let high = self.high / divisor.high;
        let rest = self - divisor * Self { high, low: 0.0 };
        Self::sum(high, rest.high / divisor.high)
    }
}

impl Add for Twice {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        let Self { high, low } = Self::sum(self.high, other.high);
        Self::sum(high, low + (self.low + other.low))
    }
}

impl Sub for Twice {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        self.add(Self { high: -other.high, low: -other.low })
    }
}

impl Mul for Twice {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        let Self { high, low } = Self::product(self.high, other.high);
        Self::sum(high, low + (self.high * other.low + self.low * other.high))
    }
}
