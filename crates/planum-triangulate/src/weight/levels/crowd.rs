//! Candidates between dense chains, drawn lazily: two facing chains have quadratically many.
//!
//! A crowded wedge at p is bounded by edges to two twins of p. Let a bounding twin lie in the
//! diametral disc of a candidate p q. Then some empty triangle on p q has two shorter admitted
//! sides, so p q is the shortest candidate left only when it cuts off the ear at that twin. Hence
//! a wedge need only offer those ears, and its nearest candidate that is not beyond a twin.

use super::insertion::Departure;
use super::order::compare_segments;
use super::scaffold::Scaffold;
use super::scale::{LEFT_OR_BELOW, RIGHT_OR_ABOVE, Scale, Window};
use super::tree::{Query, Tree, is_within, nearest_in};
use planum_dcel::low_level::NONE;
use planum_dcel::{Location, Point, Rect};
use planum_predicates::low_level::Site;
use planum_predicates::{compare_distances, in_diametral_circle, orientation};
use smallvec::SmallVec;
use std::cmp::Ordering;
use std::collections::BinaryHeap;

/// A crowded wedge, or a part of one.
#[derive(Clone, Copy)]
pub(super) struct Sector {
    apex: u32,
    /// The far ends of the bounding edges, right then left, and which of them are twins.
    bounds: [u32; 2],
    twins: [bool; 2],
    open: bool,
}

impl Sector {
    pub(super) fn new(apex: u32, bounds: [u32; 2]) -> Self {
        Self { apex, bounds, twins: [true; 2], open: true }
    }
}

/// Whether `point` is strictly inside the counterclockwise angle from `right` to `left`.
fn is_in_angle(apex: Point, [right, left]: [Point; 2], point: Point) -> bool {
    let past_right = orientation(apex, right, point).is_counterclockwise();
    let before_left = orientation(apex, left, point).is_clockwise();
    if orientation(apex, right, left).is_counterclockwise() {
        past_right && before_left
    } else {
        past_right || before_left
    }
}

/// Whether `twin` is in the closed diametral disc of `apex` and `point`.
fn is_beyond(apex: Point, twin: Point, point: Point) -> bool {
    in_diametral_circle(apex, point, twin) != Location::Outside
}

/// A candidate, with the sector that waits for its outcome.
struct Offer {
    segment: [Point; 2],
    ends: [u32; 2],
    sector: Option<usize>,
}

impl Ord for Offer {
    fn cmp(&self, other: &Self) -> Ordering {
        compare_segments(other.segment, self.segment)
    }
}

impl PartialOrd for Offer {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Offer {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Offer {}

/// The first candidate of a sector after a given one, ties going by vertex number.
struct Nearest<'a> {
    window: Window<'a>,
    bounds: [Point; 2],
    twins: SmallVec<[Point; 2]>,
    is_convex: bool,
    after: Option<([Point; 2], Option<u32>)>,
    best: Option<Site>,
}

impl Query for Nearest<'_> {
    fn centre(&self) -> Point {
        self.window.centre
    }

    fn excludes(&self, bounds: Rect) -> bool {
        let (apex, Rect { min, max }) = (self.centre(), bounds);
        let corner = |right: bool, top: bool| {
            Point::new(if right { max.x } else { min.x }, if top { max.y } else { min.y })
        };
        let all_beyond =
            |twin: &Point| is_beyond(apex, *twin, corner(twin.x < apex.x, twin.y < apex.y));
        let all_farther = |best: Site| {
            compare_distances(apex, nearest_in(bounds, apex), apex, best.point).is_gt()
        };
        let none_left_of = |a: Point, b: Point| {
            !orientation(a, b, corner(b.y < a.y, b.x > a.x)).is_counterclockwise()
        };
        let all_aside = || {
            let aside = [none_left_of(apex, self.bounds[0]), none_left_of(self.bounds[1], apex)];
            if self.is_convex { aside[0] || aside[1] } else { aside[0] && aside[1] }
        };
        self.twins.iter().any(all_beyond)
            || self.best.is_some_and(all_farther)
            || self.window.outside(min) & RIGHT_OR_ABOVE != 0
            || self.window.outside(max) & LEFT_OR_BELOW != 0
            || all_aside()
            || self.after.is_some_and(|after| is_within(bounds, apex, after.0))
    }

    fn offer(&mut self, site: Site) {
        let apex = self.centre();
        let order = |segment: [Point; 2], vertex: Option<u32>| {
            compare_segments([apex, site.point], segment).then(Some(site.index).cmp(&vertex))
        };
        if !self.twins.iter().any(|&twin| is_beyond(apex, twin, site.point))
            && is_in_angle(apex, self.bounds, site.point)
            && self.window.contains(site.point)
            && self.best.is_none_or(|best| order([apex, best.point], Some(best.index)).is_lt())
            && self.after.is_none_or(|(segment, vertex)| order(segment, vertex).is_gt())
        {
            self.best = Some(site);
        }
    }
}

/// The crowded wedges of one level.
pub(super) struct Crowd<'a> {
    scale: &'a Scale,
    sectors: Vec<Sector>,
    /// The apexes, ascending, and the sectors of each that may still be open.
    apexes: Vec<u32>,
    owned: Vec<SmallVec<[usize; 2]>>,
    /// Each `[twin, apex]`, ascending.
    twins: Vec<[u32; 2]>,
    tree: Tree,
    offers: BinaryHeap<Offer>,
}

