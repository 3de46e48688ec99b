//! A path from an input to the centre, as a network of flips that are joined by triangles.
//!
//! Each triangle on the way leads from the flip that makes it to the flip that takes it. A *chain*
//! follows triangles from the input to the centre, and the path needs as many rounds as its longest
//! chain has flips. That number seldom changes, so it cannot guide a search. We use a smooth
//! stand-in, the *strain*: the sum of `growth` to the power of the length, over all chains.
//!
//! Each flip knows that sum for the parts of chains on either side of it. So the effect of a local
//! change on the strain is known exactly, in O(1).

use crate::map::Map;
use crate::quad::{Flip, side_triangles, sorted_corners};

/// One of the two ends of a path, or the side of a flip that faces that end.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(super) enum Side {
    Input,
    Centre,
}

impl Side {
    #[inline]
    pub(super) fn other(self) -> Self {
        match self {
            Self::Input => Self::Centre,
            Self::Centre => Self::Input,
        }
    }
}

/// What lies at one end of a triangle: a flip, or an end of the path.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(super) struct Port(u32);

impl Port {
    const END: u32 = 1 << 31;

    /// One of the two triangles on a side of a flip.
    #[inline]
    pub(super) fn of_flip(node: u32, which: usize) -> Self {
        Self(2 * node + which as u32)
    }

    /// A triangle of the input or of the centre.
    #[inline]
    pub(super) fn of_end(triangle: u32) -> Self {
        Self(Self::END | triangle)
    }

    /// The flip, unless this is an end.
    #[inline]
    pub(super) fn node(self) -> Option<u32> {
        (self.0 < Self::END).then_some(self.0 / 2)
    }

    #[inline]
    pub(super) fn which(self) -> usize {
        self.0 as usize % 2
    }

    #[inline]
    fn triangle(self) -> usize {
        (self.0 & !Self::END) as usize
    }
}

/// The parts of chains that lead from some place to one end.
#[derive(Clone, Copy, Default, Debug)]
pub(super) struct Reach {
    pub(super) strain: f64,
    /// The flips in the longest.
    pub(super) rounds: u32,
}

/// A flip. Its fields are by [`Side`].
#[derive(Clone, Debug)]
pub(super) struct Node {
    pub(super) diagonals: Flip,
    /// Where the two triangles on that diagonal lead. Their apexes are the ends of the other.
    pub(super) links: [[Port; 2]; 2],
    /// The [`Reach`] toward that end, this flip included.
    strains: [f64; 2],
    rounds: [u32; 2],
    /// How many of its two triangles the current sweep has brought, or more once it has passed.
    pub(super) arrived: u8,
}

#[derive(Clone, Debug)]
pub(super) struct Network {
    pub(super) nodes: Vec<Node>,
    free: Vec<u32>,
    /// By [`Side`] and triangle of that end, where the triangle leads.
    pub(super) ends: [Vec<Port>; 2],
    /// By triangle of the input, a factor on the strain of the chains that start there.
    pub(super) weights: Vec<f32>,
    pub(super) growth: f64,
}

impl Network {
    /// The network of a path between two lists of triangles, whose places number the ends.
    pub(super) fn new(
        input: &[[u32; 3]],
        flips: &[Flip],
        centre: &[[u32; 3]],
        growth: f64,
    ) -> Self {
        let mut network = Self {
            nodes: Vec::with_capacity(flips.len()),
            free: Vec::new(),
            ends: [vec![Port(0); input.len()], vec![Port(0); centre.len()]],
            weights: vec![1.0; input.len()],
            growth,
        };
        let numbered = input.iter().zip(0..);
        let mut makers: Map<[u32; 3], Port> =
            numbered.map(|(&corners, id)| (sorted_corners(corners), Port::of_end(id))).collect();
        for &[removed, added] in flips {
            let taken = side_triangles(removed, added).map(|triangle| makers[&triangle]);
            let node = network.add(Side::Input, [removed, added], taken);
            for triangle in side_triangles(removed, added) {
                makers.remove(&triangle);
            }
            for (which, triangle) in side_triangles(added, removed).into_iter().enumerate() {
                makers.insert(triangle, Port::of_flip(node, which));
            }
        }
        for (&corners, id) in centre.iter().zip(0..) {
            network.join(Side::Input, makers[&sorted_corners(corners)], Port::of_end(id));
        }
        network
    }

