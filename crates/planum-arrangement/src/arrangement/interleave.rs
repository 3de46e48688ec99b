//! Inserting several lines at once, so that their walks wait for memory together.
//!
//! A new line is the steepest, so the level of its faces, the number of lines below, only grows.
//! Cutting a face changes that face and the one above. So a line that keeps a few levels below the
//! one before it finds what it would find after that one had finished.

use super::links::{Links, opposite};
use super::walk::{Exit, Walk, gap_at_far_left};
use planum_predicates::low_level::prefetch;
use std::ops::ControlFlow::{Break, Continue};

/// About how many lines are inserted at once.
const WIDTH: u32 = 16;
/// The levels between a face that a line enters and the last one that the line ahead has cut.
const HEADWAY: u32 = 3;

/// A line that is partly inserted.
struct Insertion<'a> {
    walk: &'a Walk,
    /// The side that its walk has reached; while it waits, its last edge.
    side: u32,
    /// The side that leaves its last vertex in the current face, or `None` while it waits.
    entry: Option<u32>,
    /// The level of the face that it is in, or waits to enter.
    level: u32,
    /// The level of the last face that it has cut.
    level_cut: u32,
}

impl Insertion<'_> {
    /// Takes one step if the line ahead allows it, and returns whether there are more.
    #[inline]
    fn advance(&mut self, links: &mut Links, level_ahead: u32) -> bool {
        if let Some(entry) = self.entry {
            let (last, lines_crossed) = match self.walk.step(links, self.side) {
                Continue(next) => {
                    self.side = next;
                    return true;
                }
                Break(Exit::Across(side)) => {
                    links.split_edge(side);
                    (side, 1)
                }
                Break(Exit::AtVertex(side)) => {
                    // Each line through the vertex has two edges there.
                    (side, links.clockwise_from(side).count() as u32 / 2)
                }
                Break(Exit::Escape(side)) => (side, 0),
            };
            self.side = links.split_face(entry, last, self.walk.rank);
            if self.level == 0 {
                links.first_on_line.push(self.side);
            }
            if lines_crossed == 0 {
                return false;
            }
            self.entry = None;
            self.level_cut = self.level;
            self.level += lines_crossed;
        }
        if self.level + HEADWAY <= level_ahead {
            self.side = self.walk.beyond_vertex(links, self.side);
            self.entry = Some(self.side);
        }
        true
    }
}

/// Reads what the next step of each line may read or write, in two waves of independent loads.
///
/// The words are combined only so that the compiler keeps the loads, which serve as prefetches.
#[inline]
fn fetch(links: &Links, active: &[Insertion<'_>]) {
    let sides = active.iter().map(|insertion| links.at(insertion.side));
    let near = sides.clone().map(|side| {
        links.at(side.next).next ^ links.rank(side.next) ^ links.face_edges[side.face as usize]
    });
    let far = sides.map(|side| {
        let after = links.at(side.next).next;
        let across = links.at(opposite(side.next)).previous;
        links.at(after).next ^ links.rank(after) ^ links.at(across).next
    });
    prefetch(near.chain(far));
}

/// Inserts the lines, which are the next by rank.
pub(super) fn insert_all(links: &mut Links, walks: &[Walk]) {
    let mut waiting = walks.iter().peekable();
    // By rank, so that each follows the one before it.
    let mut active: Vec<Insertion<'_>> = Vec::new();
    loop {
        // A line crosses about `rank` levels, so this spacing keeps `WIDTH` lines under way.
        let is_clear = |walk: &&Walk| {
            active.last().is_none_or(|last| last.level_cut >= HEADWAY + walk.rank / WIDTH)
        };
        if let Some(walk) = waiting.next_if(is_clear) {
            let side = gap_at_far_left(links, walk.rank as usize);
            active.push(Insertion {
                walk,
                side,
                entry: Some(links.at(side).next),
                level: 0,
                level_cut: 0,
            });
        }
        if active.is_empty() {
            return;
        }
        fetch(links, &active);
        let mut level_ahead = u32::MAX;
        active.retain_mut(|insertion| {
            let unfinished = insertion.advance(links, level_ahead);
            if unfinished {
                level_ahead = insertion.level_cut;
            }
            unfinished
        });
    }
}