impl<'a> Crowd<'a> {
    /// Has no offers until [`open`](Self::open) is called for each sector.
    pub(super) fn new(mesh: &Scaffold, scale: &'a Scale, mut sectors: Vec<Sector>) -> Self {
        sectors.sort_by_key(|sector| sector.apex);
        let (mut apexes, mut owned, mut twins) = (Vec::new(), Vec::new(), Vec::new());
        let mut start = 0;
        for group in sectors.chunk_by(|a, b| a.apex == b.apex) {
            apexes.push(group[0].apex);
            owned.push((start..start + group.len()).collect());
            twins.extend(group.iter().flat_map(|s| s.bounds.map(|twin| [twin, s.apex])));
            start += group.len();
        }
        twins.sort_unstable();
        twins.dedup();
        let sites = apexes.iter().map(|&index| Site { point: mesh.point(index), index });
        let tree = Tree::new(sites.collect());
        Self { scale, sectors, apexes, owned, twins, tree, offers: BinaryHeap::new() }
    }

    pub(super) fn open(&mut self, mesh: &Scaffold, sector: usize) {
        self.draw(mesh, sector, None);
    }

    /// The shortest segment on offer.
    pub(super) fn peek(&self) -> Option<[Point; 2]> {
        self.offers.peek().map(|offer| offer.segment)
    }

    /// Withdraws the shortest offer, and passes it to `accept` unless its sector is gone.
    /// Returns it if that makes it an edge.
    pub(super) fn settle_first(
        &mut self,
        mesh: &mut Scaffold,
        accept: impl FnOnce(&mut Scaffold, [u32; 2]) -> bool,
    ) -> Option<[u32; 2]> {
        let Offer { segment, ends, sector } = self.offers.pop()?;
        if sector.is_some_and(|sector| !self.sectors[sector].open) {
            return None;
        }
        if accept(mesh, ends) {
            return Some(ends);
        }
        self.draw(mesh, sector?, Some((segment, Some(ends[1]))));
        None
    }

    /// Takes note of a new edge.
    pub(super) fn notice(&mut self, mesh: &Scaffold, [p, q]: [u32; 2]) {
        let places = [p, q].map(|end| self.apexes.binary_search(&end).ok());
        for (end, other, place) in [(p, q, places[0]), (q, p, places[1])] {
            if let Some(place) = place {
                self.split(mesh, place, other);
                self.offer_ears(mesh, end, other);
            }
        }
    }

    /// Offers the segments from `far` that cut off an ear at the twin it was just joined to.
    fn offer_ears(&mut self, mesh: &Scaffold, far: u32, twin: u32) {
        let first = self.twins.partition_point(|pair| pair[0] < twin);
        for &[_, apex] in self.twins[first..].iter().take_while(|pair| pair[0] == twin) {
            let segment = [mesh.point(apex), mesh.point(far)];
            if is_beyond(segment[0], mesh.point(twin), segment[1])
                && self.scale.window(segment[0]).contains(segment[1])
            {
                self.offers.push(Offer { segment, ends: [apex, far], sector: None });
            }
        }
    }

    fn split(&mut self, mesh: &Scaffold, place: usize, far: u32) {
        let segment = [mesh.point(self.apexes[place]), mesh.point(far)];
        let sectors = &mut self.sectors;
        self.owned[place].retain(|sector| sectors[*sector].open);
        let holds = |&sector: &usize| {
            is_in_angle(segment[0], sectors[sector].bounds.map(|v| mesh.point(v)), segment[1])
        };
        let Some(sector) = self.owned[place].iter().copied().find(holds) else { return };
        let whole = sectors[sector];
        sectors[sector].open = false;
        for side in 0..2 {
            let mut part = whole;
            (part.bounds[side], part.twins[side]) = (far, false);
            self.owned[place].push(self.sectors.len());
            self.sectors.push(part);
            self.draw(mesh, self.sectors.len() - 1, Some((segment, None)));
        }
    }

    /// Offers the next candidate of a sector, or closes it if it has become a triangle.
    fn draw(&mut self, mesh: &Scaffold, sector: usize, after: Option<([Point; 2], Option<u32>)>) {
        let Sector { apex, bounds, twins, .. } = self.sectors[sector];
        if let Departure::Along(edge) = mesh.departure([apex, bounds[0]], NONE)
            && mesh.is_closed(if mesh.origin(edge) == apex { edge } else { mesh.opposite(edge) })
        {
            self.sectors[sector].open = false;
            return;
        }
        let (centre, bounds) = (mesh.point(apex), bounds.map(|end| mesh.point(end)));
        let mut query = Nearest {
            window: self.scale.window(centre),
            bounds,
            twins: (0..2).filter(|&side| twins[side]).map(|side| bounds[side]).collect(),
            is_convex: orientation(centre, bounds[0], bounds[1]).is_counterclockwise(),
            after,
            best: None,
        };
        self.tree.search(&mut query);
        if let Some(Site { point, index }) = query.best {
            let sector = Some(sector);
            self.offers.push(Offer { segment: [centre, point], ends: [apex, index], sector });
        }
    }
}
