//! Building the search tree of the trapezoid method.

use super::layout::{LEAF_EDGES, Node};
use crate::Point;
use crate::shooting::cells::Cells;
use crate::shooting::ray::cmp_across;
use planum_dcel::low_level::NONE;
use planum_predicates::low_level::{Site, prefix_sums, sorted_sites};
use planum_predicates::orientation;

/// The corners strictly between two ranks in the x-order. Ranks count from 1.
#[derive(Clone, Copy)]
struct Slab {
    left: u32,
    right: u32,
}

impl Slab {
    const PLANE: Self = Self { left: 0, right: u32::MAX };

    fn holds(self, rank: u32) -> bool {
        self.left < rank && rank < self.right
    }
}

/// An edge, by the ranks of its ends.
#[derive(Clone, Copy)]
struct Edge {
    left: u32,
    right: u32,
    /// The side along it that runs to the right, or else its only side.
    side: u32,
}

impl Edge {
    fn enters(&self, slab: Slab) -> bool {
        self.left < slab.right && slab.left < self.right
    }

    fn spans(&self, slab: Slab) -> bool {
        self.left <= slab.left && slab.right <= self.right
    }
}

/// The nodes in depth-first order.
pub(super) fn search_tree(cells: &Cells, points: &[Point]) -> Vec<Node> {
    let sites = sorted_sites(points);
    let edges = ranked_edges(cells, &sites);
    let mut builder = Builder { sites, nodes: Vec::new(), inner_ranks: Vec::new() };
    builder.halve(&edges, Slab::PLANE);
    builder.nodes
}

fn ranked_edges(cells: &Cells, sites: &[Site]) -> Vec<Edge> {
    let mut ranks = vec![0; sites.len()];
    for (site, rank) in sites.iter().zip(1..) {
        ranks[site.index as usize] = rank;
    }
    let rank_of_origin = |side: u32| ranks[cells.at(side).corner as usize];
    let edge_of = |side: u32| {
        let from = rank_of_origin(side);
        let to = rank_of_origin(cells.next(side));
        let stands_for_edge = from < to || cells.at(side).is_wall();
        stands_for_edge.then_some(Edge { left: from.min(to), right: from.max(to), side })
    };
    cells.side_ids().filter_map(edge_of).collect()
}

/// Each of `halve`, `cut` and `balance` appends one subtree to `nodes`.
struct Builder {
    sites: Vec<Site>,
    nodes: Vec<Node>,
    /// Scratch for finding a median.
    inner_ranks: Vec<u32>,
}

impl Builder {
    fn site(&self, rank: u32) -> Site {
        self.sites[rank as usize - 1]
    }

    fn ends(&self, edge: &Edge) -> [Point; 2] {
        [self.site(edge.left).point, self.site(edge.right).point]
    }

    /// Makes the next node the second child of an earlier one.
    fn adopt_next(&mut self, parent: usize) {
        let child = self.nodes.len();
        if let Some(link) = self.nodes[parent].second_child() {
            *link = child;
        }
    }

    /// Halves a slab at the median end of edges that each have an end strictly inside it.
    fn halve(&mut self, edges: &[Edge], slab: Slab) {
        debug_assert!(edges.iter().all(|edge| slab.holds(edge.left) || slab.holds(edge.right)));
        if edges.len() <= LEAF_EDGES {
            let side = |i: usize| edges.get(i).map_or(NONE, |edge| edge.side);
            self.nodes.push(Node::Leaf(std::array::from_fn(side)));
            return;
        }
        let ranks = edges.iter().flat_map(|edge| [edge.left, edge.right]);
        self.inner_ranks.clear();
        self.inner_ranks.extend(ranks.filter(|&rank| slab.holds(rank)));
        let middle = self.inner_ranks.len() / 2;
        let (_, &mut median, _) = self.inner_ranks.select_nth_unstable(middle);

        let Site { point, index: corner } = self.site(median);
        let parent = self.nodes.len();
        self.nodes.push(Node::Corner { point, corner, right: 0 });
        self.cut(edges, Slab { right: median, ..slab });
        self.adopt_next(parent);
        self.cut(edges, Slab { left: median, ..slab });
    }

    /// Cuts a slab by those of the edges that span it, into *gaps* that hold the others.
    fn cut(&mut self, edges: &[Edge], slab: Slab) {
        let entering = edges.iter().filter(|edge| edge.enters(slab));
        let (mut spanning, ending): (Vec<Edge>, Vec<Edge>) =
            entering.partition(|edge| edge.spans(slab));
        if spanning.is_empty() {
            return self.halve(&ending, slab);
        }
        // From the bottom up, so that edge i lies between the gaps i and i + 1.
        spanning.sort_unstable_by(|a, b| cmp_across(self.ends(a), self.ends(b)));
        let mut gaps: Vec<Vec<Edge>> = vec![Vec::new(); spanning.len() + 1];
        for edge in &ending {
            // Edges do not cross, so one end inside the slab tells the gap.
            let inner_end = self.site(if slab.left < edge.left { edge.left } else { edge.right });
            let gap = spanning.partition_point(|other| {
                let [a, b] = self.ends(other);
                orientation(a, b, inner_end.point).is_counterclockwise()
            });
            gaps[gap].push(*edge);
        }
        let weights = gaps.iter().map(|gap| gap.len() + 1);
        let mut weight_before: Vec<usize> = weights.chain([0]).collect();
        prefix_sums(&mut weight_before);
        self.balance(&spanning, &gaps, &weight_before, slab);
    }

    /// Splits at the spanning edge that best halves the weight of the gaps. A gap with a share p of
    /// the weight then lies O(log(1/p)) deep, and these depths add up to O(log n) on any path.
    ///
    /// `weight_before` holds the total before each gap, and after the last.
    fn balance(
        &mut self,
        spanning: &[Edge],
        gaps: &[Vec<Edge>],
        weight_before: &[usize],
        slab: Slab,
    ) {
        debug_assert_eq!(gaps.len(), spanning.len() + 1);
        if spanning.is_empty() {
            return self.halve(&gaps[0], slab);
        }
        let half = weight_before[0].midpoint(weight_before[gaps.len()]);
        let split = weight_before[1..spanning.len()].partition_point(|&weight| weight < half);
        let edge = &spanning[split];
        let above = split + 1;

        let parent = self.nodes.len();
        self.nodes.push(Node::Edge { ends: self.ends(edge), side: edge.side, above: 0 });
        self.balance(&spanning[..split], &gaps[..above], weight_before, slab);
        self.adopt_next(parent);
        self.balance(&spanning[above..], &gaps[above..], &weight_before[above..], slab);
    }
}
