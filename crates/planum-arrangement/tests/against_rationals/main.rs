//! Every result against its definition, by brute force on rationals.
#![allow(clippy::unwrap_used, clippy::panic)]

mod arrangements;
mod envelopes;
mod oracle;
mod point_sets;
mod polynomials;
mod sequences;
