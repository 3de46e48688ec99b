//! The nodes of the search tree, and their order in memory.

use crate::Point;
use std::collections::VecDeque;

/// So few edges are scanned.
pub(super) const LEAF_EDGES: usize = 11;
/// So many nodes, three levels below a node, are stored together and fetched together.
pub(super) const BLOCK: usize = 14;

/// A node links only to its second child, which is right of it or above it. In depth-first order
/// the first child follows its parent, and in blocks it is the [`first_child`].
#[derive(Clone, Copy, Debug)]
pub(super) enum Node {
    Corner {
        point: Point,
        corner: u32,
        right: usize,
    },
    Edge {
        /// In x-order.
        ends: [Point; 2],
        side: u32,
        above: usize,
    },
    /// A side of each edge, padded with `NONE`.
    Leaf([u32; LEAF_EDGES]),
}

impl Node {
    pub(super) fn second_child(&mut self) -> Option<&mut usize> {
        match self {
            Self::Corner { right: link, .. } | Self::Edge { above: link, .. } => Some(link),
            Self::Leaf(_) => None,
        }
    }
}

/// In blocks, the first child comes just before the second.
#[inline]
pub(super) fn first_child(second_child: usize) -> usize {
    second_child - 1
}

/// A node that has been copied to its new place, but whose children have not.
struct Moved {
    old: usize,
    new: usize,
}

/// Rearranges a tree from depth-first order into blocks: breadth first within a block, and depth
/// first from block to block.
pub(super) fn in_blocks(tree: &[Node]) -> Vec<Node> {
    let mut nodes = Vec::with_capacity(tree.len());
    nodes.push(tree[0]);
    let mut block_roots = vec![Moved { old: 0, new: 0 }];
    let mut queue = VecDeque::new();
    while let Some(root) = block_roots.pop() {
        let block_end = nodes.len() + BLOCK;
        queue.push_back(root);
        while nodes.len() < block_end
            && let Some(parent) = queue.pop_front()
        {
            let free = nodes.len();
            let Some(link) = nodes[parent.new].second_child() else { continue };
            let first = Moved { old: parent.old + 1, new: free };
            let second = Moved { old: *link, new: free + 1 };
            *link = second.new;
            nodes.extend([tree[first.old], tree[second.old]]);
            queue.extend([first, second]);
        }
        block_roots.extend(queue.drain(..).rev());
    }
    debug_assert_eq!(nodes.len(), tree.len());
    nodes
}
