//! Exact polynomials and their real roots.

mod isolate;
mod polynomial;
mod root;

pub(crate) use isolate::sign_changes;
pub(crate) use polynomial::Polynomial;
pub use root::Root;

/// The position of a float among all floats: neighbours differ by one, and zero has rank 0.
#[inline]
pub(crate) fn float_rank(value: f64) -> i64 {
    let magnitude = value.abs().to_bits() as i64;
    if value < 0.0 { -magnitude } else { magnitude }
}

fn float_of_rank(rank: i64) -> f64 {
    let magnitude = f64::from_bits(rank.unsigned_abs());
    if rank < 0 { -magnitude } else { magnitude }
}
