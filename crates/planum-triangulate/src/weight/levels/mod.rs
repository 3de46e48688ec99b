//! Choosing edges level by level, at a scale that triples each time.
//!
//! With cells and ring phases this is the grid algorithm. With discs and without ring phases,
//! every edge comes in order of length, which is the greedy triangulation.

mod convert;
mod crowd;
mod insertion;
mod order;
mod ring;
mod scaffold;
mod scale;
mod survey;
mod tree;

pub(super) use scale::{Rule, unit};

use super::trace::{Phase, TracedEdge};
use crowd::{Crowd, Sector};
use insertion::Inserter;
use order::{Candidate, compare_segments};
use planum_dcel::low_level::{NONE, Parts, Stopwatch, edge_key};
use planum_dcel::{Location, Triangulation};
use planum_predicates::{in_diametral_circle, orientation};
use ring::RingPlanner;
use scaffold::{GHOST, Scaffold, Wedge};
use scale::{HIGHEST_LEVEL, Scale, Window};
use survey::Survey;

/// The waking level of a vertex that has all its edges.
const NEVER: i16 = i16::MAX;
/// A wedge between twins that sees through more triangles than this is crowded.
const SURVEY_BUDGET: usize = 32;
/// The steps between two looks at the clock.
const BATCH: usize = 1 << 10;
/// The candidates whose memory is fetched together.
const LOOKAHEAD: usize = 32;

/// Rebuilds a Delaunay triangulation. `None` if the stopwatch stops it.
pub(super) fn triangulate(
    delaunay: Triangulation,
    (rule, gamma): (Rule, f64),
    trace: Option<&mut Vec<TracedEdge>>,
    watch: &Stopwatch,
) -> Option<Triangulation> {
    if delaunay.vertex_count() < 2 {
        return Some(delaunay);
    }
    let mut parts = Parts::take(delaunay);
    let mesh = Scaffold::take(&mut parts);
    let mut levels = Levels {
        wake: first_levels(&mesh, rule, gamma),
        surveyed: vec![NEVER; mesh.points.len()],
        mesh,
        rule,
        gamma,
        level: 0,
        awake: Vec::new(),
        inserter: Inserter::default(),
        trace,
        watch,
    };
    levels.run()?;
    levels.mesh.restore(&mut parts);
    Some(parts.assemble())
}

/// For each vertex, the first level that could admit its nearest neighbour.
fn first_levels(mesh: &Scaffold, rule: Rule, gamma: f64) -> Vec<i16> {
    let mut nearest = vec![f64::MAX; mesh.points.len()];
    for &[a, b, c] in mesh.triangles.iter().map(|triangle| &triangle.corners) {
        for [from, to] in [[a, b], [b, c], [c, a]] {
            if from < to && to != GHOST {
                let length = mesh.point(from).distance(mesh.point(to));
                for end in [from as usize, to as usize] {
                    nearest[end] = nearest[end].min(length);
                }
            }
        }
    }
    nearest.into_iter().map(|distance| rule.earliest_level(gamma, distance)).collect()
}

struct Levels<'a> {
    mesh: Scaffold,
    rule: Rule,
    gamma: f64,
    level: i16,
    /// The level until which each vertex sleeps, unless a neighbour wakes it.
    wake: Vec<i16>,
    /// The vertices that take part in this level.
    awake: Vec<u32>,
    /// The last level at which all the candidates of a vertex were listed.
    surveyed: Vec<i16>,
    inserter: Inserter,
    trace: Option<&'a mut Vec<TracedEdge>>,
    watch: &'a Stopwatch,
}

