//! Sorting along a Hilbert curve, by distribution into grids that zoom in where points crowd.

use planum_dcel::Rect;
use planum_predicates::low_level::{Site, counting_sort, reserved};

/// The finest grid has 2^6 cells a side.
const DEPTH: u32 = 6;
const SIDE: usize = 1 << DEPTH;
/// The order within a cell of up to so many points does not matter.
const SMALL: usize = 10;
/// Above this a run leaves the cache, and is dealt into fewer cells.
const CACHED: usize = 1 << 14;
/// Distributions that one point may go through before median splits take over.
const PASSES: u32 = 8;

/// How the curve lies in a square: bit 0 swaps the axes, and bit 1 turns it half round.
type Pose = u8;

const fn pose_of_quarter(pose: Pose, quarter: usize) -> Pose {
    pose ^ [1, 0, 0, 3][quarter]
}

/// For each pose, the place of each cell along the curve.
static PLACES: [[u16; SIDE * SIDE]; 4] = {
    let mut places = [[0; SIDE * SIDE]; 4];
    let mut entry = 0;
    while entry < 4 * SIDE * SIDE {
        let (first_pose, cell) = (entry / (SIDE * SIDE), entry % (SIDE * SIDE));
        let (mut pose, mut place, mut bit) = (first_pose as Pose, 0, DEPTH);
        while bit > 0 {
            bit -= 1;
            let turned = pose as usize >> 1;
            let (x, y) = ((cell >> bit & 1) ^ turned, (cell >> DEPTH >> bit & 1) ^ turned);
            let quarter = if pose & 1 == 0 { (3 * x) ^ y } else { (3 * y) ^ x };
            place = 4 * place + quarter;
            pose = pose_of_quarter(pose, quarter);
        }
        places[first_pose][cell] = place as u16;
        entry += 1;
    }
    places
};

/// The sites in curve order, with room for one more.
pub(crate) fn sorted(source: impl ExactSizeIterator<Item = Site> + Clone) -> Vec<Site> {
    let mut sites = reserved(source.len() + 1);
    if source.len() <= 2 * SMALL {
        sites.extend(source);
    } else {
        sites.resize(source.len(), Site::default());
        distribute(source, &mut sites, 0, PASSES);
    }
    sites
}

fn distribute(
    source: impl Iterator<Item = Site> + Clone,
    target: &mut [Site],
    pose: Pose,
    passes: u32,
) {
    let Some(bounds) = Rect::bounding(source.clone().map(|site| site.point)) else { return };
    let extent = bounds.width().max(bounds.height());
    let scale = (SIDE as f64 - 0.001) / extent;
    if passes == 0 || !scale.is_normal() {
        target.iter_mut().zip(source).for_each(|(slot, site)| *slot = site);
        return if extent > 0.0 {
            split_at_medians(target, pose)
        };
    }
    let depth =
        if target.len() > CACHED { DEPTH - 1 } else { (target.len().ilog2() / 2 + 1).min(DEPTH) };
    let places = &PLACES[pose as usize];
    let place = |site: &Site| {
        let cell = |offset: f64| (offset * scale) as i32 as usize % SIDE;
        let (x, y) = (cell(site.point.x - bounds.min.x), cell(site.point.y - bounds.min.y));
        usize::from(places[y * SIDE + x]) >> (2 * (DEPTH - depth))
    };
    let buckets = counting_sort(source, target, 1 << (2 * depth), place);
    if buckets.largest() <= SMALL {
        return;
    }
    let mut scratch = Vec::new();
    for (place, range) in buckets.ranges().enumerate() {
        let run = &mut target[range];
        if run.len() > SMALL {
            let pose = (0..depth)
                .fold(pose, |pose, digit| pose_of_quarter(pose, place >> (2 * digit) & 3));
            scratch.clear();
            scratch.extend_from_slice(run);
            distribute(scratch.iter().copied(), run, pose, passes - 1);
        }
    }
}

/// The same curve on ranks: O(n log n) whatever the spread.
fn split_at_medians(sites: &mut [Site], pose: Pose) {
    fn halves(sites: &mut [Site], by_y: bool, descending: bool) -> (&mut [Site], &mut [Site]) {
        let middle = sites.len() / 2;
        sites.select_nth_unstable_by(middle, |a, b| {
            let order = if by_y { a.point.cmp_yx(b.point) } else { a.point.cmp_xy(b.point) };
            if descending { order.reverse() } else { order }
        });
        sites.split_at_mut(middle)
    }
    if sites.len() > 3 {
        let (swapped, turned) = (pose & 1 != 0, pose & 2 != 0);
        let (first, second) = halves(sites, swapped, turned);
        let ((a, b), (c, d)) = (halves(first, !swapped, turned), halves(second, !swapped, !turned));
        for (quarter, sites) in [a, b, c, d].into_iter().enumerate() {
            split_at_medians(sites, pose_of_quarter(pose, quarter));
        }
    }
}
