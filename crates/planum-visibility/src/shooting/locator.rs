//! Point location among the cells, by Preparata's trapezoid method.
//!
//! A slab is halved at the median of the corners in it, and each half is cut by the edges that span
//! it. Slabs are ranges of the x-order, so vertical edges are no special case.

use super::cells::{Cells, fetch};
use super::ray::cmp_across;
use crate::Point;
use planum_dcel::low_level::NONE;
use planum_predicates::low_level::{Site, sorted_sites};
use planum_predicates::{Orientation, orientation};
use std::cmp::Ordering;
use std::collections::VecDeque;

/// So few edges are scanned.
const LEAF_EDGES: usize = 11;
/// So many nodes, three levels below a node, are stored together and fetched together.
const BLOCK: usize = 14;

/// Where a point of the polygon is.
#[derive(Clone, Copy)]
pub(super) enum Place {
    Cell(u32),
    Side(u32),
    Corner(u32),
}

/// The second child of a node is right of it or above it. The first comes just before the second;
/// while the tree is built, it follows its parent.
#[derive(Clone, Copy, Debug)]
enum Node {
    Corner {
        point: Point,
        corner: u32,
        right: usize,
    },
    Edge {
        ends: [Point; 2],
        side: u32,
        above: usize,
    },
    /// Padded with [`NONE`].
    Leaf([u32; LEAF_EDGES]),
}

impl Node {
    fn second_child(&mut self) -> Option<&mut usize> {
        match self {
            Self::Corner { right: link, .. } | Self::Edge { above: link, .. } => Some(link),
            Self::Leaf(_) => None,
        }
    }
}

/// Rearranges a tree from depth-first order into blocks.
fn in_blocks(tree: &[Node]) -> Vec<Node> {
    let mut nodes = Vec::with_capacity(tree.len());
    nodes.push(tree[0]);
    // The old and the new place of nodes whose children have no place yet.
    let (mut roots, mut queue) = (vec![(0, 0)], VecDeque::new());
    while let Some(root) = roots.pop() {
        let end = nodes.len() + BLOCK;
        queue.push_back(root);
        while nodes.len() < end
            && let Some((old, new)) = queue.pop_front()
        {
            let first = nodes.len();
            let Some(link) = nodes[new].second_child() else { continue };
            let second = std::mem::replace(link, first + 1);
            nodes.extend([tree[old + 1], tree[second]]);
            queue.extend([(old + 1, first), (second, first + 1)]);
        }
        roots.extend(queue.drain(..).rev());
    }
    nodes
}

/// An edge, by the x-ranks of its ends from 1, and by its rightward side if it has one.
#[derive(Clone, Copy)]
struct Span {
    ranks: [u32; 2],
    side: u32,
}

#[derive(Clone, Debug)]
pub(super) struct Locator(Vec<Node>);

impl Locator {
    /// O(n log² n) time and O(n log n) memory at worst.
    pub(super) fn new(cells: &Cells, points: &[Point]) -> Self {
        let (sites, mut ranks) = (sorted_sites(points), vec![0; points.len()]);
        sites.iter().zip(1..).for_each(|(site, rank)| ranks[site.index as usize] = rank);
        let spans = (0..cells.sides.len() as u32).filter_map(|side| {
            let [from, to] = [side, cells.next(side)].map(|s| ranks[cells.at(s).corner as usize]);
            let stands_for_edge = from < to || cells.at(side).opposite == NONE;
            stands_for_edge.then_some(Span { ranks: [from.min(to), from.max(to)], side })
        });
        let mut builder = Builder { sites, nodes: Vec::new(), scratch: Vec::new() };
        builder.halve(&spans.collect::<Vec<_>>(), [0, u32::MAX]);
        Self(in_blocks(&builder.nodes))
    }

    /// `None` for a point outside. O(log n).
    pub(super) fn place(&self, cells: &Cells, query: Point) -> Option<Place> {
        let (mut node, mut fetched, mut floor) = (0, 0, None);
        let sides = loop {
            if node >= fetched {
                fetched = self.0.len().min(node + BLOCK);
                fetch(
                    self.0[node..fetched].iter().map(|node| matches!(node, Node::Leaf(_)).into()),
                );
            }
            node = match &self.0[node] {
                &Node::Corner { point, corner, right } => match query.cmp_xy(point) {
                    Ordering::Less => right - 1,
                    Ordering::Equal => return Some(Place::Corner(corner)),
                    Ordering::Greater => right,
                },
                &Node::Edge { ends, side, above } => match orientation(ends[0], ends[1], query) {
                    Orientation::Clockwise => above - 1,
                    Orientation::Collinear => return Some(Place::Side(side)),
                    Orientation::Counterclockwise => {
                        floor = Some((side, ends));
                        above
                    }
                },
                Node::Leaf(sides) => break sides,
            };
        };
        let sides = sides.iter().copied().take_while(|&side| side != NONE);
        sides.clone().for_each(|side| cells.fetch_around(side));
        for side in sides {
            let [a, b] = cells.ends(side);
            let ends = match (a.cmp_xy(query), b.cmp_xy(query)) {
                (Ordering::Equal, _) => return Some(Place::Corner(cells.at(side).corner)),
                (_, Ordering::Equal) => {
                    return Some(Place::Corner(cells.at(cells.next(side)).corner));
                }
                (Ordering::Less, Ordering::Greater) => [a, b],
                (Ordering::Greater, Ordering::Less) => [b, a],
                _ => continue,
            };
            match orientation(ends[0], ends[1], query).sign() {
                Ordering::Equal => return Some(Place::Side(side)),
                Ordering::Greater if floor.is_none_or(|(_, old)| cmp_across(ends, old).is_gt()) => {
                    floor = Some((side, ends));
                }
                _ => {}
            }
        }
        let (side, ends) = floor?;
        (cells.at(side).origin == ends[0]).then(|| Place::Cell(cells.at(side).cell))
    }
}

