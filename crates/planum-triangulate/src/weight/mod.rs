//! Triangulations of low total edge length.

pub(crate) mod shared;
