//! The search structures that the algorithms share.

mod box_tree;
mod buckets;
mod max_tree;
mod union_find;

pub(crate) use box_tree::{Bounds, BoxTree};
pub(crate) use buckets::Buckets;
pub(crate) use max_tree::MaxTree;
pub(crate) use union_find::UnionFind;
