//! A graph that changes, and the search for a way round an edge within a set.

use super::sites::Edge;

pub(crate) struct Graph {
    neighbours: Vec<Vec<u32>>,
    /// For each vertex, the mark of the last search that reached it.
    marks: Vec<u64>,
    next_mark: u64,
    /// What the searches from the two ends have reached, in order.
    reached: [Vec<u32>; 2],
    /// The neighbours that all searches have looked at.
    pub(crate) steps: usize,
}

impl Graph {
    pub(crate) fn new(vertex_count: usize, edges: impl Iterator<Item = Edge>) -> Self {
        let mut graph = Self {
            neighbours: vec![Vec::new(); vertex_count],
            marks: vec![0; vertex_count],
            next_mark: 1,
            reached: Default::default(),
            steps: 0,
        };
        for edge in edges {
            graph.add(edge);
        }
        graph
    }

    pub(crate) fn add(&mut self, [a, b]: Edge) {
        self.neighbours[a as usize].push(b);
        self.neighbours[b as usize].push(a);
    }

    pub(crate) fn remove(&mut self, [a, b]: Edge) {
        for [from, to] in [[a, b], [b, a]] {
            let neighbours = &mut self.neighbours[from as usize];
            self.steps += neighbours.len();
            neighbours.retain(|&neighbour| neighbour != to);
        }
    }

    pub(crate) fn edges(&self) -> Vec<Edge> {
        let lists = self.neighbours.iter().zip(0..);
        let arcs = lists.flat_map(|(list, from)| list.iter().map(move |&to| [from, to]));
        arcs.filter(|[from, to]| from < to).collect()
    }

    /// If no path through the ascending `members` joins the ends of an edge, other than the edge
    /// itself: all that one end reaches, in breadth-first order.
    ///
    /// The searches from the two ends take turns, so they cost twice the smaller part at most.
    pub(crate) fn part_cut_off(&mut self, edge: Edge, members: &[u32]) -> Option<&[u32]> {
        let marks = [self.next_mark, self.next_mark + 1];
        self.next_mark += 2;
        for side in 0..2 {
            self.reached[side].clear();
            self.reached[side].push(edge[side]);
            self.marks[edge[side] as usize] = marks[side];
        }
        let mut turn = 0;
        loop {
            for (side, other) in [(0, 1), (1, 0)] {
                let Some(&from) = self.reached[side].get(turn) else {
                    return Some(&self.reached[side]);
                };
                self.steps += self.neighbours[from as usize].len();
                for &to in &self.neighbours[from as usize] {
                    let is_the_edge = turn == 0 && to == edge[other];
                    if is_the_edge || members.binary_search(&to).is_err() {
                        continue;
                    }
                    let mark = &mut self.marks[to as usize];
                    if *mark == marks[other] {
                        return None;
                    }
                    if *mark != marks[side] {
                        *mark = marks[side];
                        self.reached[side].push(to);
                    }
                }
            }
            turn += 1;
        }
    }
}
