use crate::oracle::{self, Edges, scene};
use planum_support::*;
use planum_testkit::strategies;
use proptest::collection::vec;
use proptest::prelude::*;

fn verdict(edges: &[[u32; 2]], hyperedges: Vec<Vec<u32>>) -> Result<(), VerifyError> {
    let edges: Edges = edges.iter().map(|&[a, b]| [a.min(b), a.max(b)]).collect();
    for (hyperedge, mut members) in hyperedges.into_iter().enumerate() {
        members.sort_unstable();
        let reached = oracle::reached(&members, &edges);
        if let Some(&apart) = members.iter().find(|member| !reached.contains(member)) {
            return Err(VerifyError::Disconnected { hyperedge, vertices: [members[0], apart] });
        }
    }
    Ok(())
}

proptest! {
    #![proptest_config(strategies::config(600))]

    #[test]
    fn any_hypergraph_is_judged(
        edges in vec([0..9u32, 0..9], 0..50),
        hyperedges in vec(vec(0..9u32, 0..8), 0..5),
    ) {
        // Spread the ids up to the greatest.
        let spread = |vertex: u32| u32::MAX - vertex * 500_000_000;
        let edges: Vec<[u32; 2]> = edges.iter().map(|edge| edge.map(spread)).collect();
        let hyperedges: Vec<Vec<u32>> =
            hyperedges.into_iter().map(|one| one.into_iter().map(spread).collect()).collect();
        prop_assert_eq!(verify_support(&edges, &hyperedges), verdict(&edges, hyperedges));
    }

    #[test]
    fn a_damaged_support_is_judged((points, rectangles) in scene(40, 20), gap in 2..30usize) {
        let all = support(&points, &rectangles).unwrap().edges().into_iter().zip(1..);
        let edges: Vec<[u32; 2]> = all.filter(|edge| edge.1 % gap != 0).map(|e| e.0).collect();
        let groups = rectangles.iter().map(|&one| oracle::members(&points, one)).collect();
        prop_assert_eq!(verify_rectangles(&points, &rectangles, &edges), verdict(&edges, groups));
    }
}

#[test]
fn edges_may_end_at_a_repeated_point_but_not_beyond_the_points() {
    let (points, all) = ([[0, 0], [1, 1], [0, 0]], [[0, 0, 1, 1]]);
    assert_eq!(verify_rectangles(points, all, [[2, 1]]), Ok(()));
    assert_eq!(verify_rectangles(points, all, [[0, 3]]), Err(VerifyError::UnknownVertex(3)));
}
