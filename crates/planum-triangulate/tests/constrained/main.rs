//! Constraints, polygons and edits against their definitions, in exact arithmetic.

#![allow(clippy::unwrap_used, clippy::panic)]

mod editable_mesh;
mod editing;
mod features;
mod oracle;
mod outlines;
mod polygons;
mod regions;
mod ri;
mod segments;
mod splitting;
