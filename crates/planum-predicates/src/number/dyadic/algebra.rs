//! What polynomial algebra needs beyond a ring. For Planum's own crates.

use super::{Big, Dyadic, Small, bits};

#[doc(hidden)]
impl Dyadic {
    /// 2 to any power.
    pub fn power_of_two(exponent: i64) -> Self {
        Self { mantissa: Small(1), exponent }
    }

    /// The `e` with 2^(e - 1) ≤ |self| < 2^e, or `None` for zero.
    pub fn binary_magnitude(&self) -> Option<i64> {
        let length = match &self.mantissa {
            Small(value) => bits(*value),
            Big(value) => value.bits() as i64,
        };
        (length > 0).then_some(length + self.exponent)
    }

    /// `self / divisor`, which the caller knows to be dyadic. Zero for a zero divisor.
    pub fn exact_quotient(&self, divisor: &Self) -> Self {
        let whole = divisor.aligned(divisor.exponent);
        let Some(zeros) = whole.trailing_zeros() else { return Self::from(0.0) };
        let quotient = &*self.aligned(self.exponent) / (&*whole >> zeros);
        // Zeros left in the mantissa would multiply along a chain of products and quotients.
        let spare = quotient.trailing_zeros().unwrap_or(0);
        let odd = quotient >> spare;
        let mantissa = i64::try_from(&odd).map_or(Big(odd), |small| Small(small.into()));
        Self { mantissa, exponent: self.exponent - divisor.exponent - zeros as i64 + spare as i64 }
    }
}
