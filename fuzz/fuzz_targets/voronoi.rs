//! Clipped cells are valid and tile a box, each corner is near its site's true cell, and cells stay
//! valid in a region of any shape.
#![no_main]

use planum_fuzz::Points;
use planum_predicates::{Point, Rect, compare_distances, on_segment, segments_cross};
use planum_proximity::{ClippedCells, Polygon, Region, Voronoi};
use std::collections::HashSet;

libfuzzer_sys::fuzz_target!(|points: Points<16>| {
    let [a, b, sites @ ..] = &points.0[..] else { return };
    let bounds = Rect::spanning(Point::from(*a), Point::from(*b));
    if let Ok(region) = Region::rectangle(bounds) {
        check_box(&Voronoi::new(sites).unwrap(), &region, bounds);
    }
    let (ring, sites) = points.0.split_at(points.0.len() / 2);
    if let Ok(region) = Region::new(&Polygon::from_ring(ring).unwrap()) {
        valid_sides(&Voronoi::new(sites).unwrap().clip(&region));
        valid_sides(&Voronoi::farthest(sites).unwrap().clip(&region));
    }
});

fn check_box(diagram: &Voronoi, region: &Region, bounds: Rect) {
    let (cells, sites) = (diagram.clip(region), diagram.points());
    let sides = valid_sides(&cells);
    let key = |side: [Point; 2]| side.map(|end| [end.x, end.y].map(f64::to_bits));
    let known: HashSet<_> = sides.iter().copied().map(key).collect();
    for &[from, to] in &sides {
        let upright = from.x == to.x && [bounds.min.x, bounds.max.x].contains(&from.x);
        let level = from.y == to.y && [bounds.min.y, bounds.max.y].contains(&from.y);
        assert!(bounds.contains(from));
        assert!(upright || level || known.contains(&key([to, from])));
    }
    let is_covered = |corner: &Point| sides.iter().any(|side| side[0] == *corner);
    assert!(sites.is_empty() || bounds.corners().iter().all(is_covered));

    // A redrawn side bends by the spacing of floats at its ends, which is at most that of the box.
    let spacing = |low: f64, high: f64| {
        let largest = low.abs().max(high.abs());
        largest - largest.next_down()
    };
    let dx = 4.0 * spacing(bounds.min.x, bounds.max.x);
    let dy = 4.0 * spacing(bounds.min.y, bounds.max.y);
    for (site, ring) in cells.iter() {
        let site = sites[site as usize];
        for corner in ring {
            let [x0, y0] = [corner.x - dx, corner.y - dy].map(|value| value.max(f64::MIN));
            let [x1, y1] = [corner.x + dx, corner.y + dy].map(|value| value.min(f64::MAX));
            let around = Rect::new(x0, y0, x1, y1).corners();
            for &other in sites {
                assert!(around.iter().any(|&p| compare_distances(p, site, p, other).is_le()));
            }
        }
    }
}

/// The sides of all cells, after checking that no ring touches or crosses itself.
fn valid_sides(cells: &ClippedCells) -> Vec<[Point; 2]> {
    let mut all = Vec::new();
    for (cell, _) in cells.iter() {
        for ring in cells.polygons(cell).iter().flat_map(Polygon::rings) {
            let side = |i: usize| [ring[i], ring[(i + 1) % ring.len()]];
            assert!(ring.len() > 2);
            for i in 0..ring.len() {
                for j in (0..ring.len()).filter(|&j| j != i) {
                    let ([a, b], [c, d]) = (side(i), side(j));
                    assert!(!segments_cross(a, b, c, d));
                    assert!(j == (i + 1) % ring.len() || !on_segment(a, b, c));
                }
                all.push(side(i));
            }
        }
    }
    all
}
