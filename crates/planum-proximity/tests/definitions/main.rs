//! Every result against its definition, in exact arithmetic.
#![allow(clippy::unwrap_used)]

mod alpha;
mod graphs;
mod interpolation;
mod oracle;
mod regions;
mod theorems;
mod validity;
mod voronoi;
