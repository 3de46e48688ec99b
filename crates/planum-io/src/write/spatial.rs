//! What GeoJSON and WKT share: each shape has its own coordinates.

use super::Shapes;
use super::buffer::{Buffer, Positions, write_blocks};
use super::polygons::Geometry;
use std::hint::black_box;
use std::io::{self, Write};
use std::ops::Range;

/// Writes the shapes and then the isolated points, with a comma and a new line between them.
pub(super) fn write_each(
    shapes: &Shapes<'_>,
    out: &mut dyn Write,
    write: impl Fn(&mut Buffer, usize, Geometry<'_>) + Sync + Send,
) -> io::Result<()> {
    let count = shapes.count();
    let isolated = shapes.isolated_points();
    let geometry = |at: usize| match at.checked_sub(count) {
        None => shapes.geometry(at),
        Some(lone) => Geometry::Simple(&isolated[lone..=lone]),
    };
    let write_block = |text: &mut Buffer, block: Range<usize>| {
        // Fetched in a loop of their own, scattered points wait for memory together.
        let mut fetched = 0;
        for at in block.clone() {
            let Geometry::Simple(corners) = geometry(at) else { continue };
            for &corner in corners {
                fetched ^= shapes.points[corner as usize].x.to_bits();
            }
        }
        black_box(fetched);
        for at in block {
            write(text.text(",\n"), at, geometry(at));
        }
    };
    write_blocks(out, count + isolated.len(), 1, write_block).map(drop)
}

/// How a format writes a run of positions.
pub(super) struct Notation<'s> {
    pub(super) positions: Positions<'s>,
    pub(super) between_coordinates: &'static str,
    pub(super) between_positions: &'static str,
}

impl Notation<'_> {
    #[inline]
    pub(super) fn path<'c>(&self, text: &mut Buffer, corners: impl IntoIterator<Item = &'c u32>) {
        text.joined(corners, self.between_positions, |text, &corner| {
            text.vertex(&self.positions, corner, self.between_coordinates);
        });
    }

    /// The corners in order, and the first again.
    #[inline(always)]
    pub(super) fn ring(&self, text: &mut Buffer, ring: &[u32]) {
        let Some(&first) = ring.first() else { return };
        for &corner in ring {
            text.vertex(&self.positions, corner, self.between_coordinates);
            text.text(self.between_positions);
        }
        text.vertex(&self.positions, first, self.between_coordinates);
    }
}
