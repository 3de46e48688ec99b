use planum_predicates::number::Dyadic;
use std::borrow::Cow;
use std::cmp::Ordering;

/// Exact coefficients from the constant term up. The last one is not zero.
#[derive(Clone, Debug, Default)]
pub(crate) struct Polynomial(Vec<Dyadic>);

fn absolute(value: &Dyadic) -> Dyadic {
    if value.sign().is_lt() { -value } else { value.clone() }
}

fn power(base: &Dyadic, exponent: usize) -> Dyadic {
    (0..exponent).fold(Dyadic::from(1.0), |product, _| product * base)
}

impl Polynomial {
    fn new(mut coefficients: Vec<Dyadic>) -> Self {
        while coefficients.pop_if(|last| last.sign().is_eq()).is_some() {}
        Self(coefficients)
    }

    pub(crate) fn from_floats(coefficients: &[f64]) -> Self {
        Self::new(coefficients.iter().map(|&value| value.into()).collect())
    }

    pub(super) fn coefficients(&self) -> &[Dyadic] {
        &self.0
    }

    pub(super) fn is_constant(&self) -> bool {
        self.0.len() < 2
    }

    pub(crate) fn negated(&self) -> Self {
        Self(self.0.iter().map(|coefficient| -coefficient).collect())
    }

    pub(crate) fn minus(&self, other: &Self) -> Self {
        let mut difference = self.0.clone();
        difference.resize(self.0.len().max(other.0.len()), 0.0.into());
        for (own, theirs) in difference.iter_mut().zip(&other.0) {
            *own = &*own - theirs;
        }
        Self::new(difference)
    }

    pub(crate) fn sum_of_squares(terms: &[Self]) -> Self {
        let longest = terms.iter().map(|term| term.0.len()).max().unwrap_or(0);
        let mut sum = vec![Dyadic::from(0.0); 2 * longest];
        for Self(term) in terms {
            for (i, a) in term.iter().enumerate() {
                for (total, b) in sum[i..].iter_mut().zip(term) {
                    *total = &*total + a * b;
                }
            }
        }
        Self::new(sum)
    }

    pub(super) fn derivative(&self) -> Self {
        let terms = self.0.iter().enumerate().skip(1);
        Self(terms.map(|(degree, value)| value * Dyadic::from(degree as f64)).collect())
    }

    pub(super) fn sign_at(&self, x: &Dyadic) -> Ordering {
        self.0.iter().rev().fold(Dyadic::from(0.0), |sum, value| sum * x + value).sign()
    }

    /// The sign just right of `x`: that of the first derivative that is not zero there.
    pub(super) fn sign_after(&self, x: &Dyadic) -> Ordering {
        let mut sign = self.sign_at(x);
        let mut derived = Cow::Borrowed(self);
        while sign.is_eq() && !derived.is_constant() {
            derived = Cow::Owned(derived.derivative());
            sign = derived.sign_at(x);
        }
        sign
    }

    /// Quotient and remainder of |c|^(δ + 1) · self by a divisor with leading coefficient c and a
    /// degree that is δ ≥ 0 less. The factor keeps them dyadic, and keeps signs.
    pub(super) fn pseudo_division(&self, divisor: &Self) -> (Self, Self) {
        let Some((leading, lower)) = divisor.0.split_last() else { return Default::default() };
        let scale = absolute(leading);
        let mut rest = self.0.clone();
        let mut quotient = Vec::new();
        for shift in (0..self.0.len().saturating_sub(lower.len())).rev() {
            let Some(top) = rest.pop() else { break };
            let factor = if leading.sign().is_lt() { -top } else { top };
            // Instead of dividing the top term by the leading coefficient, multiply all else by it.
            for value in rest.iter_mut().chain(&mut quotient) {
                *value = &*value * &scale;
            }
            for (own, theirs) in rest[shift..].iter_mut().zip(lower) {
                *own = &*own - &factor * theirs;
            }
            quotient.push(factor);
        }
        quotient.reverse();
        (Self::new(quotient), Self::new(rest))
    }

    /// Two polynomials, the second of no greater degree, then each negated remainder up to a
    /// positive factor. The last is their greatest common divisor.
    ///
    /// Dividing by Collins's subresultant factors keeps the growth of the coefficients linear.
    pub(super) fn remainder_sequence(self, second: Self) -> Vec<Self> {
        let mut sequence = vec![self, second];
        // These are g and h of Algorithm C in Knuth's Seminumerical Algorithms, section 4.6.1.
        let mut leading = Dyadic::from(1.0);
        let mut factor = Dyadic::from(1.0);
        while let [.., a, b] = &sequence[..]
            && let [_, .., top] = &b.0[..]
        {
            let drop = a.0.len() - b.0.len();
            let (_, remainder) = a.pseudo_division(b);
            if remainder.0.is_empty() {
                break;
            }
            let divisor = -(&leading * power(&factor, drop));
            leading = absolute(top);
            if drop > 0 {
                factor = power(&leading, drop).exact_quotient(&power(&factor, drop - 1));
            }
            sequence.push(Self(remainder.0.iter().map(|c| c.exact_quotient(&divisor)).collect()));
        }
        sequence
    }

    /// Of two polynomials that are not zero, up to a constant factor.
    pub(super) fn common_divisor(&self, other: &Self) -> Self {
        let (long, short) =
            if self.0.len() < other.0.len() { (other, self) } else { (self, other) };
        long.clone().remainder_sequence(short.clone()).pop().unwrap_or_default()
    }

    /// A power of two beyond the magnitude of every root, by Fujiwara's bound.
    pub(super) fn root_bound(&self) -> Dyadic {
        let mut magnitudes = self.0.iter().rev().map(Dyadic::binary_magnitude);
        let leading = magnitudes.next().flatten().unwrap_or(0);
        let exponents = magnitudes.zip(1..).filter_map(|(own, k)| Some((own? - leading + 1) / k));
        Dyadic::power_of_two(exponents.max().unwrap_or(0) + 2)
    }
}
