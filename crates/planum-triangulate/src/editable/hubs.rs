//! Binary searches around *hubs*, the vertices of high degree.

use crate::editable_mesh::{EditableMesh, GHOST};
use planum_dcel::Point;
use planum_predicates::{orientation, sign_of};
use std::cmp::Ordering;
use std::collections::BTreeMap;
use std::sync::{Arc, PoisonError, RwLock};

/// A walk's step costs about as much as listing so many spokes.
const SPOKES_PER_STEP: usize = 4;

/// The hubs that searches have met since the last edit.
#[derive(Debug, Default)]
pub(super) struct Hubs(RwLock<BTreeMap<u32, Hub>>);

#[derive(Debug, Default)]
struct Hub {
    fan: Option<Fan>,
    /// The steps that walks have taken round it for want of that.
    steps: usize,
}

/// A copy starts with no fans, since they only save time.
impl Clone for Hubs {
    fn clone(&self) -> Self {
        Self::default()
    }
}

impl Hubs {
    #[inline]
    pub(super) fn forget(&mut self) {
        let hubs = self.0.get_mut().unwrap_or_else(PoisonError::into_inner);
        if !hubs.is_empty() {
            hubs.clear();
        }
    }

    /// The fan of a hub, if it is known or if the `steps` taken round it, with the earlier ones, pay
    /// for the O(d) that a new one takes.
    pub(super) fn fan(&self, mesh: &EditableMesh, vertex: u32, steps: usize) -> Option<Fan> {
        let hubs = self.0.read().unwrap_or_else(PoisonError::into_inner);
        if let Some(known) = hubs.get(&vertex).and_then(|hub| hub.fan.clone()) {
            return Some(known);
        }
        drop(hubs);
        let mut hubs = self.0.write().unwrap_or_else(PoisonError::into_inner);
        let hub = hubs.entry(vertex).or_default();
        let earlier = hub.steps;
        hub.steps = earlier.saturating_add(steps);
        // The degree is not known, so there is a new try each time that the steps have doubled.
        if hub.steps.checked_ilog2() > earlier.checked_ilog2() {
            let limit = hub.steps.saturating_mul(SPOKES_PER_STEP);
            let real = mesh.spokes(vertex).filter(|&spoke| mesh.target(spoke) != GHOST);
            let spokes: Vec<u32> = real.take(limit).collect();
            if spokes.len() < limit {
                hub.fan = Some(Fan::new(mesh, mesh.point(vertex), spokes));
            }
        }
        hub.fan.clone()
    }
}

/// The half-edges from a vertex to its neighbours.
#[derive(Clone, Debug)]
pub(super) struct Fan {
    centre: Point,
    /// In the order of [`compare_directions`], and then once more, so that any round is a slice.
    spokes: Arc<[u32]>,
}

impl Fan {
    fn new(mesh: &EditableMesh, centre: Point, mut spokes: Vec<u32>) -> Self {
        let tip = |place: usize| mesh.point(mesh.target(spokes[place]));
        let first = (0..spokes.len()).min_by(|&i, &j| compare_directions(centre, tip(i), tip(j)));
        spokes.rotate_left(first.unwrap_or(0));
        Self { centre, spokes: spokes.repeat(2).into() }
    }

    /// Each spoke once, counterclockwise from just past the direction of a point.
    fn round_from(&self, mesh: &EditableMesh, point: Point) -> &[u32] {
        let degree = self.spokes.len() / 2;
        let start = self.spokes[..degree].partition_point(|&spoke| {
            compare_directions(self.centre, mesh.point(mesh.target(spoke)), point).is_le()
        });
        &self.spokes[start..start + degree]
    }

    /// The spoke whose triangle lies in the direction of a point. O(log d).
    pub(super) fn spoke_towards(&self, mesh: &EditableMesh, point: Point) -> u32 {
        let round = self.round_from(mesh, point);
        round[round.len() - 1]
    }

    /// Two neighbours, of which one is nearer to a point than the centre if any is. O(log d).
    ///
    /// With the centre as origin, u is nearer to the point q when its *pull* q · u / |u|² exceeds
    /// one half. The inverses u / |u|² of Delaunay neighbours form a convex polygon, since empty
    /// circles through the origin become its sides. So within a right angle of q, the pull rises to
    /// one peak and falls. This seeks the peak on the left of q, and on its right.
    pub(super) fn rivals(&self, mesh: &EditableMesh, point: Point) -> [u32; 2] {
        let rises = |spoke: u32, onward: u32, side: Ordering| {
            onward != GHOST && {
                let [from, to] = [mesh.target(spoke), onward].map(|tip| mesh.point(tip));
                orientation(self.centre, point, to).sign() == side
                    && pulls_harder(self.centre, point, to, from)
            }
        };
        let round = self.round_from(mesh, point);
        let left = round[..round.len() - 1]
            .partition_point(|&spoke| rises(spoke, mesh.apex(spoke), Ordering::Greater));
        let right = round[1..].partition_point(|&spoke| {
            !rises(spoke, mesh.apex(mesh.opposite(spoke)), Ordering::Less)
        });
        [left, right].map(|place| mesh.target(round[place]))
    }
}

/// The counterclockwise order of the directions to two points, from just past straight down.
fn compare_directions(centre: Point, one: Point, other: Point) -> Ordering {
    let [one_is_left, other_is_left] = [one, other].map(|tip| tip.cmp_xy(centre).is_lt());
    one_is_left.cmp(&other_is_left).then_with(|| orientation(centre, other, one).sign())
}

/// Whether the pull of `u` is positive, and greater than that of `v`.
fn pulls_harder(centre: Point, q: Point, u: Point, v: Point) -> bool {
    let pull = sign_of!([cx = centre.x, cy = centre.y, qx = q.x, qy = q.y, ux = u.x, uy = u.y] {
        (qx - cx) * (ux - cx) + (qy - cy) * (uy - cy)
    });
    let excess = || {
        sign_of!([
            cx = centre.x, cy = centre.y, qx = q.x, qy = q.y, ux = u.x, uy = u.y, vx = v.x, vy = v.y
        ] {
            let [qx, ux, vx] = &[qx - cx, ux - cx, vx - cx];
            let [qy, uy, vy] = &[qy - cy, uy - cy, vy - cy];
            (qx * ux + qy * uy) * (vx * vx + vy * vy) - (qx * vx + qy * vy) * (ux * ux + uy * uy)
        })
    };
    pull.is_gt() && excess().is_gt()
}
