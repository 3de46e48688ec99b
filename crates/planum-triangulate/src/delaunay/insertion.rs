//! Bowyer-Watson insertion, with a ghost vertex beyond every hull edge.

use planum_dcel::internal::{NONE, Parts, edge_key, next, previous};
use planum_dcel::{Point, Triangulation};
use planum_predicates::internal::{Site, distinct_sites};
use planum_predicates::{in_circle_tie_broken, on_segment, orientation};

const GHOST: u32 = NONE;

pub(super) fn triangulate(points: Vec<Point>) -> Triangulation {
    let (mut sites, duplicates) = distinct_sites(&points);
    let mut parts = Parts { points, duplicates, ..Parts::default() };
    let off_line = |sites: &[Site]| {
        (2..sites.len())
            .find(|&i| !orientation(sites[0].point, sites[1].point, sites[i].point).is_collinear())
    };
    if off_line(&sites).is_none() {
        parts.loose_edges =
            sites.windows(2).map(|pair| edge_key([pair[0].index, pair[1].index])).collect();
        return parts.assemble();
    }
    super::curve::arrange(&mut sites);
    let third = off_line(&sites).unwrap_or(2);
    sites.swap(2, third);
    if orientation(sites[0].point, sites[1].point, sites[2].point).is_clockwise() {
        sites.swap(0, 1);
    }
    let mut mesh = Parts {
        points: sites.iter().map(|site| site.point).collect(),
        triangles: vec![[0, 1, 2], [1, 0, GHOST], [2, 1, GHOST], [0, 2, GHOST]],
        opposites: vec![[3, 6, 9], [0, 11, 7], [1, 5, 10], [2, 8, 4]],
        ..Parts::default()
    };
    let (mut start, mut stack, mut rim, mut slots) = (0, Vec::new(), Vec::new(), Vec::new());
    for vertex in 3..sites.len() as u32 {
        let p = mesh.point(vertex);
        let found = locate(&mesh, start, p);
        let fresh = mesh.triangles.len() as u32;
        slots.extend([found, fresh, fresh + 1]);
        mesh.triangles.extend([[0; 3]; 2]);
        mesh.opposites.extend([[0; 3]; 2]);
        stack.extend([2, 1, 0].map(|side| mesh.opposite(3 * found + side)));
        while let Some(outer) = stack.pop() {
            if conflicts(&mesh, outer / 3, p) {
                slots.push(outer / 3);
                stack.extend([mesh.opposite(previous(outer)), mesh.opposite(next(outer))]);
            } else {
                rim.push((outer, mesh.ends(outer)));
            }
        }
        let mut before = slots[slots.len() - 1];
        for ((outer, [b, a]), slot) in rim.drain(..).zip(slots.drain(..)) {
            mesh.triangles[slot as usize] = [a, b, vertex];
            mesh.link(3 * slot, outer);
            mesh.link(3 * slot + 2, 3 * before + 1);
            before = slot;
            if a != GHOST && b != GHOST {
                start = slot;
            }
        }
    }
    let mut renamed = vec![NONE; mesh.triangles.len()];
    for (triangle, name) in
        mesh.triangles.iter().zip(&mut renamed).filter(|(t, _)| !t.contains(&GHOST))
    {
        *name = parts.triangles.len() as u32;
        parts.triangles.push(triangle.map(|site| sites[site as usize].index));
    }
    let rename = |side: u32| {
        renamed[side as usize / 3].checked_mul(3).map_or(NONE, |first| first + side % 3)
    };
    let kept = mesh.opposites.iter().zip(&renamed).filter(|(_, name)| **name != NONE);
    parts.opposites = kept.map(|(sides, _)| sides.map(rename)).collect();
    parts.assemble()
}

fn locate(mesh: &Parts, mut triangle: u32, p: Point) -> u32 {
    while !mesh.triangles[triangle as usize].contains(&GHOST) {
        let exit = (3 * triangle..3 * triangle + 3).find(|&side| {
            let [a, b] = mesh.ends(side).map(|vertex| mesh.point(vertex));
            orientation(a, b, p).is_clockwise()
        });
        let Some(exit) = exit else { break };
        triangle = mesh.opposite(exit) / 3;
    }
    triangle
}

fn conflicts(mesh: &Parts, triangle: u32, p: Point) -> bool {
    match mesh.triangles[triangle as usize] {
        [a, b, GHOST] | [b, GHOST, a] | [GHOST, a, b] => {
            let (a, b) = (mesh.point(a), mesh.point(b));
            orientation(a, b, p).is_counterclockwise() || on_segment(a, b, p)
        }
        [a, b, c] => in_circle_tie_broken(mesh.point(a), mesh.point(b), mesh.point(c), p),
    }
}
