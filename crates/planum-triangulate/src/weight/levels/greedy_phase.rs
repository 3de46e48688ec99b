//! The greedy phase: the candidates of a level, shortest first, each fixed if it fits.

use super::dense::DenseWedges;
use super::insertion::Inserter;
use super::order::{Candidate, compare_segments};
use super::scaffold::Scaffold;
use super::scale::Scale;
use super::sector::Sector;
use crate::weight::checkpoint::checkpoint;
use planum_dcel::low_level::{NONE, Stopwatch, triangle_of};

/// The candidates whose memory is fetched together.
const LOOKAHEAD: usize = 32;

/// Tries the `listed` candidates and those of the `dense` wedges, merged into one order. Passes each
/// new edge to `added`. `None` if the stopwatch stops it.
pub(super) fn greedy_phase(
    mesh: &mut Scaffold,
    inserter: &mut Inserter,
    scale: &Scale,
    listed: &[Candidate],
    dense: Vec<Sector>,
    watch: &Stopwatch,
    mut added: impl FnMut(&Scaffold, [u32; 2]),
) -> Option<()> {
    let has_dense = !dense.is_empty();
    let mut dense = DenseWedges::new(mesh, scale, dense, watch)?;
    let mut place = 0;
    for step in 0.. {
        checkpoint(watch, step)?;
        let next_listed = listed.get(place);
        let comes_first = |offer| {
            next_listed
                .is_none_or(|next| compare_segments(offer, next.segment(&mesh.points)).is_lt())
        };
        let new_edge = if dense.peek().is_some_and(comes_first) {
            dense.settle_first(mesh, |mesh, ends| inserter.insert(mesh, ends, NONE))
        } else if let Some(&Candidate { ends, spoke, .. }) = next_listed {
            if place.is_multiple_of(LOOKAHEAD) {
                prefetch(mesh, &listed[place..listed.len().min(place + LOOKAHEAD)]);
            }
            place += 1;
            inserter.insert(mesh, ends, spoke).then_some(ends)
        } else {
            break;
        };
        if let Some(edge) = new_edge {
            added(mesh, edge);
            if has_dense {
                dense.notice(mesh, edge);
            }
        }
    }
    Some(())
}

/// Reads what these candidates will need. They lie all over the mesh, and loads that do not wait
/// for each other overlap their cache misses. The digest only keeps the loads from being dropped.
fn prefetch(mesh: &Scaffold, candidates: &[Candidate]) {
    let read = |half_edge: u32| {
        mesh.origin(half_edge) ^ mesh.opposite(half_edge) ^ u32::from(mesh.is_fixed(half_edge))
    };
    let mut digest = 0;
    for candidate in candidates {
        digest ^= read(candidate.spoke);
        digest ^= mesh.spoke(candidate.ends[0]);
        for end in candidate.ends {
            digest ^= mesh.point(end).x.to_bits() as u32;
        }
    }
    for candidate in candidates {
        for beyond in mesh.opposites[triangle_of(candidate.spoke) as usize] {
            digest ^= read(beyond);
        }
    }
    std::hint::black_box(digest);
}
