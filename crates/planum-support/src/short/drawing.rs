//! Straight edges that come and go, and what a further one would run into.
//!
//! An edge is kept in the leaf of the sites' tree that holds its low end. The *reach* of a cell is
//! a box around its points and all edges that were ever kept below it.

use super::sites::{Cell, Edge, Sites, meet};
use planum_predicates::{Point, Rect, on_segment, orientation, segments_cross};

/// What keeps edges from being plane. Edges that overlap also pass through a point.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Contacts {
    pub(crate) crossings: usize,
    pub(crate) points: usize,
}

impl Contacts {
    pub(crate) fn total(self) -> usize {
        self.crossings + self.points
    }
}

/// An edge as the subject of a search among boxes.
#[derive(Clone, Copy)]
pub(crate) struct Segment {
    pub(crate) ends: [Point; 2],
    span: Rect,
}

impl Segment {
    pub(crate) fn new(sites: &Sites, edge: Edge) -> Self {
        let [a, b] = edge.map(|end| sites.point(end));
        Self { ends: [a, b], span: Rect::spanning(a, b) }
    }

    /// False only if it misses the box.
    #[inline]
    pub(crate) fn may_meet(&self, bounds: Rect) -> bool {
        let size = |rect: Rect| rect.width() + rect.height();
        // The second test is dearer, and pays where a long segment passes small boxes.
        meet(self.span, bounds) && (size(self.span) < size(bounds) || !self.line_misses(bounds))
    }

    fn line_misses(&self, bounds: Rect) -> bool {
        let [a, b] = self.ends;
        let [lower_left, lower_right, upper_right, upper_left] = bounds.corners();
        let rises = (a.x < b.x) == (a.y < b.y);
        let outermost = if rises { [upper_left, lower_right] } else { [lower_left, upper_right] };
        let [first, second] = outermost.map(|corner| orientation(a, b, corner));
        first == second && !first.is_collinear()
    }

    pub(crate) fn crosses(&self, [c, d]: [Point; 2]) -> bool {
        let [a, b] = self.ends;
        // A shared end would send the orientation to its exact stage.
        meet(self.span, Rect::spanning(c, d))
            && !self.ends.contains(&c)
            && !self.ends.contains(&d)
            && segments_cross(a, b, c, d)
    }

    fn passes_through(&self, point: Point) -> bool {
        let [a, b] = self.ends;
        self.span.contains(point) && !self.ends.contains(&point) && on_segment(a, b, point)
    }
}

pub(crate) struct Drawing<'a> {
    sites: &'a Sites,
    /// By cell.
    reaches: Vec<Rect>,
    segments: Vec<Vec<[Point; 2]>>,
    /// The points and edges that all searches have looked at.
    pub(crate) steps: usize,
}

impl<'a> Drawing<'a> {
    pub(crate) fn new(sites: &'a Sites, edges: &[Edge]) -> Self {
        let mut reaches = vec![sites.root().bounds(); sites.cell_bound()];
        let mut pending = vec![sites.root()];
        while let Some(cell) = pending.pop() {
            reaches[cell.index()] = cell.bounds();
            pending.extend(cell.halves().into_iter().flatten());
        }
        let segments = vec![Vec::new(); reaches.len()];
        let mut drawing = Self { sites, reaches, segments, steps: 0 };
        for &edge in edges {
            drawing.add(edge);
        }
        drawing
    }

    pub(crate) fn add(&mut self, edge: Edge) {
        let ends = edge.map(|end| self.sites.point(end));
        let leaf = self.widen_down_to(edge);
        self.segments[leaf].push(ends);
    }

    pub(crate) fn remove(&mut self, edge: Edge) {
        let ends = edge.map(|end| self.sites.point(end));
        let leaf = self.widen_down_to(edge);
        self.segments[leaf].retain(|&kept| kept != ends);
    }

    /// Adds an edge unless it runs into something, and says whether it did.
    pub(crate) fn add_if_clear(&mut self, edge: Edge) -> bool {
        let is_clear = self.contacts(edge, 1).total() == 0;
        if is_clear {
            self.add(edge);
        }
        is_clear
    }

    /// What an edge runs into. The count may stop once it has reached `enough`.
    pub(crate) fn contacts(&mut self, edge: Edge, enough: usize) -> Contacts {
        let mut found = Contacts::default();
        self.count_below(self.sites.root(), &Segment::new(self.sites, edge), enough, &mut found);
        found
    }

    /// The contacts among the drawn edges, which are these.
    pub(crate) fn all_contacts(&mut self, edges: &[Edge]) -> Contacts {
        let mut all = Contacts::default();
        for &edge in edges {
            let own = self.contacts(edge, usize::MAX);
            all.crossings += own.crossings;
            all.points += own.points;
        }
        // Each crossing was seen from both of its edges.
        Contacts { crossings: all.crossings / 2, ..all }
    }

    /// The leaf that keeps an edge. The cells on the way there then reach its other end.
    fn widen_down_to(&mut self, [low_end, high_end]: Edge) -> usize {
        let far = self.sites.point(high_end);
        let mut cell = self.sites.root();
        loop {
            let reach = &mut self.reaches[cell.index()];
            *reach = reach.including(far);
            let Some([low, high]) = cell.halves() else { return cell.index() };
            cell = if low_end < high.vertices().start { low } else { high };
        }
    }

    fn count_below(&mut self, cell: Cell<'_>, new: &Segment, enough: usize, found: &mut Contacts) {
        let Some(halves) = cell.halves() else {
            let segments = &self.segments[cell.index()];
            self.steps += segments.len() + cell.sites().len();
            found.crossings += segments.iter().filter(|&&old| new.crosses(old)).count();
            found.points +=
                cell.sites().iter().filter(|site| new.passes_through(site.point)).count();
            return;
        };
        for half in halves {
            if found.total() < enough && new.may_meet(self.reaches[half.index()]) {
                self.count_below(half, new, enough, found);
            }
        }
    }
}
