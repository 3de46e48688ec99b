//! The chains on the sweep line, from the bottom up, in a B-tree.
//!
//! Nodes split when they are full, and go only when they are empty. That keeps the height
//! logarithmic in the number of insertions (Sen and Tarjan, *Deletion without rebalancing in
//! multiway search trees*). Most polygons need no more than the root.

use planum_dcel::low_level::NONE;
use std::hint::select_unpredictable;

const WIDTH: usize = 32;

#[derive(Clone, Copy, Debug)]
struct Node {
    /// In an inner node, the lowest chain of each child.
    chains: [u32; WIDTH],
    /// Unused in a leaf.
    children: [u32; WIDTH],
    len: usize,
    parent: u32,
}

impl Node {
    const EMPTY: Self = Self { chains: [0; WIDTH], children: [0; WIDTH], len: 0, parent: NONE };

    fn slot_of(&self, chain: u32) -> usize {
        self.chains.iter().position(|&entry| entry == chain).unwrap_or(0)
    }
}

/// The place of a chain in a leaf, until the tree changes.
#[derive(Clone, Copy)]
pub(super) struct Entry {
    pub(super) chain: u32,
    leaf: u32,
    slot: usize,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Status {
    nodes: Vec<Node>,
    root: u32,
    /// The number of levels above the leaves.
    height: u32,
    leaf_of_chain: Vec<u32>,
}

impl Status {
    /// Leaves only `bottom`, the chain of the greatest number, which stays below all others.
    pub(super) fn reset(&mut self, bottom: u32) {
        self.nodes.truncate(1);
        self.nodes.resize(1, Node::EMPTY);
        self.nodes[0].chains[0] = bottom;
        self.nodes[0].len = 1;
        self.nodes[0].parent = NONE;
        self.root = 0;
        self.height = 0;
        if self.leaf_of_chain.len() <= bottom as usize {
            self.leaf_of_chain.resize(bottom as usize + 1, 0);
        }
    }

    /// The highest chain that `is_below` accepts. It is not asked about the bottom.
    #[inline(always)]
    pub(super) fn find(&self, mut is_below: impl FnMut(u32) -> bool) -> Entry {
        let mut id = self.root;
        let mut levels_left = self.height;
        loop {
            let node = &self.nodes[id as usize];
            let mut slot = 0;
            let mut span = node.len;
            while span > 1 {
                let half = span / 2;
                slot = select_unpredictable(is_below(node.chains[slot + half]), slot + half, slot);
                span -= half;
            }
            if levels_left == 0 {
                return Entry { chain: node.chains[slot], leaf: id, slot };
            }
            id = node.children[slot];
            levels_left -= 1;
        }
    }

    #[inline(always)]
    pub(super) fn insert_above(&mut self, below: Entry, chain: u32) {
        let leaf = &mut self.nodes[below.leaf as usize];
        insert(&mut leaf.chains[..=leaf.len], below.slot + 1, chain);
        leaf.len += 1;
        self.leaf_of_chain[chain as usize] = below.leaf;
        if leaf.len == WIDTH {
            self.split(below.leaf, true);
        }
    }

    /// Moves the upper half of a full node into a new one.
    #[cold]
    fn split(&mut self, id: u32, is_leaf: bool) {
        const HALF: usize = WIDTH / 2;
        if id == self.root {
            self.raise_root();
        }
        let new_id = self.nodes.len() as u32;
        self.nodes[id as usize].len = HALF;
        let mut upper = self.nodes[id as usize];
        let lowest = upper.chains[0];
        upper.chains.copy_within(HALF.., 0);
        upper.children.copy_within(HALF.., 0);
        self.nodes.push(upper);
        for slot in 0..HALF {
            if is_leaf {
                self.leaf_of_chain[upper.chains[slot] as usize] = new_id;
            } else {
                self.nodes[upper.children[slot] as usize].parent = new_id;
            }
        }
        let parent = &mut self.nodes[upper.parent as usize];
        let slot = parent.slot_of(lowest) + 1;
        insert(&mut parent.chains[..=parent.len], slot, upper.chains[0]);
        insert(&mut parent.children[..=parent.len], slot, new_id);
        parent.len += 1;
        if parent.len == WIDTH {
            self.split(upper.parent, false);
        }
    }

    /// Puts a new root above the old one.
    fn raise_root(&mut self) {
        let new_id = self.nodes.len() as u32;
        let old = &mut self.nodes[self.root as usize];
        old.parent = new_id;
        let mut root = Node { len: 1, ..Node::EMPTY };
        root.chains[0] = old.chains[0];
        root.children[0] = self.root;
        self.nodes.push(root);
        self.root = new_id;
        self.height += 1;
    }

    /// Removes a chain that is in the tree, and is not the bottom.
    #[inline(always)]
    pub(super) fn remove(&mut self, chain: u32) {
        let leaf = self.leaf_of_chain[chain as usize];
        // A node of one chain goes as a whole. The root holds the bottom too, so this ends.
        let mut id = leaf;
        while self.nodes[id as usize].len == 1 {
            id = self.nodes[id as usize].parent;
        }
        let node = &mut self.nodes[id as usize];
        let mut slot = node.slot_of(chain);
        remove(&mut node.chains[..node.len], slot);
        if id != leaf {
            remove(&mut node.children[..node.len], slot);
        }
        node.len -= 1;
        // Where the chain stood for a child, the one above it now does.
        let successor = node.chains[0];
        while slot == 0 {
            id = self.nodes[id as usize].parent;
            let ancestor = &mut self.nodes[id as usize];
            slot = ancestor.slot_of(chain);
            ancestor.chains[slot] = successor;
        }
    }
}

/// Inserts into entries whose last is spare.
#[inline(always)]
fn insert(entries: &mut [u32], slot: usize, value: u32) {
    entries.copy_within(slot..entries.len() - 1, slot + 1);
    entries[slot] = value;
}

/// Removes an entry, and leaves the last one spare.
#[inline(always)]
fn remove(entries: &mut [u32], slot: usize) {
    entries.copy_within(slot + 1.., slot);
}
