//! Threads: each triangulates a vertical slab, and the seams are triangulated once more.
//!
//! A triangle whose circle stays within its slab is *final*. The vertices of all the others form
//! the seam. Since ties are broken by position alone, the triangulation of the seam has every edge
//! that borders a final triangle, and outside the final ones it is the triangulation of the whole.

use super::insertion::{self, Built};
use super::{close_gaps, curve, on_one_thread, path, with_slots};
use planum_dcel::Point;
use planum_dcel::low_level::{NONE, Parts, next};
use planum_predicates::low_level::{Site, members, quantiles};
use planum_predicates::number::Estimate;
use rayon::prelude::*;
use std::collections::HashMap;

/// The fewest points that are worth a thread.
const SLAB: usize = 1 << 13;

/// The x-coordinates where slabs begin and end, when there is work for two or more.
pub(super) fn cuts(points: &[Point]) -> Option<Vec<f64>> {
    quantiles(points, SLAB)
}

/// What a slab leaves to the seam.
#[derive(Default)]
struct Leftovers {
    vertices: Vec<u32>,
    /// The half-edges of final triangles that have no final one opposite.
    border: Vec<u32>,
    free_slots: Vec<u32>,
    duplicates: Vec<[u32; 2]>,
}

pub(super) fn triangulate(points: Vec<Point>, cuts: &[f64]) -> Parts {
    let mut parts = with_slots(points);
    let points = &parts.points;
    let indices: Vec<Vec<u32>> =
        cuts.par_windows(2).map(|cut| members(points, cut[0]..cut[1])).collect();
    let (mut triangles, mut opposites) = (&mut parts.triangles[..], &mut parts.opposites[..]);
    let (mut slabs, mut offset) = (Vec::new(), 0);
    for (indices, cut) in indices.into_iter().zip(cuts.windows(2)) {
        let slots = 2 * indices.len();
        let own = triangles.split_off_mut(..slots).zip(opposites.split_off_mut(..slots));
        let (triangles, opposites) = own.unwrap_or_default();
        slabs.push(Slab { indices, walls: [cut[0], cut[1]], offset, triangles, opposites });
        offset += slots as u32;
    }
    let mut all = Leftovers::default();
    for slab in slabs.into_par_iter().map(|slab| slab.triangulate(points)).collect::<Vec<_>>() {
        all.vertices.extend(slab.vertices);
        all.border.extend(slab.border);
        all.free_slots.extend(slab.free_slots);
        all.duplicates.extend(slab.duplicates);
    }
    sew(parts, all)
}

struct Slab<'a> {
    indices: Vec<u32>,
    walls: [f64; 2],
    /// The number of its first slot in the whole.
    offset: u32,
    triangles: &'a mut [[u32; 3]],
    opposites: &'a mut [[u32; 3]],
}

impl Slab<'_> {
    fn triangulate(self, points: &[Point]) -> Leftovers {
        let Self { indices, walls, offset, triangles, opposites } = self;
        let mut sites = curve::sorted(
            indices.iter().map(|&index| Site { point: points[index as usize], index }),
        );
        let end = offset + triangles.len() as u32;
        let Some(Built { used, ghosts: mut open, duplicates }) =
            insertion::build(&mut sites, triangles, opposites)
        else {
            return Leftovers {
                vertices: indices,
                free_slots: (offset..end).collect(),
                ..Leftovers::default()
            };
        };
        // The circles that hold a point beyond the walls are connected to the ghosts.
        let mut is_open = vec![false; used];
        open.iter().for_each(|&ghost| is_open[ghost as usize] = true);
        let (mut left, mut visited) = (Leftovers { duplicates, ..Leftovers::default() }, 0);
        while let Some(&slot) = open.get(visited) {
            visited += 1;
            for side in opposites[slot as usize] {
                let beyond = side as usize / 3;
                if is_open[beyond] {
                    continue;
                } else if is_final(
                    triangles[beyond].map(|vertex| sites[vertex as usize].point),
                    walls,
                ) {
                    left.border.push(3 * offset + side);
                } else {
                    is_open[beyond] = true;
                    open.push(beyond as u32);
                }
            }
        }
        for (triangle, sides) in triangles[..used].iter_mut().zip(opposites) {
            *triangle = insertion::input_corners(&sites, *triangle);
            *sides = sides.map(|side| 3 * offset + side);
        }
        left.vertices.extend(
            open.iter().flat_map(|&slot| triangles[slot as usize]).filter(|&vertex| vertex != NONE),
        );
        left.vertices.sort_unstable();
        left.vertices.dedup();
        left.free_slots
            .extend(open.iter().map(|slot| offset + slot).chain(offset + used as u32..end));
        left
    }
}