impl Levels<'_> {
    fn run(&mut self) -> Option<()> {
        let (mut candidates, mut ring) = (Vec::new(), RingPlanner::default());
        while let Some(&level) = self.wake.iter().min().filter(|&&level| level <= HIGHEST_LEVEL) {
            self.level = level;
            self.awake.clear();
            self.awake.extend((0..).zip(&self.wake).filter(|v| *v.1 == level).map(|v| v.0));
            let scale = Scale::new(self.rule, self.gamma, level);
            let crowded = self.survey(&scale, &mut candidates)?;
            order::sort(&mut candidates, &self.mesh.points);
            self.greedy_phase(&scale, &candidates, crowded)?;
            self.wake_touched();
            let corners = self.put_to_sleep()?;
            if self.rule == Rule::Cells {
                ring.plan(&mut self.mesh, &scale, &corners);
                for &edge in &ring.edges {
                    if self.inserter.insert(&mut self.mesh, edge, NONE) {
                        self.record(edge, level + 1, Phase::Ring);
                        self.inserter.touched.extend(edge);
                    }
                }
                self.wake_touched();
            }
        }
        Some(())
    }

    fn keep_going(&self, step: usize) -> Option<()> {
        (!step.is_multiple_of(BATCH) || !self.watch.should_stop()).then_some(())
    }

    fn record(&mut self, edge: [u32; 2], level: i16, phase: Phase) {
        if let Some(trace) = &mut self.trace {
            let ends = edge_key(edge.map(|end| self.mesh.names[end as usize]));
            trace.push(TracedEdge { ends, level, phase });
        }
    }

    fn wake_touched(&mut self) {
        for vertex in self.inserter.touched.drain(..) {
            let wake = &mut self.wake[vertex as usize];
            if *wake != NEVER {
                *wake = self.level + 1;
            }
        }
    }

    fn rouse(&mut self, vertex: u32) {
        if std::mem::replace(&mut self.wake[vertex as usize], self.level) != self.level {
            self.awake.push(vertex);
        }
    }

    /// The ends of a wedge's bounding edges, if both are twins of its vertex.
    fn twins(&self, window: &Window<'_>, wedge: Wedge) -> Option<[u32; 2]> {
        self.mesh
            .bounds(wedge)
            .filter(|ends| ends.iter().all(|&v| window.is_twin(self.mesh.point(v))))
    }

    /// Lists every candidate of the level, but for those between two of the wedges it returns.
    fn survey(&mut self, scale: &Scale, candidates: &mut Vec<Candidate>) -> Option<Vec<Sector>> {
        let (mut survey, mut wedges, mut crowded) = (Survey::default(), Vec::new(), Vec::new());
        candidates.clear();
        let mut step = 0;
        while let Some(&vertex) = self.awake.get(step) {
            self.keep_going(step)?;
            step += 1;
            let (centre, mut complete) = (self.mesh.point(vertex), true);
            let window = scale.window(centre);
            self.mesh.open_wedges(vertex, &mut wedges);
            for &wedge in &wedges {
                let twins = self.twins(&window, wedge);
                // Behind a sharp tip, one twin would seem to shield the other's side.
                let blunt = twins.filter(|ends| {
                    let [right, left] = ends.map(|end| self.mesh.point(end));
                    in_diametral_circle(right, left, centre) == Location::Inside
                });
                let budget = if blunt.is_some() { SURVEY_BUDGET } else { usize::MAX };
                if !survey.run(&self.mesh, &window, wedge, budget) {
                    crowded.extend(blunt.map(|ends| Sector::new(vertex, ends)));
                    complete = false;
                } else if survey.seen.is_empty() {
                    continue;
                } else {
                    for seen in &survey.seen {
                        if self.surveyed[seen.vertex as usize] != self.level {
                            let square = scale.square(centre, self.mesh.point(seen.vertex));
                            candidates.push(Candidate::new(
                                [vertex, seen.vertex],
                                seen.spoke,
                                square,
                            ));
                            self.rouse(seen.vertex);
                        }
                    }
                }
                // A sleeping twin may see what this wedge sees.
                self.mesh.bounds(wedge).into_iter().flatten().for_each(|end| self.rouse(end));
            }
            if complete {
                self.surveyed[vertex as usize] = self.level;
            }
        }
        Some(crowded)
    }

    /// Tries the listed candidates and those of the crowded wedges, in one order.
    fn greedy_phase(
        &mut self,
        scale: &Scale,
        listed: &[Candidate],
        crowded: Vec<Sector>,
    ) -> Option<()> {
        let sectors = crowded.len();
        let mut crowd = Crowd::new(&self.mesh, scale, crowded);
        for sector in 0..sectors {
            self.keep_going(sector)?;
            crowd.open(&self.mesh, sector);
        }
        let mut place = 0;
        for step in 0.. {
            self.keep_going(step)?;
            let comes_first = |offer| {
                let segment = listed.get(place).map(|listed| listed.segment(&self.mesh.points));
                segment.is_none_or(|segment| compare_segments(offer, segment).is_lt())
            };
            let edge = if crowd.peek().is_some_and(comes_first) {
                crowd.settle_first(&mut self.mesh, |mesh, ends| {
                    self.inserter.insert(mesh, ends, NONE)
                })
            } else if let Some(&Candidate { ends, spoke, .. }) = listed.get(place) {
                if place % LOOKAHEAD == 0 {
                    self.fetch(&listed[place..listed.len().min(place + LOOKAHEAD)]);
                }
                place += 1;
                self.inserter.insert(&mut self.mesh, ends, spoke).then_some(ends)
            } else {
                break;
            };
            if let Some(edge) = edge {
                self.record(edge, self.level, Phase::Greedy);
                if sectors > 0 {
                    crowd.notice(&self.mesh, edge);
                }
            }
        }
        Some(())
    }

    /// Reads what these candidates will need. They lie all over the mesh, and loads that do not
    /// wait for each other overlap their cache misses.
    fn fetch(&self, candidates: &[Candidate]) {
        let (mesh, mut digest) = (&self.mesh, 0);
        for candidate in candidates {
            digest ^= mesh.triangle(candidate.spoke).corners[0];
            digest ^= mesh.outgoing[candidate.ends[0] as usize];
            candidate.ends.iter().for_each(|&end| digest ^= mesh.point(end).x.to_bits() as u32);
        }
        for candidate in candidates {
            for beyond in mesh.triangle(candidate.spoke).opposites {
                digest ^= mesh.triangle(beyond).corners[0];
            }
        }
        std::hint::black_box(digest);
    }

    /// Sets the level at which each waking vertex is next needed. Returns the first half-edge of
    /// every convex wedge that is still open.
    fn put_to_sleep(&mut self) -> Option<Vec<u32>> {
        let coming = Scale::new(self.rule, self.gamma, self.level + 1);
        let (mesh, mut wedges, mut corners) = (&self.mesh, Vec::new(), Vec::new());
        for (step, &vertex) in self.awake.iter().enumerate() {
            self.keep_going(step)?;
            mesh.open_wedges(vertex, &mut wedges);
            let (centre, mut wake) = (mesh.point(vertex), NEVER);
            for &wedge in &wedges {
                if let Some([right, left]) = mesh.bounds(wedge) {
                    if orientation(centre, mesh.point(right), mesh.point(left))
                        .is_counterclockwise()
                    {
                        corners.push(wedge.first);
                    }
                    if self.twins(&coming.window(centre), wedge).is_none() {
                        wake = self.level;
                        continue;
                    }
                }
                // Any candidate has the end of a spoke in its diametral disc.
                let loose = mesh.spokes(wedge).filter(|&spoke| !mesh.is_fixed(spoke));
                let ends = loose.map(|spoke| mesh.target(spoke)).filter(|&end| end != GHOST);
                let nearest =
                    ends.map(|end| centre.distance(mesh.point(end))).fold(f64::MAX, f64::min);
                wake = wake.min(self.rule.earliest_level(self.gamma, nearest));
            }
            self.wake[vertex as usize] = wake.max(self.level + 1);
        }
        Some(corners)
    }
}
