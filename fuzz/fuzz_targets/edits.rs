//! After any sequence of edits, the triangulation is the one that a rebuild gives.
#![no_main]

use planum_fuzz::{Points, assert_constrained_delaunay};
use planum_predicates::compare_distances;
use planum_triangulate::{EditableDelaunay, Point, PointId, constrained_delaunay};
use std::collections::BTreeSet;

libfuzzer_sys::fuzz_target!(|input: (Points<24>, Vec<[u8; 3]>)| {
    let (Points(pool), edits) = input;
    let mut mesh = EditableDelaunay::new();
    for [kind, first, second] in edits.into_iter().take(4 * pool.len()) {
        let ids: Vec<PointId> = mesh.points().map(|(id, _)| id).collect();
        let pick = |choice: u8| ids[usize::from(choice) % ids.len()];
        let point = Point::from(pool[usize::from(first) % pool.len()]);
        // A refused edit is fine: it must leave the triangulation as it was.
        match kind % 6 {
            2 if !ids.is_empty() => drop(mesh.remove(pick(first))),
            3 | 4 if !ids.is_empty() => drop(mesh.insert_constraint([pick(first), pick(second)])),
            5 => {
                let chosen = mesh.constraints().nth(usize::from(first % 4));
                assert!(chosen.is_none_or(|(id, ends)| mesh.remove_constraint(id) == Ok(ends)));
            }
            _ => {
                if let Some(nearest) = mesh.nearest(point).and_then(|id| mesh.point(id)) {
                    assert!(
                        mesh.points()
                            .all(|(_, other)| compare_distances(point, nearest, point, other)
                                .is_le())
                    );
                }
                let id = mesh.insert(point).unwrap();
                assert_eq!(mesh.point(id), Some(point));
            }
        }
    }
    assert_constrained_delaunay(&mesh.to_triangulation());
    let (ids, points): (Vec<PointId>, Vec<Point>) = mesh.points().unzip();
    let indices =
        |ends: [PointId; 2]| ends.map(|end| ids.iter().position(|&id| id == end).unwrap() as u32);
    let rebuilt =
        constrained_delaunay(points, mesh.constraints().map(|(_, ends)| indices(ends))).unwrap();
    let edges: BTreeSet<[u32; 2]> =
        mesh.edges().map(indices).map(|[a, b]| [a.min(b), a.max(b)]).collect();
    assert_eq!(edges, rebuilt.edges().collect());
});
