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
        let (mut names, mut count) = (vec![NONE; parts.points.len()], 0);
        let mut indices = vec![0; names.len() + 1];
        for end in edges.as_flattened_mut() {
            let name = &mut names[*end as usize];
            indices[count as usize] = *end;
            *end = count.min(*name);
            count += u32::from(*name == NONE);
            *name = *end;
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

    /// The exact order of lengths, and whether the first link wins a tie.
    #[inline]
    fn compare(&self, first: u32, second: u32) -> (Ordering, bool) {
        let ([a, b], [c, d]) = (self.segment(first), self.segment(second));
        (compare_distances(a, b, c, d), if a == c { b.cmp_xy(d) } else { a.cmp_xy(c) }.is_lt())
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
                } else if rival == NONE
                    || matches!(
                        self.compare(index, rival),
                        (Ordering::Less, _) | (Ordering::Equal, true)
                    )
                {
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
    for (link, index) in links.links.iter().zip(0..u32::MAX) {
        let [a, b] = links.edge(link);
        for (group, edge) in link.groups.into_iter().zip([[a, b], [b, a]]) {
            let (least, best) = shortest[group as usize];
            if best == index
                || (!is_clear(link.square, least) && links.compare(index, best).0.is_eq())
            {
                edges.push(edge);
            }
        }
    }
    edges
}
