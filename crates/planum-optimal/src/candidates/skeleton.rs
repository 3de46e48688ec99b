//! The LMT skeleton (Dickerson and Montague; Belleville, Keil, McAllister and Snoeyink).
//!
//! Every inner edge of a minimum-weight triangulation lies between two empty triangles in which no
//! flip shortens it. An edge without such a certificate among the living edges dies, which may
//! break the certificates of others.

use super::Graph;
use super::fans::{DEAD, Fans, View, room};
use crate::pace::{Pace, Stopped};
use crate::sites::Sites;
use planum_dcel::low_level::{NONE, Stopwatch};
use planum_predicates::{compare_distances, hull_boundary, orientation};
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

/// Like [`DEAD`], values of `Skeleton::apexes` that are no vertex.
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
        let (mut fans, mut living) = (Fans::default(), Vec::new());
        // Settling each run before the next keeps the work in the cache.
        for first in (0..count).step_by(1 << 12) {
            self.pace.watch.report("LMT skeleton", first.into(), Some(count.into()), None);
            queue.extend(first..count.min(first + (1 << 12)));
            while let Some(vertex) = queue.pop_front() {
                self.at(vertex, |skeleton| {
                    skeleton.settle(vertex, &mut fans, &mut living, |other| {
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
        fans: &mut Fans,
        living: &mut Vec<u32>,
        mut wake: impl FnMut(u32),
    ) -> Result<(), Stopped> {
        let (graph, spokes) = (self.graph, self.graph.spokes(vertex));
        let (slots, mut count, mut is_settled) = (room(living, spokes.len()), 0, false);
        for spoke in spokes.clone() {
            slots[count] = spoke as u32;
            count += usize::from(self.apexes[spoke] != DEAD);
        }
        while !std::mem::replace(&mut is_settled, true) {
            self.pace.spend(count)?;
            for place in 0..std::mem::take(&mut count) {
                let spoke = slots[place] as usize;
                slots[count] = spoke as u32;
                count += 1;
                let is_joined = |apex: u32| {
                    self.apexes[spokes.start + self.ranks[apex as usize] as usize] != DEAD
                };
                let holds = match self.apexes[spoke] {
                    HULL => true,
                    UNCHECKED => false,
                    left => is_joined(left) & is_joined(self.apexes[graph.twin(spoke)]),
                };
                if holds {
                    continue;
                }
                let other = graph.targets[spoke];
                // A search reads the spokes at the far end, so it is best begun where most are.
                if graph.spokes(other).len() > 2 * spokes.len() {
                    self.set(spoke, [UNCHECKED; 2]);
                    wake(other);
                    continue;
                }
                self.pace.spend(4 * graph.spokes(other).len())?;
                let certificate = self.certificate(vertex, spoke, fans);
                self.set(spoke, certificate.unwrap_or([DEAD; 2]));
                if certificate.is_none() {
                    wake(other);
                    (count, is_settled) = (count - 1, false);
                }
            }
        }
        Ok(())
    }

    /// A left and a right apex between which the spoke is locally shortest. Ties count.
    fn certificate(&self, a: u32, spoke: usize, fans: &mut Fans) -> Option<[u32; 2]> {
        let [lefts, rights] = fans.beside(&self.view(a), spoke)?;
        let (sites, b) = (self.sites, self.graph.targets[spoke]);
        // In convex position the pairs are too many to try, and doubt keeps the edge.
        let rows = (1024 + 8 * (lefts.len() + rights.len())) / rights.len();
        for &c in lefts.iter().take(rows) {
            for &d in rights {
                let [pa, pb, pc, pd] = [a, b, c, d].map(|vertex| sites.point(vertex));
                if compare_distances(pa, pb, pc, pd).is_le()
                    | !orientation(pc, pd, pa).is_clockwise()
                    | !orientation(pc, pd, pb).is_counterclockwise()
                {
                    return Some([c, d]);
                }
            }
        }
        (rows < lefts.len()).then_some([lefts[0], rights[0]])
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
        let count = self.ranks.len() as u32;
        let (mut living, mut ends) = (Vec::new(), Vec::new());
        for vertex in 0..count {
            if vertex % (1 << 14) == 0 {
                self.pace.watch.report("certain edges", vertex.into(), Some(count.into()), None);
            }
            let spokes = graph.spokes(vertex);
            living.clear();
            living.extend(spokes.clone().filter(|&spoke| status[spoke] != Status::Impossible));
            if living.iter().all(|&spoke| status[spoke] == Status::Certain) {
                continue;
            }
            self.at(vertex, |skeleton| {
                // The spokes before this one are inside an angle seen so far.
                let mut covered = 0;
                ends.clear();
                for &spoke in &living {
                    skeleton.pace.spend(graph.spokes(graph.targets[spoke]).len())?;
                    ends.push(match skeleton.view(vertex).widest(spoke) {
                        Some(end) if end < spoke => {
                            covered = covered.max(end);
                            spokes.end
                        }
                        end => end.unwrap_or(0),
                    });
                }
                for (&spoke, &end) in living.iter().zip(&ends) {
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
