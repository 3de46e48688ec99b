//! A sweep in x-order that stops only where a ring turns back.
//!
//! The chains on the sweep line divide it into *gaps*, each with a floor and a ceiling. A gap
//! catches up on the corners of those two only when a turn concerns it, so most corners are never
//! sorted or searched for.
//!
//! ```text
//!   -----------  ceiling        -----------
//!        .-----                 -----.           a start puts two chains into a gap,
//!   start                            end         and an end takes two out
//!        '-----                 -----'
//!   -----------  floor          -----------
//! ```
//!
//! Each gap proves that its floor stays below its ceiling. If all succeed, the chains are strictly
//! in order everywhere, so no rings touch or cross. Nothing rests on the search for a start's gap:
//! if a crossing that is not yet noticed misleads it, some gap fails.

use super::buffer::reset;
use super::cursor::{Cursor, Probe};
use super::front::{Front, Fronts};
use super::gap::Gap;
use super::output::Output;
use super::status::Status;
use super::turns::{Turn, Turns};
use planum_dcel::low_level::NONE;
use planum_dcel::{FillRule, Polygon};
use planum_predicates::low_level::{Site, prefetch};
use planum_predicates::orientation;
use std::hint::select_unpredictable;

/// With more turns than this, their data is fetched from memory a batch ahead.
const CACHED_TURNS: usize = 1 << 16;
const BATCH: usize = 24;

/// A chain on the sweep line, with its neighbours there.
#[derive(Clone, Copy, Debug, Default)]
struct Chain {
    below: u32,
    above: u32,
    gap_above: Gap,
}

/// The buffers of the sweep.
#[derive(Clone, Debug, Default)]
pub(super) struct Sweep {
    turns: Turns,
    chains: Vec<Chain>,
    probes: Vec<Probe>,
    status: Status,
    fronts: Fronts,
}

impl Sweep {
    /// Fills a polygon in O(n log n), and returns whether every ring has the region on just one
    /// side. `None` if rings touch or cross.
    pub(super) fn fill(
        &mut self,
        polygon: &Polygon,
        rule: FillRule,
        output: &mut impl Output,
    ) -> Option<bool> {
        let Self { turns, chains, probes, status, fronts } = self;
        turns.set(polygon)?;
        // One more chain, with no corners, is the floor of the lowest gap.
        let bottom = turns.turns.len();
        if chains.len() <= bottom {
            reset(chains, bottom + 1);
            chains.resize(bottom + 1, Chain::default());
            reset(probes, bottom);
            probes.resize(bottom, Probe::default());
        }
        chains[bottom] = Chain { below: NONE, above: NONE, ..Chain::default() };
        status.reset(bottom as u32);
        fronts.reset(turns.corners.len() + bottom);
        let corners = &turns.corners;
        let mut line =
            Line { corners, chains, probes, status, fronts, output, rule, all_rings_bound: true };
        for batch in turns.in_order(BATCH) {
            if bottom > CACHED_TURNS {
                line.fetch(batch.clone());
            }
            for (number, turn) in batch {
                if turn.is_start { line.start(number, turn)? } else { line.end(number, turn)? }
            }
        }
        Some(line.all_rings_bound)
    }
}

/// The sweep line.
struct Line<'a, O> {
    corners: &'a [Site],
    chains: &'a mut [Chain],
    probes: &'a mut [Probe],
    /// Every other chain: those under a gap of odd winding number. Chains come and go in adjacent
    /// pairs, so a turn changes one entry.
    status: &'a mut Status,
    fronts: &'a mut Fronts,
    output: &'a mut O,
    rule: FillRule,
    all_rings_bound: bool,
}

