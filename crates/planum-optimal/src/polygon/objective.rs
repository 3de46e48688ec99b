//! What is minimised in a polygon.

/// A measure of a triangulation's edge lengths.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum Objective {
    /// The sum of the lengths, which is the weight.
    #[default]
    TotalLength,
    /// The q-norm (Σ length^q)^(1/q), for a q of 1 or more. Infinity means the longest edge.
    Norm(f64),
    /// The greatest length. The longest diagonal is made as short as it can be, even where a side
    /// is longer, and of such triangulations the lightest is taken.
    LongestEdge,
}

impl Objective {
    /// The q of the norm that this is.
    pub(super) fn exponent(self) -> f64 {
        match self {
            Self::TotalLength => 1.0,
            Self::Norm(exponent) => exponent,
            Self::LongestEdge => f64::INFINITY,
        }
    }
}
