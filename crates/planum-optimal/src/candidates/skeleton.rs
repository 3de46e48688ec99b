//! The LMT skeleton (Dickerson and Montague; Belleville, Keil, McAllister and Snoeyink).
//!
//! Every inner edge of a minimum-weight triangulation lies between two empty triangles in which no
//! flip shortens it. Such a pair is the edge's *certificate*. An edge without one among the living
//! edges dies, which may break the certificates of others.

use super::branchless::Sieve;
use super::fans::{DEAD, Fans, View};
use super::graph::REPORT_STRIDE;
use super::{Graph, Status};
use crate::pace::{Pace, Stopped};
use crate::sites::Sites;
use planum_dcel::low_level::{NONE, Stopwatch};
use planum_predicates::{Point, compare_distances, orientation};
use std::collections::VecDeque;

/// Like [`DEAD`], values of `Skeleton::apexes` that are no vertex.
const UNCHECKED: u32 = u32::MAX - 1;
const WALL: u32 = u32::MAX - 2;

/// Settling this many vertices before the next ones keeps the work in the cache.
const RUN: u32 = 1 << 12;

/// The status of every spoke. Those in `blocked` pass through a point. The `walls` are
/// given, and have the inside on their left.
pub(super) fn classify(
    sites: &Sites,
    graph: &Graph,
    blocked: &[u32],
    walls: &[[u32; 2]],
    watch: &Stopwatch,
) -> Result<Vec<Status>, Stopped> {
    let mut skeleton = Skeleton {
        sites,
        graph,
        apexes: vec![UNCHECKED; graph.targets.len()],
        ranks: vec![NONE; sites.points.len()],
        pace: Pace::new(watch),
    };
    let inside: Vec<usize> = walls.iter().filter_map(|&wall| graph.find(wall)).collect();
    debug_assert_eq!(inside.len(), walls.len(), "the diamond test keeps every wall");
    for &spoke in blocked {
        skeleton.set_apexes(spoke as usize, [DEAD; 2]);
    }
    for &spoke in &inside {
        skeleton.set_apexes(spoke, [WALL; 2]);
    }
    skeleton.eliminate()?;
    let mut status = skeleton.find_certain()?;
    for &spoke in &inside {
        status[graph.opposite(spoke)] = Status::Outside;
    }
    for spoke in inside {
        status[spoke] = Status::Certain;
    }
    Ok(status)
}

struct Skeleton<'a> {
    sites: &'a Sites,
    graph: &'a Graph,
    /// The third corner of the certificate's triangle on the left of each spoke.
    apexes: Vec<u32>,
    /// The place of each neighbour around the vertex in hand, and [`NONE`] for all others.
    ranks: Vec<u32>,
    pace: Pace<'a>,
}