impl<O: Output> Line<'_, O> {
    /// Reads what some turns will need first, so that the waits for memory overlap.
    #[inline(never)]
    fn fetch(&self, turns: impl Iterator<Item = (u32, Turn)>) {
        prefetch(turns.map(|(leaving_chain, turn)| {
            let corner = self.corners[turn.leaving_place as usize].index;
            let of_chain = |chain: u32| {
                self.chains[chain as usize].above ^ self.probes[chain as usize].cursor.next
            };
            corner ^ of_chain(leaving_chain) ^ of_chain(turn.arriving_chain)
        }));
    }

    /// Puts the two chains that start at a turn on the line.
    #[inline(always)]
    fn start(&mut self, leaving_chain: u32, turn: Turn) -> Option<()> {
        let corners = self.corners;
        let corner = corners[turn.leaving_place as usize];
        let forward = (leaving_chain, Cursor { next: turn.leaving_place + 1, step: 1 });
        let backward = (turn.arriving_chain, Cursor { next: turn.arriving_place - 1, step: -1 });
        let [ahead, behind] = [forward.1, backward.1].map(|side| corners[side.next as usize].point);
        for ((chain, cursor), next) in [(forward, ahead), (backward, behind)] {
            self.probes[chain as usize] = Probe { side: [corner.point, next], cursor };
        }
        let bend = orientation(behind, corner.point, ahead);
        if bend.is_collinear() {
            return None;
        }
        // At a left turn the ring leaves along the lower chain.
        let [(lower, lower_side), (upper, upper_side)] = select_unpredictable(
            bend.is_counterclockwise(),
            [forward, backward],
            [backward, forward],
        );

        let mut is_below = |chain: u32| self.probes[chain as usize].is_below(corner.point, corners);
        let entry = self.status.find(&mut is_below);
        let mut floor = entry.chain;
        let Chain { above, gap_above, .. } = self.chains[floor as usize];
        // The chain above the one found is not in the tree, unless the one found is the bottom.
        if gap_above.winding != 0 && is_below(above) {
            floor = above;
        }
        let Chain { above: ceiling, gap_above: mut gap, .. } = self.chains[floor as usize];
        self.status.insert_above(entry, if gap.winding % 2 == 0 { lower } else { upper });

        let [front_under, front_over] = if gap.is_filled {
            gap.fill_up_to(corners, corner.point, self.fronts, self.output)?;
            self.fronts.divide(gap.front, corner, self.output)?
        } else {
            gap.check_up_to(corners, corner.point)?;
            gap.check_holds(corners, corner.point)?;
            [Front::default(); 2]
        };
        let under = Gap { ceiling: lower_side, front: front_under, ..gap };
        let over = Gap { floor: upper_side, front: front_over, ..gap };
        let winding = gap.winding + lower_side.step;
        let is_filled = self.rule.fills(winding);
        let front = if is_filled { self.fronts.open(corner) } else { Front::default() };
        let between = Gap { floor: lower_side, ceiling: upper_side, winding, is_filled, front };
        self.all_rings_bound &= is_filled != gap.is_filled;

        self.chains[floor as usize].above = lower;
        self.chains[floor as usize].gap_above = under;
        self.chains[lower as usize] = Chain { below: floor, above: upper, gap_above: between };
        self.chains[upper as usize] = Chain { below: lower, above: ceiling, gap_above: over };
        if let Some(ceiling) = self.chains.get_mut(ceiling as usize) {
            ceiling.below = upper;
        }
        Some(())
    }

    /// Takes the two chains that end at a turn off the line.
    #[inline(always)]
    fn end(&mut self, leaving_chain: u32, turn: Turn) -> Option<()> {
        let corners = self.corners;
        let corner = corners[turn.leaving_place as usize];
        let [lower, upper] = select_unpredictable(
            self.chains[leaving_chain as usize].above == turn.arriving_chain,
            [leaving_chain, turn.arriving_chain],
            [turn.arriving_chain, leaving_chain],
        );
        let Chain { below: floor, above, gap_above: mut between, .. } = self.chains[lower as usize];
        // A chain between the two would have to meet one of them.
        if above != upper {
            return None;
        }
        let Chain { above: ceiling, gap_above: mut over, .. } = self.chains[upper as usize];
        let mut under = self.chains[floor as usize].gap_above;
        self.status.remove(if under.winding % 2 == 0 { lower } else { upper });

        if under.is_filled {
            under.fill_up_to(corners, corner.point, self.fronts, self.output)?;
            over.fill_up_to(corners, corner.point, self.fronts, self.output)?;
            under.front = self.fronts.merge([under.front, over.front], corner, self.output)?;
        } else {
            under.check_up_to(corners, corner.point)?;
            over.check_up_to(corners, corner.point)?;
            Gap { ceiling: over.ceiling, ..under }.check_holds(corners, corner.point)?;
        }
        if between.is_filled {
            between.fill_up_to(corners, corner.point, self.fronts, self.output)?;
            self.fronts.close(between.front, corner, self.output)?;
        } else {
            between.check_up_to(corners, corner.point)?;
        }
        let merged = Gap { ceiling: over.ceiling, ..under };

        self.chains[floor as usize].above = ceiling;
        self.chains[floor as usize].gap_above = merged;
        if let Some(ceiling) = self.chains.get_mut(ceiling as usize) {
            ceiling.below = floor;
        }
        Some(())
    }
}
