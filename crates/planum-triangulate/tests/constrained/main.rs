//! Constraints, polygons and edits against their definitions, in exact arithmetic.

#![allow(clippy::unwrap_used, clippy::panic)]

mod editing;
mod oracle;
mod polygons;
mod ri;
mod segments;
mod splitting;
