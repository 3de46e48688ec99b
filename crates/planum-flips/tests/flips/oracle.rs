use planum_flips::{FlipPath, Triangulation};
use planum_testkit::Xy;
use planum_testkit::exact::{self, Big};
use planum_testkit::triangulations::{self, Edge, sorted_edges};

pub(crate) const HEXAGON: [Xy; 6] = [[2., 0.], [4., 1.], [4., 3.], [2., 4.], [0., 3.], [0., 1.]];

pub(crate) fn edges(mesh: &Triangulation) -> Vec<Edge> {
    sorted_edges(mesh.edges())
}

pub(crate) fn mesh(points: &[Xy], edges: &[Edge]) -> Triangulation {
    Triangulation::from_edges(points, edges).unwrap()
}

pub(crate) fn random_mesh(points: &[Xy], seed: u64) -> Triangulation {
    mesh(points, &triangulations::random(points, seed))
}

/// What is left of a triangulation when the triangles that `mask` names are taken away.
pub(crate) fn with_holes(mesh: &Triangulation, mask: u64) -> Triangulation {
    let kept = mesh.triangles().iter().enumerate().filter(|(i, _)| mask >> (i % 64) & 1 == 0);
    Triangulation::from_triangles(mesh.points(), kept.map(|triangle| triangle.1)).unwrap()
}

/// Tries to flip so many random edges.
pub(crate) fn shaken(mesh: &Triangulation, tries: usize, seed: u64) -> Triangulation {
    let (mut mesh, sides) = (mesh.clone(), mesh.half_edges().len() as f64);
    for [place, _] in planum_testkit::points::uniform(tries, seed) {
        let _ = mesh.flip((place * sides) as u32);
    }
    mesh
}

/// Every triangulation along a path, each one validated.
pub(crate) fn states(start: &Triangulation, path: &FlipPath) -> Vec<Triangulation> {
    let mut states = vec![start.clone()];
    for &step in path.steps() {
        states.push(FlipPath::from(vec![step]).replay(states.last().unwrap()).unwrap());
        states.last().unwrap().validate().unwrap();
    }
    states
}

/// Breadth-first search among `count` vertices.
pub(crate) fn distances(
    count: usize,
    source: usize,
    joined: impl Fn(usize, usize) -> bool,
) -> Vec<Option<usize>> {
    let mut distances = vec![None; count];
    distances[source] = Some(0);
    let mut queue = std::collections::VecDeque::from([(source, 0)]);
    while let Some((vertex, distance)) = queue.pop_front() {
        for (next, known) in distances.iter_mut().enumerate() {
            if known.is_none() && joined(vertex, next) {
                *known = Some(distance + 1);
                queue.push_back((next, distance + 1));
            }
        }
    }
    distances
}

/// The flip distances from one of all the triangulations: a flip changes exactly one edge.
pub(crate) fn flip_distances(all: &[Vec<Edge>], source: usize) -> Vec<usize> {
    let bits = |edges: &Vec<Edge>| edges.iter().map(|[a, b]| 1u128 << (b * (b - 1) / 2 + a)).sum();
    let sets: Vec<u128> = all.iter().map(bits).collect();
    let found = distances(all.len(), source, |a, b| (sets[a] ^ sets[b]).count_ones() == 2);
    found.into_iter().map(Option::unwrap).collect()
}

/// The turns of all triples of distinct points.
pub(crate) struct Turns {
    vertices: Vec<u32>,
    size: usize,
    signs: Vec<i8>,
}

impl Turns {
    pub(crate) fn new(points: &[Xy]) -> Self {
        let (big, size): (Vec<Big>, _) = (exact::integers(points), points.len());
        let sign =
            |i: usize| exact::turn(&big[i / size / size], &big[i / size % size], &big[i % size]);
        let signs = (0..size.pow(3)).map(|i| sign(i) as i8).collect();
        Self { vertices: exact::distinct(points), size, signs }
    }

    fn turn(&self, a: u32, b: u32, c: u32) -> i8 {
        self.signs[(a as usize * self.size + b as usize) * self.size + c as usize]
    }

    pub(crate) fn is_empty_convex(&self, ring: &[u32]) -> bool {
        let sides = || ring.iter().zip(ring.iter().cycle().skip(1));
        let left = |v: &u32| sides().filter(|&(&a, &b)| self.turn(a, b, *v) > 0).count();
        let covered = |v: &&u32| sides().all(|(&a, &b)| self.turn(a, b, **v) >= 0);
        ring.iter().all(|v| self.vertices.contains(v) && left(v) == ring.len() - 2)
            && self.vertices.iter().filter(covered).count() == ring.len()
    }

    /// Every empty convex polygon, counterclockwise from its least index.
    pub(crate) fn empty_polygons(&self, corners: usize) -> Vec<Vec<u32>> {
        let mut rings: Vec<Vec<u32>> = self.vertices.iter().map(|&v| vec![v]).collect();
        for _ in 1..corners {
            let grown = rings.iter().flat_map(|ring| {
                let fits = |&&v: &&u32| {
                    v > ring[0] && ring.windows(2).all(|s| self.turn(s[0], s[1], v) > 0)
                };
                self.vertices
                    .iter()
                    .filter(fits)
                    .map(|&v| [ring, &[v][..]].concat())
                    .collect::<Vec<_>>()
            });
            rings = grown.collect();
        }
        rings.retain(|ring| self.is_empty_convex(ring));
        rings
    }

    /// The two diagonals of every empty quadrilateral, the lesser first, sorted.
    pub(crate) fn crossing_pairs(&self) -> Vec<[Edge; 2]> {
        let pair = |ring: Vec<u32>| sorted_edges([[ring[0], ring[2]], [ring[1], ring[3]]]);
        let pairs = self.empty_polygons(4).into_iter().map(pair);
        let mut pairs: Vec<[Edge; 2]> = pairs.map(|pair| [pair[0], pair[1]]).collect();
        pairs.sort_unstable();
        pairs
    }
}
