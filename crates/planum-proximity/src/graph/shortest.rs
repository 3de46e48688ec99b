//! Graphs of shortest edges: nearest neighbours, and Borůvka's rounds of them for the spanning tree.

use super::empty_regions::{edges, is_clear, short_sides, square};
use crate::Point;
use planum_dcel::internal::{NONE, Parts};
use planum_predicates::compare_distances;
use std::cmp::Ordering;

/// An edge between two groups of points.
#[derive(Clone, Copy)]
struct Link {
    square: f64,
    ends: [u32; 2],
    groups: [u32; 2],
}

/// The candidate edges between `count` groups.
struct Links<'a> {
    parts: &'a Parts,
    links: Vec<Link>,
    count: u32,
}

impl<'a> Links<'a> {
    /// Makes each point a group, numbered as it is met, so that near groups are near in memory.
    fn new(parts: &'a Parts) -> Self {
        let link = |ends @ [a, b]: [u32; 2]| Link {
            square: square(parts.point(a), parts.point(b)),
            ends,
            groups: ends,
        };
        let mut links: Vec<Link> = edges(parts, &short_sides(parts)).map(link).collect();
        let (mut names, mut count) = (vec![NONE; parts.points.len()], 0);
        for group in links.iter_mut().flat_map(|link| &mut link.groups) {
            let name = &mut names[*group as usize];
            *group = count.min(*name);
            count += u32::from(*name == NONE);
            *name = *group;
        }
        Self { parts, links, count }
    }

    /// The ends of a link in x-order.
    fn segment(&self, link: u32) -> [Point; 2] {
        let [a, b] = self.links[link as usize].ends.map(|end| self.parts.point(end));
        if a.cmp_xy(b).is_lt() { [a, b] } else { [b, a] }
    }

    /// The exact order of lengths, and the order by position that breaks its ties.
    fn compare(&self, first: u32, second: u32) -> [Ordering; 2] {
        let ([a, b], [c, d]) = (self.segment(first), self.segment(second));
        [compare_distances(a, b, c, d), a.cmp_xy(c).then(b.cmp_xy(d))]
    }

    /// For each group the rounded square and the index of its shortest link, or [`NONE`].
    fn shortest(&self) -> Vec<(f64, u32)> {
        let mut best = vec![(f64::MAX, NONE); self.count as usize];
        for (link, index) in self.links.iter().zip(0..u32::MAX) {
            for group in link.groups {
                let (square, rival) = best[group as usize];
                if is_clear(link.square, square) {
                    let winner =
                        std::hint::select_unpredictable(link.square < square, index, rival);
                    best[group as usize] = (link.square.min(square), winner);
                } else if rival == NONE || self.compare(index, rival) < [Ordering::Equal; 2] {
                    best[group as usize] = (link.square, index);
                }
            }
        }
        best
    }

    /// Merges each group with the one at the end of its shortest link, and adds those to `tree`.
    fn contract(&mut self, tree: &mut Vec<[u32; 2]>) {
        let shortest = self.shortest();
        let (mut parents, mut names) =
            (Vec::with_capacity(shortest.len()), vec![NONE; shortest.len()]);
        self.count = 0;
        for (&(_, index), group) in shortest.iter().zip(0..u32::MAX) {
            let link = &self.links[index as usize];
            let other = link.groups[0] ^ link.groups[1] ^ group;
            parents.push(other);
            // The order is strict, so the only cycles are two groups that choose one link.
            if group < other && shortest[other as usize].1 == index {
                names[group as usize] = self.count;
                self.count += 1;
            } else {
                tree.push(link.ends);
            }
        }
        let mut path = Vec::new();
        for mut group in 0..names.len() {
            while names[group] == NONE {
                path.push(group);
                group = parents[group] as usize;
            }
            let name = names[group];
            path.drain(..).for_each(|below| names[below] = name);
        }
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
    for (&Link { square, ends: [a, b], groups }, index) in links.links.iter().zip(0..u32::MAX) {
        for (group, edge) in groups.into_iter().zip([[a, b], [b, a]]) {
            let (least, best) = shortest[group as usize];
            if best == index || (!is_clear(square, least) && links.compare(index, best)[0].is_eq())
            {
                edges.push(edge);
            }
        }
    }
    edges
}
