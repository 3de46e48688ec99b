//! The two things that can be triangulated: the hull of some points, and a region with given edges.

use crate::candidates::Room;
use crate::scale::Scale;
use crate::sites::Sites;
use planum_dcel::low_level::Stopwatch;
use planum_dcel::{InputError, Point, Triangulation};
use planum_predicates::low_level::distinct_sites;
use planum_predicates::orientation;
use planum_triangulate::low_level::{
    greedy_constrained_until, greedy_until, polish_keeping_until, polish_until,
    weight_lower_bound_until,
};
use planum_triangulate::{ConstrainedTriangulation, delaunay};
use std::convert::Infallible;

/// What the search needs of its input.
pub(crate) trait Problem {
    /// Why the input may be refused.
    type Error;

    fn input_points(&self) -> &[Point];

    /// Whether there is room for a triangle.
    fn has_area(&self) -> bool;

    /// Whether every triangulation of it is one of the hull of its points.
    fn is_whole_hull(&self) -> bool;

    /// Whether an edge must be kept.
    fn is_given(&self, edge: [u32; 2]) -> bool;

    /// The (constrained) Delaunay triangulation.
    fn delaunay(&self) -> Result<Triangulation, Self::Error>;

    /// The polished greedy triangulation. `None` if there is no time for greedy.
    fn polished_greedy(&self, watch: &Stopwatch) -> Result<Option<Triangulation>, Self::Error>;

    fn arrange(&self, scale: Scale) -> Arranged;

    /// A measured lower bound from `weight_lower_bound`, if that applies and there is time.
    fn matching_bound(&self, scale: Scale, watch: &Stopwatch) -> Option<f64> {
        if watch.should_stop() || !self.is_whole_hull() {
            return None;
        }
        let points = self.input_points().iter().map(|&point| scale.exact(point));
        let bound = weight_lower_bound_until(points, watch).ok()??;
        Some(scale.exact_bound_to_measured(bound))
    }
}

/// The input as the filters take it.
pub(crate) struct Arranged {
    pub(crate) sites: Sites,
    /// `None` for a hull without given edges.
    pub(crate) room: Option<Room>,
    /// The `[later, first]` pairs of equal input points.
    pub(crate) duplicates: Vec<[u32; 2]>,
}

impl Problem for [Point] {
    type Error = InputError;

    fn input_points(&self) -> &[Point] {
        self
    }

    fn has_area(&self) -> bool {
        let Some(&first) = self.first() else { return false };
        let Some(&second) = self.iter().find(|&&point| point != first) else { return false };
        self.iter().any(|&point| !orientation(first, second, point).is_collinear())
    }

    fn is_whole_hull(&self) -> bool {
        true
    }

    #[inline]
    fn is_given(&self, _: [u32; 2]) -> bool {
        false
    }

    fn delaunay(&self) -> Result<Triangulation, InputError> {
        delaunay(self)
    }

    fn polished_greedy(&self, watch: &Stopwatch) -> Result<Option<Triangulation>, InputError> {
        let mut greedy = greedy_until(self, watch)?;
        if let Some(mesh) = &mut greedy {
            polish_until(mesh, watch);
        }
        Ok(greedy)
    }

    fn arrange(&self, scale: Scale) -> Arranged {
        let (sites, duplicates) = distinct_sites(self);
        Arranged { sites: Sites::new(sites, scale), room: None, duplicates }
    }
}

impl Problem for ConstrainedTriangulation {
    type Error = Infallible;

    fn input_points(&self) -> &[Point] {
        self.points()
    }

    fn has_area(&self) -> bool {
        !self.triangles().is_empty()
    }

    fn is_whole_hull(&self) -> bool {
        self.fills_hull()
    }

    fn is_given(&self, edge: [u32; 2]) -> bool {
        self.is_constrained(edge)
    }

    fn delaunay(&self) -> Result<Triangulation, Infallible> {
        Ok(Triangulation::clone(self))
    }

    fn polished_greedy(&self, watch: &Stopwatch) -> Result<Option<Triangulation>, Infallible> {
        let mut greedy = greedy_constrained_until(self, watch);
        if let Some(mesh) = &mut greedy {
            polish_keeping_until(mesh, |edge| self.is_constrained(edge), watch);
        }
        Ok(greedy)
    }

    fn arrange(&self, scale: Scale) -> Arranged {
        debug_assert!(self.loose_edges().is_empty(), "only collinear points have loose edges");
        let mut is_corner = vec![false; self.points().len()];
        for &corner in self.triangles().as_flattened() {
            is_corner[corner as usize] = true;
        }
        let (mut sites, _) = distinct_sites(self.points());
        sites.retain(|site| is_corner[site.index as usize]);
        let sites = Sites::new(sites, scale);
        let room = Some(Room::new(self, &sites));
        Arranged { sites, room, duplicates: self.duplicates().to_vec() }
    }
}