impl Skeleton<'_> {
    #[inline]
    fn set_apexes(&mut self, spoke: usize, [left, right]: [u32; 2]) {
        self.apexes[spoke] = left;
        self.apexes[self.graph.opposite(spoke)] = right;
    }

    #[inline]
    fn view(&self, vertex: u32) -> View<'_> {
        View {
            sites: self.sites,
            graph: self.graph,
            apexes: &self.apexes,
            ranks: &self.ranks,
            vertex,
        }
    }

    /// Runs `work` with `ranks` set for a vertex.
    #[inline]
    fn with_ranks<T>(&mut self, vertex: u32, work: impl FnOnce(&mut Self) -> T) -> T {
        let neighbours = &self.graph.targets[self.graph.spokes(vertex)];
        for (&neighbour, rank) in neighbours.iter().zip(0..) {
            self.ranks[neighbour as usize] = rank;
        }
        let result = work(self);
        for &neighbour in neighbours {
            self.ranks[neighbour as usize] = NONE;
        }
        result
    }

    /// Kills edges until all that are left have certificates.
    ///
    /// A certificate's edges meet the ends of its own, so a death sends only its two ends back.
    fn eliminate(&mut self) -> Result<(), Stopped> {
        let count = self.ranks.len() as u32;
        // A vertex waits while it is in the queue, in hand, or in a run that is yet to come.
        let mut is_waiting = vec![true; count as usize];
        let mut queue = VecDeque::new();
        let mut fans = Fans::default();
        let mut living = Vec::new();
        for first in (0..count).step_by(RUN as usize) {
            self.pace.watch.report("LMT skeleton", first.into(), Some(count.into()), None);
            queue.extend(first..count.min(first + RUN));
            while let Some(vertex) = queue.pop_front() {
                let wake = |other: u32| {
                    if !is_waiting[other as usize] {
                        is_waiting[other as usize] = true;
                        queue.push_back(other);
                    }
                };
                self.with_ranks(vertex, |this| this.settle(vertex, &mut fans, &mut living, wake))?;
                is_waiting[vertex as usize] = false;
            }
        }
        debug_assert!(!self.apexes.contains(&UNCHECKED));
        Ok(())
    }

    /// Renews or kills the edges at a vertex until it is no corner of a broken certificate. Wakes
    /// the neighbours that must be settled again.
    fn settle(
        &mut self,
        vertex: u32,
        fans: &mut Fans,
        buffer: &mut Vec<u32>,
        mut wake: impl FnMut(u32),
    ) -> Result<(), Stopped> {
        let graph = self.graph;
        let spokes = graph.spokes(vertex);
        let mut living = Sieve::in_buffer(buffer, spokes.len());
        for spoke in spokes.clone() {
            living.offer(spoke as u32, self.apexes[spoke] != DEAD);
        }
        let mut living = living.into_kept();
        loop {
            self.pace.spend(living.len())?;
            let mut survivors = 0;
            for place in 0..living.len() {
                let spoke = living[place] as usize;
                if !self.certificate_holds(spoke, spokes.start) {
                    let far_end = graph.targets[spoke];
                    let far_degree = graph.spokes(far_end).len();
                    if far_degree > 2 * spokes.len() {
                        // A search costs the degree of the far end, so it is left to that end.
                        self.set_apexes(spoke, [UNCHECKED; 2]);
                        wake(far_end);
                    } else {
                        self.pace.spend(4 * far_degree)?;
                        let certificate = self.find_certificate(vertex, spoke, fans);
                        self.set_apexes(spoke, certificate.unwrap_or([DEAD; 2]));
                        if certificate.is_none() {
                            wake(far_end);
                            continue;
                        }
                    }
                }
                living[survivors] = spoke as u32;
                survivors += 1;
            }
            if survivors == living.len() {
                return Ok(());
            }
            living = &mut living[..survivors];
        }
    }

    /// Whether the two edges of a spoke's certificate that meet the vertex in hand still live.
    /// `first_spoke` is that vertex's first.
    #[inline]
    fn certificate_holds(&self, spoke: usize, first_spoke: usize) -> bool {
        let is_joined = |apex: u32| {
            let spoke_to_apex = first_spoke + self.ranks[apex as usize] as usize;
            self.apexes[spoke_to_apex] != DEAD
        };
        match self.apexes[spoke] {
            WALL => true,
            UNCHECKED => false,
            left => is_joined(left) & is_joined(self.apexes[self.graph.opposite(spoke)]),
        }
    }

    /// A left and a right apex between which the spoke is locally minimal.
    fn find_certificate(&self, vertex: u32, spoke: usize, fans: &mut Fans) -> Option<[u32; 2]> {
        let [lefts, rights] = fans.beside(&self.view(vertex), spoke)?;
        let far_end = self.graph.targets[spoke];
        // In convex position the pairs are too many to try, and doubt keeps the edge.
        let most_pairs = 1024 + 8 * (lefts.len() + rights.len());
        let most_lefts = most_pairs / rights.len();
        for &left in lefts.iter().take(most_lefts) {
            for &right in rights {
                if is_locally_minimal([vertex, far_end, left, right].map(|v| self.sites.point(v))) {
                    return Some([left, right]);
                }
            }
        }
        (most_lefts < lefts.len()).then_some([lefts[0], rights[0]])
    }

    /// A triangulation without an edge has, at each end of it, a triangle whose angle holds it.
    /// So an edge is certain when at one end no triangle of living edges does.
    fn find_certain(&mut self) -> Result<Vec<Status>, Stopped> {
        let status_of = |&apex: &u32| match apex {
            DEAD => Status::Impossible,
            WALL => Status::Certain,
            _ => Status::Possible,
        };
        let mut status: Vec<Status> = self.apexes.iter().map(status_of).collect();
        let count = self.ranks.len() as u32;
        let mut living = Vec::new();
        let mut angle_ends = Vec::new();
        for vertex in 0..count {
            if vertex.is_multiple_of(REPORT_STRIDE) {
                self.pace.watch.report("certain edges", vertex.into(), Some(count.into()), None);
            }
            living.clear();
            living.extend(self.graph.spokes(vertex).filter(|&s| status[s] != Status::Impossible));
            if living.iter().all(|&spoke| status[spoke] == Status::Certain) {
                continue;
            }
            // The spokes before this one are inside an angle seen so far.
            let mut covered = self
                .with_ranks(vertex, |this| this.widest_angles(vertex, &living, &mut angle_ends))?;
            for (&spoke, &angle_end) in living.iter().zip(&angle_ends) {
                if covered <= spoke {
                    status[spoke] = Status::Certain;
                    status[self.graph.opposite(spoke)] = Status::Certain;
                }
                covered = covered.max(angle_end);
            }
        }
        Ok(status)
    }

    /// Lists where the widest triangle left of each living spoke ends, or 0 if it has none. An
    /// angle that passes the last spoke of the vertex is cut there. Returns the end of the parts
    /// cut off, which all begin before the first spoke.
    #[inline]
    fn widest_angles(
        &mut self,
        vertex: u32,
        living: &[usize],
        ends: &mut Vec<usize>,
    ) -> Result<usize, Stopped> {
        let graph = self.graph;
        let mut wrapped_end = 0;
        ends.clear();
        for &spoke in living {
            self.pace.spend(graph.spokes(graph.targets[spoke]).len())?;
            match self.view(vertex).widest(spoke) {
                Some(end) if end < spoke => {
                    wrapped_end = wrapped_end.max(end);
                    ends.push(graph.spokes(vertex).end);
                }
                Some(end) => ends.push(end),
                None => ends.push(0),
            }
        }
        Ok(wrapped_end)
    }
}

/// Whether no flip shortens the edge from `a` to `b` between the apexes `left` and `right`: their
/// segment is no shorter, or the quadrilateral is not strictly convex.
#[inline]
fn is_locally_minimal([a, b, left, right]: [Point; 4]) -> bool {
    compare_distances(a, b, left, right).is_le()
        | !orientation(left, right, a).is_clockwise()
        | !orientation(left, right, b).is_counterclockwise()
}
