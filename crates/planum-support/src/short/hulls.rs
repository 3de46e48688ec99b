//! Whether an edge would cut a set: run right through its hull, with members on both sides.
//!
//! ```text
//!          a
//!      o---|------o      No path within the hull joins the members on the left
//!     /    |       \     to those on the right without crossing the edge a b.
//!    o-----|--------o
//!          b
//! ```

use super::drawing::Segment;
use super::hypergraph::Hypergraph;
use super::sites::{Edge, Sites};
use planum_dcel::low_level::Tree;
use planum_predicates::{Orientation, Point, Rect, convex_hull, orientation};
use std::cell::OnceCell;

/// For a set up to this size, reading all members is quicker than finding its hull.
const SMALL: usize = 32;
/// The box of no points.
const NOWHERE: Rect = Rect::new(f64::MAX, f64::MAX, f64::MIN, f64::MIN);

/// The bounding box of a set's members, and the set.
type Item = (Rect, u32);

pub(crate) struct Hulls<'a> {
    sites: &'a Sites,
    sets: &'a Hypergraph,
    tree: Tree<Item, 8>,
    /// The corners of each set's hull, once they were needed.
    corners: Vec<OnceCell<Vec<u32>>>,
}

impl<'a> Hulls<'a> {
    pub(crate) fn new(sites: &'a Sites, sets: &'a Hypergraph) -> Self {
        let item = |set: u32| {
            let points = sets.members(set).iter().map(|&member| sites.point(member));
            Some((Rect::bounding(points)?, set))
        };
        let bounding = |items: &[Item]| {
            let boxes = items.iter().map(|item| item.0);
            boxes.fold(NOWHERE, |all, one| all.including(one.min).including(one.max))
        };
        let across = |bounds: &Rect| {
            let is_tall = bounds.height() > bounds.width();
            let middle = move |&(Rect { min, max }, _): &Item| match is_tall {
                true => min.y / 2.0 + max.y / 2.0,
                false => min.x / 2.0 + max.x / 2.0,
            };
            move |a: &Item, b: &Item| middle(a).total_cmp(&middle(b))
        };
        let tree = Tree::top_down(sets.sets().filter_map(item).collect(), bounding, across);
        Self { sites, sets, tree, corners: vec![OnceCell::new(); sets.sets().len()] }
    }

    /// Whether an edge cuts some set. If it passes through a point, the answer may be either.
    pub(crate) fn are_cut_by(&self, edge: Edge) -> bool {
        let segment = Segment::new(self.sites, edge);
        let holds = |set: u32, end: u32| {
            self.sets.memberships(end).binary_search_by_key(&set, |member| member.set).is_ok()
        };
        let is_cut = |&(bounds, set): &Item| {
            let passes = segment.may_meet(bounds) && !edge.iter().any(|&end| holds(set, end));
            (passes && self.is_cut(set, &segment)).then_some(())
        };
        self.tree.find_map(|&bounds| segment.may_meet(bounds), is_cut).is_some()
    }

    fn is_cut(&self, set: u32, segment: &Segment) -> bool {
        let [a, b] = segment.ends;
        let members = self.sets.members(set);
        let spanning = if members.len() <= SMALL { members } else { self.hull(set) };
        let on = |side: Orientation| {
            self.points(spanning).find(|&point| orientation(a, b, point) == side)
        };
        // A segment that runs right through the hull crosses every chord across its line.
        let chord = on(Orientation::Counterclockwise).zip(on(Orientation::Clockwise));
        if !chord.is_some_and(|(left, right)| segment.crosses([left, right])) {
            return false;
        }
        // One that ends inside the hull may cross the chord too, but not two sides.
        let corners = self.points(self.hull(set));
        let sides = corners.clone().zip(corners.cycle().skip(1));
        sides.filter(|&(from, to)| segment.crosses([from, to])).count() == 2
    }

    fn points(&self, vertices: &[u32]) -> impl Iterator<Item = Point> + Clone {
        vertices.iter().map(|&vertex| self.sites.point(vertex))
    }

    fn hull(&self, set: u32) -> &[u32] {
        self.corners[set as usize].get_or_init(|| {
            let members = self.sets.members(set);
            // The points were checked, so they have a hull.
            let places = convex_hull(self.points(members)).unwrap_or_default();
            places.into_iter().map(|place| members[place as usize]).collect()
        })
    }
}
