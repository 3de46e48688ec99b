//! Graphs of shortest edges: nearest neighbours, and Borůvka's rounds of them for the spanning tree.

use super::empty_regions::{is_clear, short_edges, square};
use crate::Point;
use planum_dcel::low_level::{NONE, Parts, edge_key};
use planum_predicates::compare_distances;
use std::cmp::Ordering;
use std::hint::select_unpredictable;

/// An edge between two groups of points.
#[derive(Clone, Copy)]
struct Link {
    square: f64,
    /// In x-order, by their numbers in [`Links`].
    ends: [u32; 2],
    groups: [u32; 2],
}

/// The candidate edges between `count` groups.
struct Links {
    /// The input index and the position of each point, numbered so that near ones are near in memory.
    indices: Vec<u32>,
    points: Vec<Point>,
    links: Vec<Link>,
    count: u32,
}

impl Links {
    /// Makes each point a group.
    fn new(parts: &Parts) -> Self {
        let mut edges = short_edges(parts);
        // Points are numbered as they first appear. Without a branch: each is written to the next
        // free place, which only a new one takes, and NONE is above every number.
        let mut names = vec![NONE; parts.points.len()];
        let mut indices = vec![0; names.len() + 1];
        let mut count = 0;
        for end in edges.as_flattened_mut() {
            let known = names[*end as usize];
            let name = known.min(count);
            names[*end as usize] = name;
            indices[count as usize] = *end;
            count += u32::from(known == NONE);
            *end = name;
        }
        indices.truncate(count as usize);
        let points: Vec<Point> = indices.iter().map(|&index| parts.point(index)).collect();
        let link = |&[a, b]: &[u32; 2]| {
            let (p, q) = (points[a as usize], points[b as usize]);
            let ends = select_unpredictable(p.cmp_xy(q).is_lt(), [a, b], [b, a]);
            Link { square: square(p, q), ends, groups: ends }
        };
        Self { links: edges.iter().map(link).collect(), indices, points, count }
    }

    /// The ends of a link as input indices.
    #[inline]
    fn edge(&self, link: &Link) -> [u32; 2] {
        [self.indices[link.ends[0] as usize], self.indices[link.ends[1] as usize]]
    }

    #[inline]
    fn segment(&self, link: u32) -> [Point; 2] {
        let [a, b] = self.links[link as usize].ends;
        [self.points[a as usize], self.points[b as usize]]
    }

    /// The exact order of two links' lengths.
    #[inline]
    fn compare_lengths(&self, first: u32, second: u32) -> Ordering {
        let ([a, b], [c, d]) = (self.segment(first), self.segment(second));
        compare_distances(a, b, c, d)
    }

    /// Whether a link is shorter than another, or as long and earlier in x-order.
    #[inline]
    fn beats(&self, first: u32, second: u32) -> bool {
        let ([a, b], [c, d]) = (self.segment(first), self.segment(second));
        let by_ends = || if a == c { b.cmp_xy(d) } else { a.cmp_xy(c) };
        compare_distances(a, b, c, d).then_with(by_ends).is_lt()
    }

    /// For each group the rounded square and the index of its shortest link, or [`NONE`].
    fn shortest(&self) -> Vec<(f64, u32)> {
        let mut best = vec![(f64::MAX, NONE); self.count as usize];
        for (link, index) in self.links.iter().zip(0..u32::MAX) {
            for group in link.groups {
                let (square, rival) = best[group as usize];
                if is_clear(link.square, square) {
                    let winner = select_unpredictable(link.square < square, index, rival);
                    best[group as usize] = (link.square.min(square), winner);
                } else if rival == NONE || self.beats(index, rival) {
                    best[group as usize] = (link.square, index);
                }
            }
        }
        best
    }

    /// Merges each group with the one at the end of its shortest link, and adds those to `tree`.
    fn contract(&mut self, tree: &mut Vec<[u32; 2]>) {
        let shortest = self.shortest();
        // The chosen links form a forest. Each root is given a name, which its tree then takes.
        let mut parents = Vec::with_capacity(shortest.len());
        let mut names = vec![NONE; shortest.len()];
        self.count = 0;
        for (&(_, index), group) in shortest.iter().zip(0..u32::MAX) {
            let link = &self.links[index as usize];
            let [one, another] = link.groups;
            let other = select_unpredictable(one == group, another, one);
            parents.push(other);
            // The order is strict, so the only cycles are two groups that choose one link.
            if group < other && shortest[other as usize].1 == index {
                names[group as usize] = self.count;
                self.count += 1;
            } else {
                tree.push(edge_key(self.edge(link)));
            }
        }
        let mut path = Vec::new();
        for mut group in 0..names.len() {
            while names[group] == NONE {
                path.push(group);
                group = parents[group] as usize;
            }
            let name = names[group];
            for below in path.drain(..) {
                names[below] = name;
            }
        }
        self.rename_groups(&names);
    }

    /// Gives the groups new names, and drops the links within one.
    fn rename_groups(&mut self, names: &[u32]) {
        let mut kept = 0;
        for index in 0..self.links.len() {
            let link = self.links[index];
            let groups = [names[link.groups[0] as usize], names[link.groups[1] as usize]];
            self.links[kept] = Link { groups, ..link };
            kept += usize::from(groups[0] != groups[1]);
        }
        self.links.truncate(kept);
    }
}

pub(super) fn spanning_tree(parts: &Parts) -> Vec<[u32; 2]> {
    let mut links = Links::new(parts);
    let mut tree = Vec::with_capacity(links.count as usize);
    // The candidates are connected, so every group has a link until only one is left.
    while links.count > 1 {
        links.contract(&mut tree);
    }
    tree
}

pub(super) fn nearest_neighbours(parts: &Parts) -> Vec<[u32; 2]> {
    let links = Links::new(parts);
    let shortest = links.shortest();
    let mut edges = Vec::with_capacity(shortest.len());
    for (link, index) in links.links.iter().zip(0..u32::MAX) {
        let [a, b] = links.edge(link);
        for (group, edge) in link.groups.into_iter().zip([[a, b], [b, a]]) {
            let (least, best) = shortest[group as usize];
            if best == index
                || (!is_clear(link.square, least) && links.compare_lengths(index, best).is_eq())
            {
                edges.push(edge);
            }
        }
    }
    edges
}
