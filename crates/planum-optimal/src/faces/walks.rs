//! Walks around the faces of the certain edges, and finds the face of each hole.

use super::face::{Chord, Face};
use crate::candidates::{Graph, Status};
use crate::pace::{Pace, Stopped};
use crate::sites::Sites;
use planum_dcel::low_level::{NONE, Stopwatch, sum};
use planum_predicates::low_level::{filled, reserved};
use planum_predicates::{Location, Point, in_polygon};
use std::collections::BTreeMap;
use std::ops::Range;

/// Where a walk starts in the lists that all walks share.
#[derive(Clone, Copy)]
struct Start {
    corner: u32,
    spoke: u32,
}

/// The closed walks along certain edges, each with its face on the left. A walk is the outer one
/// of a face, which then has its number, or goes around a hole.
pub(super) struct Walks<'a> {
    sites: &'a Sites,
    graph: &'a Graph,
    /// The vertex at each corner, one walk after another.
    corners: Vec<u32>,
    /// The possible spokes, by the corner that they leave.
    possible: Vec<u32>,
    /// That corner, by spoke.
    corner_of: Vec<u32>,
    /// Where each walk starts, and then where the last one ends.
    starts: Vec<Start>,
    /// By walk: a hole's *anchor*, its corner that faces west, or [`NONE`] for an outer walk.
    anchors: Vec<u32>,
    /// The walks inside each face that has any, in x-order.
    holes: BTreeMap<u32, Vec<u32>>,
    pub(super) certain_weight: f64,
}

impl<'a> Walks<'a> {
    pub(super) fn trace(
        sites: &'a Sites,
        graph: &'a Graph,
        mut status: Vec<Status>,
        watch: &Stopwatch,
    ) -> Result<Self, Stopped> {
        let mut walks = Self {
            sites,
            graph,
            corners: reserved(status.len()),
            possible: reserved(status.len()),
            corner_of: filled(0, status.len()),
            starts: vec![Start { corner: 0, spoke: 0 }],
            anchors: Vec::new(),
            holes: BTreeMap::new(),
            certain_weight: 0.0,
        };
        let mut pace = Pace::new(watch);
        let mut lengths = reserved(status.len() / 2);
        for vertex in 0..sites.points.len() as u32 {
            let mut is_lone = true;
            pace.spend(4 * graph.spokes(vertex).len())?;
            for spoke in graph.spokes(vertex) {
                if status[spoke] == Status::Possible {
                    continue;
                }
                is_lone = false;
                let target = graph.targets[spoke];
                if vertex < target {
                    lengths.push(sites.length(vertex, target));
                }
                if status[spoke] == Status::Certain {
                    walks.follow(spoke, &mut status);
                }
            }
            if is_lone {
                walks.add_lone_vertex(vertex);
            }
        }
        walks.certain_weight = sum(lengths);
        walks.holes = walks.place_holes(&mut pace)?;
        Ok(walks)
    }

    /// Follows the face left of a spoke, and marks its sides as outside of what is left to trace.
    fn follow(&mut self, mut spoke: usize, status: &mut [Status]) {
        while status[spoke] == Status::Certain {
            status[spoke] = Status::Outside;
            let vertex = self.graph.targets[spoke];
            let around = self.graph.spokes(vertex);
            // The corner opens clockwise from the way back, up to the next certain edge.
            spoke = Graph::clockwise(self.graph.opposite(spoke), &around);
            while status[spoke] == Status::Possible {
                self.add_possible(spoke);
                spoke = Graph::clockwise(spoke, &around);
            }
            self.corners.push(vertex);
        }
        self.close();
    }

    /// A vertex without a certain edge is a hole with one corner.
    fn add_lone_vertex(&mut self, vertex: u32) {
        for spoke in self.graph.spokes(vertex) {
            self.add_possible(spoke);
        }
        self.corners.push(vertex);
        self.close();
    }

    /// Gives a spoke to the corner that comes next.
    fn add_possible(&mut self, spoke: usize) {
        self.corner_of[spoke] = self.corners.len() as u32;
        self.possible.push(spoke as u32);
    }

    /// Ends a walk. It is a hole when it fails to turn left at its first vertex in x-order, on one
    /// of its passes there.
    fn close(&mut self) {
        let end = Start { corner: self.corners.len() as u32, spoke: self.possible.len() as u32 };
        self.starts.push(end);
        let walk = self.anchors.len() as u32;
        let vertices = self.vertices(walk);
        // Most walks are triangles, which turn the same way at every corner.
        if let [a, b, c] = *vertices
            && self.sites.turn(a, b, c).is_counterclockwise()
        {
            self.anchors.push(NONE);
            return;
        }
        let westernmost = self.westernmost(walk);
        let turns_left = |place: usize| {
            let before = place.checked_sub(1).unwrap_or(vertices.len() - 1);
            let after = (place + 1) % vertices.len();
            self.sites
                .turn(vertices[before], vertices[place], vertices[after])
                .is_counterclockwise()
        };
        let anchor = (0..vertices.len())
            .find(|&place| self.sites.point(vertices[place]) == westernmost && !turns_left(place));
        let first_corner = self.corner_range(walk).start;
        self.anchors.push(anchor.map_or(NONE, |place| first_corner + place as u32));
    }