struct Builder {
    sites: Vec<Site>,
    nodes: Vec<Node>,
    scratch: Vec<u32>,
}

impl Builder {
    fn site(&self, rank: u32) -> Site {
        self.sites[rank as usize - 1]
    }

    fn ends(&self, span: &Span) -> [Point; 2] {
        span.ranks.map(|rank| self.site(rank).point)
    }

    /// Makes the next node the second child of an earlier one.
    fn adopt(&mut self, parent: usize) {
        let child = self.nodes.len();
        if let Some(link) = self.nodes[parent].second_child() {
            *link = child;
        }
    }

    /// Adds the tree for edges that each have an end strictly inside the slab.
    fn halve(&mut self, spans: &[Span], [low, high]: [u32; 2]) {
        if spans.len() <= LEAF_EDGES {
            let side = |i: usize| spans.get(i).map_or(NONE, |span| span.side);
            return self.nodes.push(Node::Leaf(std::array::from_fn(side)));
        }
        self.scratch.clear();
        self.scratch.extend(
            spans.iter().flat_map(|span| span.ranks).filter(|&rank| low < rank && rank < high),
        );
        let half = self.scratch.len() / 2;
        let median = *self.scratch.select_nth_unstable(half).1;
        let (parent, Site { point, index }) = (self.nodes.len(), self.site(median));
        self.nodes.push(Node::Corner { point, corner: index, right: 0 });
        self.cut(spans, [low, median]);
        self.adopt(parent);
        self.cut(spans, [median, high]);
    }

    /// Adds the tree for those of the edges that enter the slab.
    fn cut(&mut self, spans: &[Span], slab @ [low, high]: [u32; 2]) {
        let entering = spans.iter().filter(|span| span.ranks[0] < high && low < span.ranks[1]);
        let (mut across, rest): (Vec<Span>, Vec<Span>) =
            entering.partition(|span| span.ranks[0] <= low && high <= span.ranks[1]);
        across.sort_unstable_by(|a, b| cmp_across(self.ends(a), self.ends(b)));
        self.stack(&across, &rest, slab);
    }

    /// Adds the tree for the edges across a slab, from the bottom up, and those between them.
    fn stack(&mut self, across: &[Span], rest: &[Span], slab: [u32; 2]) {
        if across.is_empty() {
            return self.halve(rest, slab);
        }
        let gap_of = |span: &Span| {
            let inner = self.site(span.ranks[usize::from(span.ranks[0] <= slab[0])]).point;
            across.partition_point(|edge| {
                let [a, b] = self.ends(edge);
                orientation(a, b, inner).is_counterclockwise()
            })
        };
        let mut gaps: Vec<Vec<Span>> = vec![Vec::new(); across.len() + 1];
        rest.iter().for_each(|span| gaps[gap_of(span)].push(*span));
        let mut total = 0;
        let weights: Vec<usize> = std::iter::once(0)
            .chain(gaps.iter().map(|gap| {
                total += gap.len() + 1;
                total
            }))
            .collect();
        self.balance(across, &gaps, &weights, slab);
    }

    /// Splits at the edge that best halves the weight, so that depths add up to O(log n). `weights`
    /// holds the total before each gap, and after the last.
    fn balance(&mut self, across: &[Span], gaps: &[Vec<Span>], weights: &[usize], slab: [u32; 2]) {
        if across.is_empty() {
            return self.halve(&gaps[0], slab);
        }
        let half = weights[0].midpoint(weights[gaps.len()]);
        let split = weights[1..across.len()].partition_point(|&weight| weight < half);
        let (parent, edge) = (self.nodes.len(), &across[split]);
        self.nodes.push(Node::Edge { ends: self.ends(edge), side: edge.side, above: 0 });
        self.balance(&across[..split], &gaps[..=split], weights, slab);
        self.adopt(parent);
        self.balance(&across[split + 1..], &gaps[split + 1..], &weights[split + 1..], slab);
    }
}
