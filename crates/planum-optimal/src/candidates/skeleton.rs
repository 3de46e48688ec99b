//! The LMT skeleton (Dickerson and Montague; Belleville, Keil, McAllister and Snoeyink).
//!
//! Every inner edge of a minimum-weight triangulation lies between two empty triangles in which no
//! flip shortens it. An edge without such a certificate among the living edges dies, which may
//! break the certificates of others.

use super::Graph;
use crate::pace::{Pace, Stopped};
use crate::sites::Sites;
use planum_dcel::internal::{NONE, Stopwatch};
use planum_predicates::{compare_distances, hull_boundary};
use std::collections::VecDeque;

/// What is known of a spoke.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Status {
    /// In no minimum-weight triangulation.
    Impossible,
    Possible,
    /// In every minimum-weight triangulation.
    Certain,
    /// A side of the hull, with the outside on its left.
    Outside,
}

/// Values of `Skeleton::apexes` that are no vertex.
const DEAD: u32 = u32::MAX;
const UNCHECKED: u32 = u32::MAX - 1;
const HULL: u32 = u32::MAX - 2;

/// The status of every spoke. Those in `blocked` pass through a point.
pub(super) fn classify(
    sites: &Sites,
    graph: &Graph,
    blocked: &[u32],
    watch: &Stopwatch,
) -> Result<Vec<Status>, Stopped> {
    let mut skeleton = Skeleton {
        sites,
        graph,
        apexes: vec![UNCHECKED; graph.targets.len()],
        ranks: vec![NONE; sites.points.len()],
        pace: Pace::new(watch),
    };
    let hull = hull_boundary(&sites.points).map_err(|_| Stopped)?;
    let sides = hull.iter().zip(hull.iter().cycle().skip(1));
    let outside: Vec<usize> = sides.filter_map(|(&from, &to)| graph.find(to, from)).collect();
    blocked.iter().for_each(|&spoke| skeleton.set(spoke as usize, [DEAD; 2]));
    outside.iter().for_each(|&spoke| skeleton.set(spoke, [HULL; 2]));
    skeleton.eliminate()?;
    let mut status = skeleton.find_certain()?;
    outside.iter().for_each(|&spoke| status[spoke] = Status::Outside);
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
    fn set(&mut self, spoke: usize, [left, right]: [u32; 2]) {
        self.apexes[spoke] = left;
        self.apexes[self.graph.twin(spoke)] = right;
    }

    /// Runs `work` with `ranks` set for a vertex.
    #[inline]
    fn at<T>(&mut self, vertex: u32, work: impl FnOnce(&mut Self) -> T) -> T {
        let neighbours = &self.graph.targets[self.graph.spokes(vertex)];
        neighbours.iter().zip(0..).for_each(|(&other, rank)| self.ranks[other as usize] = rank);
        let result = work(self);
        neighbours.iter().for_each(|&other| self.ranks[other as usize] = NONE);
        result
    }

    /// Kills edges until all that are left have certificates.
    ///
    /// A certificate's edges meet the ends of its own, so a death sends only its two ends back.
    fn eliminate(&mut self) -> Result<(), Stopped> {
        let count = self.ranks.len() as u32;
        let (mut waiting, mut queue) = (vec![true; count as usize], VecDeque::new());
        let mut fans = [Vec::new(), Vec::new()];
        // Settling each run before the next keeps the work in the cache.
        for first in (0..count).step_by(1 << 12) {
            self.pace.watch.report("LMT skeleton", first.into(), Some(count.into()), None);
            queue.extend(first..count.min(first + (1 << 12)));
            while let Some(vertex) = queue.pop_front() {
                self.at(vertex, |skeleton| {
                    skeleton.settle(vertex, &mut fans, |other| {
                        if !std::mem::replace(&mut waiting[other as usize], true) {
                            queue.push_back(other);
                        }
                    })
                })?;
                waiting[vertex as usize] = false;
            }
        }
        Ok(())
    }

    /// Renews or kills the edges at a vertex until it is no corner of a broken certificate.
    fn settle(
        &mut self,
        vertex: u32,
        fans: &mut [Vec<u32>; 2],
        mut wake: impl FnMut(u32),
    ) -> Result<(), Stopped> {
        let (graph, spokes) = (self.graph, self.graph.spokes(vertex));
        let mut is_settled = false;
        while !std::mem::replace(&mut is_settled, true) {
            self.pace.spend(spokes.len())?;
            for spoke in spokes.clone() {
                let is_joined = |apex: u32| {
                    self.apexes[spokes.start + self.ranks[apex as usize] as usize] != DEAD
                };
                let holds = match self.apexes[spoke] {
                    DEAD | HULL => true,
                    UNCHECKED => false,
                    left => is_joined(left) && is_joined(self.apexes[graph.twin(spoke)]),
                };
                if !holds {
                    self.pace.spend(4 * graph.spokes(graph.targets[spoke]).len())?;
                    let certificate = self.certificate(vertex, spoke, fans);
                    self.set(spoke, certificate.unwrap_or([DEAD; 2]));
                    if certificate.is_none() {
                        wake(graph.targets[spoke]);
                        is_settled = false;
                    }
                }
            }
        }
        Ok(())
    }

    /// A left and a right apex between which the spoke is locally shortest. Ties count.
    fn certificate(
        &self,
        a: u32,
        spoke: usize,
        [lefts, rights]: &mut [Vec<u32>; 2],
    ) -> Option<[u32; 2]> {
        let lefts = self.fan::<true>(a, spoke, lefts);
        let first_left = *lefts.first()?;
        let rights = self.fan::<false>(a, spoke, rights);
        let first_right = *rights.first()?;
        let (sites, b) = (self.sites, self.graph.targets[spoke]);
        // In convex position the pairs are too many to try, and doubt keeps the edge.
        let rows = (1024 + 8 * (lefts.len() + rights.len())) / rights.len();
        for &c in lefts.iter().take(rows) {
            for &d in rights {
                let [pa, pb, pc, pd] = [a, b, c, d].map(|vertex| sites.point(vertex));
                if compare_distances(pa, pb, pc, pd).is_le()
                    || !sites.turn(c, d, a).is_clockwise()
                    || !sites.turn(c, d, b).is_counterclockwise()
                {
                    return Some([c, d]);
                }
            }
        }
        (rows < lefts.len()).then_some([first_left, first_right])
    }

    /// The apexes of the triangles of living edges on one side of a spoke from `a`, by falling
    /// angle at `a`. Every empty triangle is among them.
    ///
    /// Turning away from the spoke at its far end, a common neighbour's triangle holds an earlier
    /// one unless its angle at `a` is the least so far. Ranks decide that, with no geometry.
    #[inline]
    fn fan<'b, const LEFT: bool>(
        &self,
        a: u32,
        spoke: usize,
        found: &'b mut Vec<u32>,
    ) -> &'b [u32] {
        let graph = self.graph;
        let (b, twin) = (graph.targets[spoke], graph.twin(spoke));
        let (near, far) = (graph.spokes(a), graph.spokes(b));
        let (own, degree) = ((spoke - near.start) as u64, near.len() as u64);
        if found.len() < far.len() {
            found.resize(far.len(), 0);
        }
        let (mut count, mut least) = (0, degree);
        let mut visit = |other: usize| {
            let rank = u64::from(self.ranks[graph.targets[other] as usize]);
            // `NONE` gives a turn beyond the degree, either way.
            let turn = if LEFT { rank.wrapping_sub(own) } else { own.wrapping_sub(rank) };
            let turn = turn.min(turn.wrapping_add(degree));
            found[count] = other as u32;
            count += usize::from(turn < least);
            least = least.min(turn);
        };
        if LEFT {
            (far.start..twin).rev().for_each(&mut visit);
            (twin + 1..far.end).rev().for_each(&mut visit);
        } else {
            (twin + 1..far.end).for_each(&mut visit);
            (far.start..twin).for_each(&mut visit);
        }
        let mut kept = 0;
        for index in 0..count {
            let other = found[index] as usize;
            let c = graph.targets[other];
            let side = near.start + self.ranks[c as usize] as usize;
            found[kept] = c;
            kept += usize::from((self.apexes[other] != DEAD) & (self.apexes[side] != DEAD));
        }
        // A neighbour in line with the spoke has a dead edge, so all are on one side.
        let is_beside = |&c: &u32| self.sites.turn(a, b, c).is_counterclockwise() == LEFT;
        let wrong = found[..kept].iter().take_while(|c| !is_beside(c)).count();
        &found[wrong..kept]
    }

    /// A triangulation without an edge has, at each end of it, a triangle whose angle holds it.
    /// So an edge is certain when at one end no triangle of living edges does.
    fn find_certain(&mut self) -> Result<Vec<Status>, Stopped> {
        let graph = self.graph;
        let unknown = |&apex: &u32| match apex {
            DEAD => Status::Impossible,
            HULL => Status::Certain,
            _ => Status::Possible,
        };
        let mut status: Vec<Status> = self.apexes.iter().map(unknown).collect();
        let (mut fan, mut living, count) = (Vec::new(), Vec::new(), self.ranks.len() as u32);
        for vertex in 0..count {
            if vertex % (1 << 14) == 0 {
                self.pace.watch.report("certain edges", vertex.into(), Some(count.into()), None);
            }
            let spokes = graph.spokes(vertex);
            living.clear();
            living.extend(spokes.clone().filter(|&spoke| status[spoke] != Status::Impossible));
            self.at(vertex, |skeleton| {
                // The spokes before this one are inside an angle seen so far.
                let mut covered = 0;
                let mut ends = Vec::with_capacity(living.len());
                for &spoke in &living {
                    skeleton.pace.spend(graph.spokes(graph.targets[spoke]).len())?;
                    let widest = skeleton.fan::<true>(vertex, spoke, &mut fan).first();
                    let end = widest.map(|&c| spokes.start + skeleton.ranks[c as usize] as usize);
                    ends.push(match end {
                        Some(end) if end < spoke => {
                            covered = covered.max(end);
                            spokes.end
                        }
                        end => end.unwrap_or(0),
                    });
                }
                for (&spoke, end) in living.iter().zip(ends) {
                    if covered <= spoke {
                        status[spoke] = Status::Certain;
                        status[graph.twin(spoke)] = Status::Certain;
                    }
                    covered = covered.max(end);
                }
                Ok(())
            })?;
        }
        Ok(status)
    }
}