    pub(super) fn flip_count(&self) -> usize {
        self.nodes.len() - self.free.len()
    }

    #[inline]
    pub(super) fn node(&self, node: u32) -> &Node {
        &self.nodes[node as usize]
    }

    /// The reach from a triangle that leads to `port`, on toward an end.
    #[inline]
    pub(super) fn reach(&self, toward: Side, port: Port) -> Reach {
        match (port.node(), toward) {
            (Some(node), _) => {
                let node = self.node(node);
                Reach {
                    strain: node.strains[toward as usize],
                    rounds: node.rounds[toward as usize],
                }
            }
            (None, Side::Input) => {
                Reach { strain: self.weights[port.triangle()].into(), rounds: 0 }
            }
            (None, Side::Centre) => Reach { strain: 1.0, rounds: 0 },
        }
    }

    /// The reach toward the other end from each triangle of one end.
    pub(super) fn reaches_from(&self, end: Side) -> impl Iterator<Item = Reach> {
        self.ends[end as usize].iter().map(move |&port| self.reach(end.other(), port))
    }

    /// Brings the reach of a flip up to date from its neighbours on that side.
    #[inline]
    pub(super) fn update(&mut self, toward: Side, node: u32) {
        let [first, second] = self.node(node).links[toward as usize];
        let first = self.reach(toward, first);
        let second = self.reach(toward, second);
        let node = &mut self.nodes[node as usize];
        node.strains[toward as usize] = self.growth * (first.strain + second.strain);
        node.rounds[toward as usize] = 1 + first.rounds.max(second.rounds);
    }

    /// Lets a triangle lead from `earlier` to `later`, as seen from the end `back`.
    #[inline]
    pub(super) fn join(&mut self, back: Side, earlier: Port, later: Port) {
        self.set_link(earlier, back, later);
        self.set_link(later, back.other(), earlier);
    }

    /// Redirects the triangle at a port that lies on the `side` of it.
    #[inline]
    fn set_link(&mut self, port: Port, side: Side, to: Port) {
        match port.node() {
            Some(node) => self.nodes[node as usize].links[side.other() as usize][port.which()] = to,
            None => self.ends[side as usize][port.triangle()] = to,
        }
    }

    /// Adds a flip, as seen from the end `back`, that takes the triangles from two ports. Those
    /// that it makes are still to be joined.
    #[inline]
    pub(super) fn add(&mut self, back: Side, [removed, added]: Flip, taken: [Port; 2]) -> u32 {
        let diagonals = if back == Side::Input { [removed, added] } else { [added, removed] };
        let fresh =
            Node { diagonals, links: [taken; 2], strains: [0.0; 2], rounds: [0; 2], arrived: 0 };
        let node = match self.free.pop() {
            Some(node) => {
                self.nodes[node as usize] = fresh;
                node
            }
            None => {
                self.nodes.push(fresh);
                self.nodes.len() as u32 - 1
            }
        };
        for (which, port) in taken.into_iter().enumerate() {
            self.set_link(port, back, Port::of_flip(node, which));
        }
        self.update(back, node);
        node
    }

    /// Frees a flip whose neighbours are about to be joined to others.
    #[inline]
    pub(super) fn remove(&mut self, node: u32) {
        self.free.push(node);
    }

    /// The flips from the input to the centre. The reaches toward the input must be up to date.
    pub(super) fn flips(&self) -> Vec<Flip> {
        let mut is_free = vec![false; self.nodes.len()];
        for &node in &self.free {
            is_free[node as usize] = true;
        }
        let live = self.nodes.iter().zip(is_free).filter(|(_, is_free)| !is_free);
        let mut live: Vec<&Node> = live.map(|(node, _)| node).collect();
        live.sort_by_key(|node| node.rounds[Side::Input as usize]);
        live.iter().map(|node| node.diagonals).collect()
    }
}
