//! Clipped cells tile the box, and each corner is within a float of its site's true cell.
#![no_main]

use planum_fuzz::Points;
use planum_predicates::{Point, Rect, compare_distances};
use planum_proximity::{Region, Voronoi};
use std::collections::HashMap;

libfuzzer_sys::fuzz_target!(|points: Points<16>| {
    let [a, b, sites @ ..] = &points.0[..] else { return };
    let bounds = Rect::spanning(Point::from(*a), Point::from(*b));
    let Ok(region) = Region::rectangle(bounds) else { return };
    let cells = Voronoi::new(sites).unwrap().clip(&region);
    let key = |point: Point| [point.x, point.y].map(|value| (value + 0.0).to_bits());
    let mut balance: HashMap<[[u64; 2]; 2], i32> = HashMap::new();
    for (site, ring) in cells.iter() {
        let site = Point::from(sites[site as usize]);
        for (&from, &to) in ring.iter().zip(ring.iter().cycle().skip(1)) {
            assert!(bounds.contains(from));
            let [x0, y0] = [from.x, from.y].map(|value| value.next_down().max(f64::MIN));
            let [x1, y1] = [from.x, from.y].map(|value| value.next_up().min(f64::MAX));
            let around = Rect::new(x0, y0, x1, y1).corners();
            for &other in sites {
                assert!(
                    around.iter().any(|&p| compare_distances(p, site, p, other.into()).is_le())
                );
            }
            let upright = from.x == to.x && [bounds.min.x, bounds.max.x].contains(&from.x);
            let level = from.y == to.y && [bounds.min.y, bounds.max.y].contains(&from.y);
            if !upright && !level {
                *balance.entry([key(from), key(to)]).or_default() += 1;
                *balance.entry([key(to), key(from)]).or_default() -= 1;
            }
        }
    }
    assert!(balance.values().all(|&count| count == 0));
    let is_covered = |corner: &Point| cells.iter().any(|(_, ring)| ring.contains(corner));
    assert!(sites.is_empty() || bounds.corners().iter().all(is_covered));
});
