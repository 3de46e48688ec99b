//! Provably optimal minimum-weight triangulation.