    /// The holes of each face.
    ///
    /// The optimum has an edge that runs west from a hole's anchor, within the hole's face. It ends
    /// on that face's outer walk, or on a hole that is earlier in x-order. So the face is the
    /// innermost around the anchor among those that the hole's possible spokes lead to.
    fn place_holes(&self, pace: &mut Pace<'_>) -> Result<BTreeMap<u32, Vec<u32>>, Stopped> {
        let mut holes: Vec<u32> = self.all().filter(|&walk| !self.is_outer(walk)).collect();
        holes.sort_by(|&a, &b| self.anchor_point(a).cmp_xy(self.anchor_point(b)));
        let mut face_of_hole = BTreeMap::new();
        let mut holes_of_face = BTreeMap::<u32, Vec<u32>>::new();
        for hole in holes {
            let face_reached = |&spoke: &u32| {
                let walk = self.walk_of(self.corner_of[self.graph.opposite(spoke as usize)]);
                if self.is_outer(walk) { Some(walk) } else { face_of_hole.get(&walk).copied() }
            };
            let mut faces: Vec<u32> =
                self.possible_spokes(hole).iter().filter_map(face_reached).collect();
            faces.sort_unstable();
            faces.dedup();
            pace.spend(faces.iter().map(|&face| 8 * self.vertices(face).len()).sum())?;
            faces.retain(|&face| {
                let ring: Vec<Point> = self.points(face).collect();
                in_polygon(&ring, self.anchor_point(hole)) == Location::Inside
            });
            // Of nested faces, the inner one begins farther east.
            let from_west = |&a: &u32, &b: &u32| self.westernmost(a).cmp_xy(self.westernmost(b));
            let face = faces.into_iter().max_by(from_west).ok_or(Stopped)?;
            face_of_hole.insert(hole, face);
            holes_of_face.entry(face).or_default().push(hole);
        }
        Ok(holes_of_face)
    }

    fn all(&self) -> Range<u32> {
        0..self.anchors.len() as u32
    }

    fn is_outer(&self, walk: u32) -> bool {
        self.anchors[walk as usize] == NONE
    }

    fn anchor_point(&self, hole: u32) -> Point {
        let anchor = self.anchors[hole as usize];
        self.sites.point(self.corners[anchor as usize])
    }

    fn corner_range(&self, walk: u32) -> Range<u32> {
        self.starts[walk as usize].corner..self.starts[walk as usize + 1].corner
    }

    fn vertices(&self, walk: u32) -> &[u32] {
        let range = self.corner_range(walk);
        &self.corners[range.start as usize..range.end as usize]
    }

    fn points(&self, walk: u32) -> impl Iterator<Item = Point> {
        self.vertices(walk).iter().map(|&vertex| self.sites.point(vertex))
    }

    fn westernmost(&self, walk: u32) -> Point {
        self.points(walk).min_by(|a, b| a.cmp_xy(*b)).unwrap_or_default()
    }

    fn possible_spokes(&self, walk: u32) -> &[u32] {
        let start = self.starts[walk as usize].spoke;
        let end = self.starts[walk as usize + 1].spoke;
        &self.possible[start as usize..end as usize]
    }

    fn walk_of(&self, corner: u32) -> u32 {
        self.starts.partition_point(|start| start.corner <= corner) as u32 - 1
    }

    pub(super) fn faces(&self) -> impl Iterator<Item = u32> {
        self.all().filter(|&walk| self.is_outer(walk))
    }

    pub(super) fn has_holes(&self, face: u32) -> bool {
        self.holes.contains_key(&face)
    }

    /// The number of possible spokes that leave the outer walk into a face.
    pub(super) fn possible_count(&self, face: u32) -> usize {
        self.possible_spokes(face).len()
    }

    /// The vertices of a face that is an empty triangle.
    pub(super) fn triangle(&self, face: u32) -> Option<[u32; 3]> {
        self.vertices(face).try_into().ok().filter(|_| !self.has_holes(face))
    }

    /// A face on its own, with its corners numbered from 0.
    pub(super) fn face(&self, id: u32) -> Face {
        debug_assert!(self.is_outer(id));
        let holes = self.holes.get(&id).map_or(&[][..], Vec::as_slice);
        let outer = self.corner_range(id);
        let mut vertices = self.vertices(id).to_vec();
        let mut hole_ranges = Vec::new();
        let mut renumbered = BTreeMap::new();
        for &hole in holes {
            let range = self.corner_range(hole);
            let anchor = self.anchors[hole as usize];
            let start = vertices.len() as u32;
            for corner in (anchor..range.end).chain(range.start..anchor) {
                renumbered.insert(corner, vertices.len() as u32);
                vertices.push(self.corners[corner as usize]);
            }
            hole_ranges.push(start..vertices.len() as u32);
        }

        let corner_in_face = |spoke: usize| match self.corner_of[spoke] {
            corner if outer.contains(&corner) => Some(corner - outer.start),
            corner => renumbered.get(&corner).copied(),
        };
        let mut chords = Vec::new();
        for &walk in [id].iter().chain(holes) {
            for &spoke in self.possible_spokes(walk) {
                if let Some(from) = corner_in_face(spoke as usize)
                    && let Some(to) = corner_in_face(self.graph.opposite(spoke as usize))
                    && from < to
                {
                    let length = self.sites.length(vertices[from as usize], vertices[to as usize]);
                    chords.push(Chord { ends: [from, to], length });
                }
            }
        }
        chords.sort_unstable_by_key(|chord| chord.ends);
        let points = vertices.iter().map(|&vertex| self.sites.point(vertex)).collect();
        Face { vertices, points, outer: 0..outer.len() as u32, holes: hole_ranges, chords }
    }
}