/// Whether the circle of a triangle certainly touches neither wall.
fn is_final(corners: [Point; 3], walls: [f64; 2]) -> bool {
    let [[ax, ay], [bx, by], [cx, cy]] =
        corners.map(|corner| [corner.x, corner.y].map(Estimate::from));
    let (bx, by, cx, cy) = (bx - ax, by - ay, cx - ax, cy - ay);
    let (b2, c2, area) = (bx * bx + by * by, cx * cx + cy * cy, bx * cy - by * cx);
    // The centre is at (u, v) / (2 · area) from the first corner.
    let (u, v) = (cy * b2 - by * c2, bx * c2 - cx * b2);
    walls.into_iter().filter(|wall| wall.is_finite()).all(|wall| {
        let reach = (Estimate::from(wall) - ax) * (area + area);
        (reach * (reach - u - u) - v * v).sign().is_some_and(|sign| sign.is_gt())
    })
}

/// Fills the space between the final triangles with those of the seam.
fn sew(mut parts: Parts, left: Leftovers) -> Parts {
    let Leftovers { vertices, border, mut free_slots, mut duplicates } = left;
    let seam = on_one_thread(vertices.iter().map(|&vertex| parts.point(vertex)).collect());
    if seam.triangles.is_empty() {
        return path(parts.points);
    }
    let global = |local: u32| vertices[local as usize];
    let by_ends: HashMap<[u32; 2], u32> =
        border.iter().map(|&side| (parts.ends(side), side)).collect();
    border.iter().for_each(|&side| parts.link(side, NONE));

    // For each half-edge of the seam, the one of the whole that takes its place.
    let mut placed: Vec<u32> = seam
        .half_edges()
        .map(|side| {
            by_ends
                .get(&[side, next(side)].map(|end| global(seam.origin(end))))
                .copied()
                .unwrap_or(NONE)
        })
        .collect();
    let mut covered = vec![false; seam.triangles.len()];
    let mut pending: Vec<u32> =
        seam.half_edges().filter(|&side| placed[side as usize] != NONE).collect();
    while let Some(entry) = pending.pop() {
        if !std::mem::replace(&mut covered[entry as usize / 3], true) {
            let sides = (entry / 3 * 3..).take(3).filter(|&side| placed[side as usize] == NONE);
            pending.extend(sides.map(|side| seam.opposite(side)));
        }
    }
    free_slots.sort_unstable();
    let kept: Vec<usize> = (0..covered.len()).filter(|&triangle| !covered[triangle]).collect();
    for (&triangle, slot) in kept.iter().zip(free_slots.drain(..kept.len())) {
        parts.triangles[slot as usize] = seam.triangles[triangle].map(global);
        placed[3 * triangle..][..3].copy_from_slice(&[3 * slot, 3 * slot + 1, 3 * slot + 2]);
    }
    for side in kept.iter().flat_map(|triangle| 3 * triangle..3 * triangle + 3) {
        let opposite = placed.get(seam.opposite(side as u32) as usize).copied();
        parts.link(placed[side], opposite.unwrap_or(NONE));
    }
    close_gaps(&mut parts, free_slots);
    duplicates.extend(seam.duplicates.iter().map(|pair| pair.map(global)));
    duplicates.par_sort_unstable();
    parts.duplicates = duplicates;
    parts
}
