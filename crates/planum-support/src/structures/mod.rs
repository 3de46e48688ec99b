//! The search structures that the algorithms share.

mod box_tree;
mod max_tree;
mod radix;
mod union_find;

pub(crate) use box_tree::{Bounds, BoxTree};
pub(crate) use max_tree::{BATCH, MaxTree};
pub(crate) use radix::{sort_by_rank, starts};
pub(crate) use union_find::UnionFind;
