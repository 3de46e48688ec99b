//! The shared tree, counting sort and adjacency lists against plain scans and sorts.

use planum_dcel::low_level::{Adjacency, NodeId, Search, Subtree, Tree, median_split};
use planum_dcel::{Point, Rect};
use planum_predicates::compare_distances;
use planum_predicates::low_level::{Site, counting_sort, sorted_sites};
use planum_testkit::strategies::{awkward_points, config};
use proptest::collection::vec;
use proptest::prelude::*;

/// Finds the least distance, and counts the sites that it is offered.
struct Nearest {
    query: Point,
    best: Option<Point>,
    offered: usize,
}

impl Nearest {
    fn of<const LEAF: usize>(tree: &Tree<Site, LEAF>, query: Point) -> Self {
        let mut search = Self { query, best: None, offered: 0 };
        tree.search(&mut search);
        search
    }

    fn is_nearer(&self, first: Point, second: Point) -> bool {
        compare_distances(self.query, first, self.query, second).is_lt()
    }

    fn within(&self, &Rect { min, max }: &Rect) -> Point {
        Point::new(self.query.x.clamp(min.x, max.x), self.query.y.clamp(min.y, max.y))
    }
}

impl Search<Site> for Nearest {
    fn excludes(&mut self, bounds: &Rect) -> bool {
        self.best.is_some_and(|best| !self.is_nearer(self.within(bounds), best))
    }

    fn prefers_high(&self, low: &Rect, high: &Rect) -> bool {
        self.is_nearer(self.within(high), self.within(low))
    }

    fn offer(&mut self, site: &Site) {
        self.offered += 1;
        if self.best.is_none_or(|best| self.is_nearer(site.point, best)) {
            self.best = Some(site.point);
        }
    }
}

fn assert_sums<const LEAF: usize>(subtree: Subtree<'_, u32, LEAF, u32>) {
    assert_eq!(*subtree.summary(), subtree.items().iter().sum::<u32>());
    assert_eq!(subtree.halves().is_none(), subtree.items().len() <= LEAF);
    if let Some([low, high]) = subtree.halves() {
        assert_eq!(low.items().len(), subtree.items().len() / 2);
        assert!(low.items().iter().max() <= high.items().iter().min());
        assert_sums(low);
        assert_sums(high);
    }
}

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn queries_agree_with_scans(given in awkward_points(3..90)) {
        let points: Vec<Point> = given.into_iter().map(Point::from).collect();
        let Some((&[query, a, b], points)) = points.split_first_chunk() else { return Ok(()) };
        let tree = Tree::<Site, 3>::of_sites(sorted_sites(points));

        let nearest = Nearest::of(&tree, query);
        prop_assert_eq!(nearest.best.is_none(), points.is_empty());
        prop_assert!(points.iter().all(|&point| nearest.best.is_some_and(|best| !nearest.is_nearer(point, best))));

        let range = Rect::spanning(a, b);
        let meets = |Rect { min, max }: &Rect| {
            min.x <= range.max.x && range.min.x <= max.x && min.y <= range.max.y && range.min.y <= max.y
        };
        let mut found = Vec::new();
        tree.find_map(meets, |site| {
            found.extend(range.contains(site.point).then_some(site.index as usize));
            None::<()>
        });
        found.sort_unstable();
        prop_assert!(found.into_iter().eq((0..points.len()).filter(|&i| range.contains(points[i]))));
    }

    #[test]
    fn both_builds_summarise_every_node(numbers in vec(0..20u32, 0..70)) {
        let sum = |items: &[u32]| items.iter().sum::<u32>();
        assert_sums(Tree::<u32, 1, u32>::top_down(numbers.clone(), sum, |_| u32::cmp).root());
        assert_sums(Tree::<u32, 4, u32>::bottom_up(numbers, |_| u32::cmp, sum, |a, b| a + b).root());
    }

    #[test]
    fn the_leaves_of_a_split_tile_the_items(mut numbers in vec(0..20u32, 1..70)) {
        let mut leaves = Vec::new();
        median_split(&mut numbers, |node, run| {
            if run.split_by(u32::cmp).is_none() {
                leaves.push(run.range());
            }
            if node != NodeId::ROOT {
                assert!(node.sibling() != node && node.sibling().parent().children().contains(&node));
            }
        });
        prop_assert!(numbers.is_sorted());
        prop_assert!(leaves.into_iter().eq((0..numbers.len()).map(|i| i..i + 1)));
    }

    #[test]
    fn grouping_is_stable(arcs in vec([0..6u32, 0..6u32], 0..40)) {
        let mut expected = arcs.clone();
        expected.sort_by_key(|arc| arc[0]);
        let mut sorted = vec![[0; 2]; arcs.len()];
        let buckets = counting_sort(arcs.iter().copied(), &mut sorted, 6, |arc| arc[0] as usize);
        prop_assert_eq!(&sorted, &expected);
        prop_assert_eq!(Some(buckets.largest()), buckets.ranges().map(|range| range.len()).max());

        let directed = Adjacency::directed(6, arcs.iter().copied());
        let undirected = Adjacency::undirected(6, &arcs);
        for (range, vertex) in buckets.ranges().zip(0..) {
            prop_assert!(sorted[range].iter().map(|arc| &arc[1]).eq(directed.of(vertex)));
            let both_ways = arcs.iter().flat_map(|&[a, b]| [[a, b], [b, a]]);
            let neighbours: Vec<u32> = both_ways.filter(|arc| arc[0] == vertex).map(|arc| arc[1]).collect();
            prop_assert_eq!(undirected.of(vertex), neighbours);
        }
        prop_assert!(directed.of(6).is_empty() && directed.of(u32::MAX).is_empty());
    }
}

#[test]
fn a_search_opens_few_leaves() {
    let points: Vec<Point> =
        planum_testkit::points::lattice(60, 60).into_iter().map(Point::from).collect();
    let tree = Tree::<Site, 4>::of_sites(sorted_sites(&points));
    for &point in &points {
        assert!(Nearest::of(&tree, point).offered <= 16);
    }
}
