//! Walks around the faces of the certain edges, and finds the face of each hole.

use super::face::{Chord, Face};
use crate::candidates::{Graph, Status};
use crate::pace::{Pace, Stopped};
use crate::sites::Sites;
use planum_dcel::low_level::{NONE, Stopwatch, sum};
use planum_predicates::{Location, Point, in_polygon};
use std::collections::BTreeMap;
use std::ops::Range;

/// The closed walks along certain edges. A face has the number of its outer walk.
pub(super) struct Cycles<'a> {
    sites: &'a Sites,
    graph: &'a Graph,
    /// The vertex at each corner, one walk after another.
    corners: Vec<u32>,
    /// The possible spokes, by the corner that they leave.
    loose: Vec<u32>,
    /// That corner, by spoke.
    corner_of: Vec<u32>,
    /// Where each walk starts in `corners` and in `loose`, and then where the last one ends.
    starts: Vec<[u32; 2]>,
    /// By walk: the corner of a hole that faces west, or [`NONE`] for an outer walk.
    anchors: Vec<u32>,
    /// The walks inside each face that has any, in x-order.
    holes: BTreeMap<u32, Vec<u32>>,
    pub(super) certain_weight: f64,
}

impl<'a> Cycles<'a> {
    pub(super) fn trace(
        sites: &'a Sites,
        graph: &'a Graph,
        mut status: Vec<Status>,
        watch: &Stopwatch,
    ) -> Result<Self, Stopped> {
        let mut cycles = Self {
            sites,
            graph,
            corners: Vec::new(),
            loose: Vec::new(),
            corner_of: vec![0; status.len()],
            starts: vec![[0; 2]],
            anchors: Vec::new(),
            holes: BTreeMap::new(),
            certain_weight: 0.0,
        };
        let (mut pace, mut lengths) = (Pace::new(watch), Vec::new());
        for vertex in 0..sites.points.len() as u32 {
            let mut is_lone = true;
            pace.spend(4 * graph.spokes(vertex).len())?;
            for spoke in graph.spokes(vertex) {
                if matches!(status[spoke], Status::Certain | Status::Outside) {
                    is_lone = false;
                    let target = graph.targets[spoke];
                    lengths.extend((vertex < target).then(|| sites.length(vertex, target)));
                    if status[spoke] == Status::Certain {
                        cycles.walk(spoke, &mut status);
                    }
                }
            }
            if is_lone {
                let possible = graph.spokes(vertex).filter(|&s| status[s] == Status::Possible);
                possible.for_each(|spoke| cycles.add_loose(spoke));
                cycles.corners.push(vertex);
                cycles.close();
            }
        }
        cycles.certain_weight = sum(lengths);
        cycles.place_holes(&mut pace)?;
        Ok(cycles)
    }

    /// Follows the face left of a spoke, and marks its sides as outside of what is left to trace.
    fn walk(&mut self, mut spoke: usize, status: &mut [Status]) {
        while status[spoke] == Status::Certain {
            status[spoke] = Status::Outside;
            let vertex = self.graph.targets[spoke];
            let around = self.graph.spokes(vertex);
            spoke = self.graph.twin(spoke);
            loop {
                spoke = if spoke == around.start { around.end } else { spoke } - 1;
                match status[spoke] {
                    Status::Impossible => {}
                    Status::Possible => self.add_loose(spoke),
                    Status::Certain | Status::Outside => break,
                }
            }
            self.corners.push(vertex);
        }
        self.close();
    }

    /// Gives a spoke to the corner that comes next.
    fn add_loose(&mut self, spoke: usize) {
        self.corner_of[spoke] = self.corners.len() as u32;
        self.loose.push(spoke as u32);
    }

    /// Ends a walk. It is a hole when it fails to turn left at its first vertex in x-order.
    fn close(&mut self) {
        self.starts.push([self.corners.len() as u32, self.loose.len() as u32]);
        let cycle = self.anchors.len() as u32;
        let (walk, first) = (self.vertices(cycle), self.corner_range(cycle).start);
        let (least, size) = (self.westernmost(cycle), walk.len());
        let anchor = (0..size).filter(|&at| self.sites.point(walk[at]) == least).find(|&at| {
            let (before, after) = (if at == 0 { size } else { at } - 1, (at + 1) % size);
            !self.sites.turn(walk[before], walk[at], walk[after]).is_counterclockwise()
        });
        self.anchors.push(anchor.map_or(NONE, |at| first + at as u32));
    }

