//! Local improvement of any triangulation.

use super::patch::Patch;
use super::shared::unlimited;
use planum_dcel::Triangulation;
use planum_dcel::low_level::{NONE, Parts, Stopwatch, next, previous};
use planum_predicates::{compare_distances, orientation};
use std::collections::VecDeque;

/// The steps between two looks at the clock.
const BATCH: usize = 256;

/// Makes a triangulation lighter where a local change can. It never adds weight.
///
/// First it flips every edge whose other diagonal is shorter. Then it grows a polygon of up to 12
/// corners around each triangle and gives it its lightest triangulation, and repeats both wherever
/// something changed. In the result no flip shortens an edge.
///
/// Any triangulation will do, a polygon's too. The boundary and the loose edges stay; any inner
/// edge may go, even one that was a constraint. A pass is O(n), and a mesh that is already light,
/// such as a Delaunay or grid triangulation of real data, needs little more than one.
///
/// ```
/// use planum_triangulate::{Triangulation, polish};
///
/// let kite = [[0, 0], [4, -1], [8, 0], [4, 1]];
/// let mut mesh = Triangulation::from_triangles(kite, [[0, 1, 2], [0, 2, 3]])?;
/// polish(&mut mesh);
/// assert!(mesh.has_edge([1, 3]));
/// # Ok::<(), planum_triangulate::StructureError>(())
/// ```
pub fn polish(mesh: &mut Triangulation) {
    run(mesh, &unlimited());
}

pub(super) fn run(mesh: &mut Triangulation, watch: &Stopwatch) {
    let mut parts = Parts::take(std::mem::take(mesh));
    let count = parts.triangles.len();
    let mut polisher = Polisher {
        parts: &mut parts,
        suspects: Vec::new(),
        seeds: (0..count as u32).collect(),
        queued: vec![true; count],
        steps: 0,
        watch,
    };
    polisher.run();
    *mesh = parts.assemble();
}

struct Polisher<'a> {
    parts: &'a mut Parts,
    /// Half-edges that a flip might shorten.
    suspects: Vec<u32>,
    /// Triangles around which a polygon is yet to be tried.
    seeds: VecDeque<u32>,
    queued: Vec<bool>,
    steps: usize,
    watch: &'a Stopwatch,
}

impl Polisher<'_> {
    fn run(&mut self) -> Option<()> {
        for half_edge in self.parts.half_edges() {
            if half_edge < self.parts.opposite(half_edge) {
                self.suspects.push(half_edge);
                self.flip_suspects()?;
            }
        }
        let mut patch = Patch::default();
        while let Some(seed) = self.seeds.pop_front() {
            self.step()?;
            self.queued[seed as usize] = false;
            if patch.improve(self.parts, seed) {
                patch.triangles().iter().for_each(|&triangle| self.revisit(triangle));
                self.flip_suspects()?;
            }
        }
        Some(())
    }

    fn step(&mut self) -> Option<()> {
        self.steps += 1;
        (self.steps % BATCH != 1 || !self.watch.should_stop()).then_some(())
    }

    fn revisit(&mut self, triangle: u32) {
        self.suspects.extend(3 * triangle..3 * triangle + 3);
        let beyond = self.parts.opposites[triangle as usize].into_iter().filter(|&id| id != NONE);
        for seed in beyond.map(|half_edge| half_edge / 3).chain([triangle]) {
            if !std::mem::replace(&mut self.queued[seed as usize], true) {
                self.seeds.push_back(seed);
            }
        }
    }

    fn flip_suspects(&mut self) -> Option<()> {
        while let Some(edge) = self.suspects.pop() {
            self.step()?;
            let back = self.parts.opposite(edge);
            if back == NONE {
                continue;
            }
            let [a, b, c, d] = [edge, next(edge), previous(edge), previous(back)]
                .map(|half_edge| self.parts.point(self.parts.origin(half_edge)));
            if compare_distances(c, d, a, b).is_lt()
                && orientation(c, d, b).is_counterclockwise()
                && orientation(d, c, a).is_counterclockwise()
            {
                self.parts.flip(edge);
                self.revisit(edge / 3);
                self.revisit(back / 3);
            }
        }
        Some(())
    }
}
