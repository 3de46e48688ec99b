//! Point location among the cells, by Preparata's trapezoid method.
//!
//! A slab is halved at the median of the corners in it, and each half is cut by the edges that span
//! it. Slabs are ranges of the x-order, so vertical edges are no special case.

use super::cells::Cells;
use super::ray::cmp_across;
use crate::Point;
use planum_dcel::internal::NONE;
use planum_predicates::internal::{Site, sorted_sites};
use planum_predicates::{Orientation, orientation};
use std::cmp::Ordering;

/// So few edges are scanned.
const LEAF_EDGES: usize = 8;

/// Where a point of the polygon is.
#[derive(Clone, Copy)]
pub(super) enum Place {
    Cell(u32),
    Side(u32),
    Corner(u32),
}

/// The first child of a node, left or below, follows it directly.
#[derive(Clone, Debug)]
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
        builder.nodes.shrink_to_fit();
        Self(builder.nodes)
    }

    /// `None` for a point outside. O(log n).
    pub(super) fn place(&self, cells: &Cells, query: Point) -> Option<Place> {
        let (mut node, mut floor) = (0, None);
        let sides = loop {
            node = match &self.0[node] {
                &Node::Corner { point, corner, right } => match query.cmp_xy(point) {
                    Ordering::Less => node + 1,
                    Ordering::Equal => return Some(Place::Corner(corner)),
                    Ordering::Greater => right,
                },
                &Node::Edge { ends, side, above } => match orientation(ends[0], ends[1], query) {
                    Orientation::Clockwise => node + 1,
                    Orientation::Collinear => return Some(Place::Side(side)),
                    Orientation::Counterclockwise => {
                        floor = Some((side, ends));
                        above
                    }
                },
                Node::Leaf(sides) => break sides,
            };
        };
        for &side in sides.iter().take_while(|&&side| side != NONE) {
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
        if let Node::Corner { right: link, .. } | Node::Edge { above: link, .. } =
            &mut self.nodes[parent]
        {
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