    /// The optimum has an edge that runs west from a hole's anchor, within the hole's face. So that
    /// face is the innermost around the anchor among those that its loose spokes lead to.
    fn place_holes(&mut self, pace: &mut Pace<'_>) -> Result<(), Stopped> {
        let cycles = 0..self.anchors.len() as u32;
        let mut holes: Vec<u32> = cycles.filter(|&c| self.anchors[c as usize] != NONE).collect();
        let anchor =
            |hole: u32| self.sites.point(self.corners[self.anchors[hole as usize] as usize]);
        holes.sort_by(|&a, &b| anchor(a).cmp_xy(anchor(b)));
        let (mut homes, mut placed) = (BTreeMap::new(), BTreeMap::<u32, Vec<u32>>::new());
        for hole in holes {
            let reached = self.loose_spokes(hole).iter().filter_map(|&spoke| {
                let cycle = self.cycle_of(self.corner_of[self.graph.twin(spoke as usize)]);
                let is_outer = self.anchors[cycle as usize] == NONE;
                if is_outer { Some(cycle) } else { homes.get(&cycle).copied() }
            });
            let mut faces: Vec<u32> = reached.collect();
            faces.sort_unstable();
            faces.dedup();
            pace.spend(faces.iter().map(|&face| 8 * self.vertices(face).len()).sum())?;
            faces.retain(|&face| {
                let ring: Vec<Point> = self.points(face).collect();
                in_polygon(&ring, anchor(hole)) == Location::Inside
            });
            let inner = |a: &u32, b: &u32| self.westernmost(*a).cmp_xy(self.westernmost(*b));
            let home = faces.into_iter().max_by(inner).ok_or(Stopped)?;
            homes.insert(hole, home);
            placed.entry(home).or_default().push(hole);
        }
        self.holes = placed;
        Ok(())
    }

    fn corner_range(&self, cycle: u32) -> Range<u32> {
        self.starts[cycle as usize][0]..self.starts[cycle as usize + 1][0]
    }

    fn vertices(&self, cycle: u32) -> &[u32] {
        let range = self.corner_range(cycle);
        &self.corners[range.start as usize..range.end as usize]
    }

    fn points(&self, cycle: u32) -> impl Iterator<Item = Point> {
        self.vertices(cycle).iter().map(|&vertex| self.sites.point(vertex))
    }

    fn westernmost(&self, cycle: u32) -> Point {
        self.points(cycle).min_by(|a, b| a.cmp_xy(*b)).unwrap_or_default()
    }

    fn loose_spokes(&self, cycle: u32) -> &[u32] {
        let [start, end] = [cycle, cycle + 1].map(|cycle| self.starts[cycle as usize][1] as usize);
        &self.loose[start..end]
    }

    fn cycle_of(&self, corner: u32) -> u32 {
        self.starts.partition_point(|start| start[0] <= corner) as u32 - 1
    }

    pub(super) fn faces(&self) -> impl Iterator<Item = u32> {
        (0..self.anchors.len() as u32).filter(|&cycle| self.anchors[cycle as usize] == NONE)
    }

    pub(super) fn has_holes(&self, face: u32) -> bool {
        self.holes.contains_key(&face)
    }

    /// The number of possible spokes that leave the outer walk into a face.
    pub(super) fn loose(&self, face: u32) -> usize {
        self.loose_spokes(face).len()
    }

    /// The vertices of a face that is an empty triangle.
    pub(super) fn triangle(&self, face: u32) -> Option<[u32; 3]> {
        self.vertices(face).try_into().ok().filter(|_| !self.has_holes(face))
    }

    pub(super) fn face(&self, id: u32) -> Face {
        let holes = self.holes.get(&id).map_or(&[][..], Vec::as_slice);
        let outer = self.corner_range(id);
        let mut vertices = self.vertices(id).to_vec();
        let (mut ranges, mut on_holes) = (Vec::new(), BTreeMap::new());
        for &hole in holes {
            let (range, anchor) = (self.corner_range(hole), self.anchors[hole as usize]);
            let start = vertices.len() as u32;
            for corner in (anchor..range.end).chain(range.start..anchor) {
                on_holes.insert(corner, vertices.len() as u32);
                vertices.push(self.corners[corner as usize]);
            }
            ranges.push(start..vertices.len() as u32);
        }
        let local = |spoke: usize| match self.corner_of[spoke] {
            corner if outer.contains(&corner) => Some(corner - outer.start),
            corner => on_holes.get(&corner).copied(),
        };
        let spokes =
            [id].into_iter().chain(holes.iter().copied()).flat_map(|c| self.loose_spokes(c));
        let chords = spokes.filter_map(|&spoke| {
            let ends = [local(spoke as usize)?, local(self.graph.twin(spoke as usize))?];
            let [a, b] = ends.map(|corner| vertices[corner as usize]);
            (ends[0] < ends[1]).then(|| Chord { ends, length: self.sites.length(a, b) })
        });
        let mut chords: Vec<Chord> = chords.collect();
        chords.sort_unstable_by_key(|chord| chord.ends);
        let points = vertices.iter().map(|&vertex| self.sites.point(vertex)).collect();
        Face { vertices, points, outer: 0..outer.len() as u32, holes: ranges, chords }
    }
}
