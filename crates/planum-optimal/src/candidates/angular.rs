//! Sorting the spokes of a vertex by angle: by rounded angles first, and then exactly wherever
//! those are too close to decide.

use crate::sites::Sites;
use planum_predicates::{Point, compare_angles, compare_distances};

/// A rounded angle and a spoke's place before sorting, in one word that sorts by the angle.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Key(u64);

impl Key {
    #[inline]
    fn new(angle: u32, place: u32) -> Self {
        Self(u64::from(angle) << 32 | u64::from(place))
    }

    #[inline]
    fn angle(self) -> u32 {
        (self.0 >> 32) as u32
    }

    #[inline]
    fn place(self) -> usize {
        self.0 as u32 as usize
    }
}

#[derive(Clone, Copy)]
struct Spoke {
    target: u32,
    edge: u32,
}

#[derive(Default)]
pub(super) struct AngularSorter {
    keys: Vec<Key>,
    unsorted: Vec<Spoke>,
    /// The spokes so far that pass through the end of a shorter one.
    pub(super) blocked: Vec<u32>,
}

impl AngularSorter {
    /// Sorts the targets around a vertex counterclockwise, the nearer first, and their edge numbers
    /// with them. The first of these spokes has the number `first_spoke`.
    pub(super) fn sort(
        &mut self,
        sites: &Sites,
        vertex: u32,
        first_spoke: usize,
        targets: &mut [u32],
        edges: &mut [u32],
    ) {
        let Self { keys, unsorted, blocked } = self;
        let centre = sites.point(vertex);
        unsorted.clear();
        unsorted.extend(targets.iter().zip(&*edges).map(|(&target, &edge)| Spoke { target, edge }));
        let key = |(&target, place)| Key::new(rounded_angle(centre, sites.point(target)), place);
        keys.clear();
        keys.extend(targets.iter().zip(0..).map(key));
        keys.sort_unstable();

        let end = |key: &Key| sites.point(unsorted[key.place()].target);
        let by_angle = |a: &Key, b: &Key| compare_angles(centre, end(a), end(b));
        let by_length = |a: &Key, b: &Key| compare_distances(centre, end(a), centre, end(b));
        let mut run_start = first_spoke;
        for run in keys.chunk_by_mut(|a, b| b.angle() - a.angle() <= 1) {
            if run.len() > 1 {
                run.sort_unstable_by(|a, b| by_angle(a, b).then_with(|| by_length(a, b)));
                let in_line = (1..run.len()).filter(|&i| by_angle(&run[i - 1], &run[i]).is_eq());
                blocked.extend(in_line.map(|i| (run_start + i) as u32));
            }
            run_start += run.len();
        }
        for ((target, edge), key) in targets.iter_mut().zip(edges).zip(keys) {
            let spoke = unsorted[key.place()];
            *target = spoke.target;
            *edge = spoke.edge;
        }
    }
}

/// A number that grows with the angle of [`compare_angles`], up to an error of less than one. It is
/// the way along the L1 circle from the east, in fixed point.
#[inline]
fn rounded_angle(centre: Point, point: Point) -> u32 {
    const QUARTER_TURN: f64 = (1 << 29) as f64;
    let mut dx = point.x - centre.x;
    let mut dy = point.y - centre.y;
    let is_lower = (dy < 0.0) | ((dy == 0.0) & (dx < 0.0));
    if !(dx.abs() + dy.abs()).is_finite() {
        dx = point.x / 8.0 - centre.x / 8.0;
        dy = point.y / 8.0 - centre.y / 8.0;
    }
    let eastward = dx / (dx.abs() + dy.abs());
    let quarters = if is_lower { 3.0 + eastward } else { 1.0 - eastward };
    (quarters * QUARTER_TURN) as u32
}
