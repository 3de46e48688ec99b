//! Numbers become text, a block at a time.

use crate::threads;
use planum_dcel::Point;
use std::io::{self, Write};
use std::ops::Range;

/// Items in a block: few enough that its text stays in the cache.
const BLOCK: usize = 1 << 13;

const RECENT: usize = 1 << 10;

/// The four digits of each number below 10 000, the first in the low byte.
static DIGITS: [u32; 10_000] = {
    let (mut table, mut n) = ([0; 10_000], 0);
    while n < 10_000 {
        table[n as usize] = (n / 1000) | (n / 100 % 10) << 8 | (n / 10 % 10) << 16 | (n % 10) << 24;
        n += 1;
    }
    table
};

/// Each on its own cache line, as threads fill them side by side.
#[derive(Default)]
#[repr(align(128))]
pub(super) struct Buffer {
    bytes: Vec<u8>,
    /// Vertices whose text is in `bytes` already, by a hash of their index.
    recent: Vec<Option<(u32, Range<usize>)>>,
}

impl Buffer {
    #[inline]
    pub(super) fn text(&mut self, text: &str) -> &mut Self {
        self.bytes.extend_from_slice(text.as_bytes());
        self
    }

    /// Most of a mesh is indices, so this copies a fixed eight bytes and has no loop.
    #[inline(always)]
    pub(super) fn index(&mut self, index: u32) -> &mut Self {
        if index >= 100_000_000 {
            return self.long_index(index);
        }
        let [high, low] = [index / 10_000, index % 10_000].map(|n| u64::from(DIGITS[n as usize]));
        let digits = high | low << 32;
        let zeros = (digits | 1 << 56).trailing_zeros() / 8;
        let ascii = (digits >> (8 * zeros)) | u64::from_le_bytes([b'0'; 8]);
        self.bytes.extend_from_slice(&ascii.to_le_bytes());
        self.bytes.truncate(self.bytes.len() - zeros as usize);
        self
    }

    #[cold]
    fn long_index(&mut self, index: u32) -> &mut Self {
        self.text(&index.to_string())
    }

    /// Indices with a separator between them, each raised by `base`.
    #[inline]
    pub(super) fn indices(&mut self, indices: &[u32], base: u32, separator: &str) -> &mut Self {
        for (place, &index) in indices.iter().enumerate() {
            if place > 0 {
                self.text(separator);
            }
            self.index(index + base);
        }
        self
    }

    /// The shortest digits that read back as the same point.
    #[inline]
    pub(super) fn point(&mut self, point: Point, separator: &str) -> &mut Self {
        let mut digits = zmij::Buffer::new();
        self.text(digits.format_finite(point.x)).text(separator).text(digits.format_finite(point.y))
    }

    /// A [`point`](Self::point) that neighbouring triangles repeat, copied where possible. All
    /// calls in one block must use the same points and separator.
    pub(super) fn vertex(&mut self, points: &[Point], vertex: u32, separator: &str) {
        self.recent.resize(RECENT, None);
        let slot = vertex as usize % RECENT;
        if let Some((_, text)) = self.recent[slot].clone().filter(|known| known.0 == vertex) {
            return self.bytes.extend_from_within(text);
        }
        let start = self.bytes.len();
        self.point(points[vertex as usize], separator);
        self.recent[slot] = Some((vertex, start..self.bytes.len()));
    }
}

/// Writes what `item` makes of each index below `count`, less the first `skip` bytes: the
/// separator that every item begins with.
pub(super) fn write_items(
    out: &mut dyn Write,
    count: usize,
    skip: usize,
    item: impl Fn(&mut Buffer, usize) + Sync + Send,
) -> io::Result<()> {
    write_blocks(out, count, skip, |text, block| block.for_each(|at| item(text, at))).map(drop)
}

/// [`write_items`] with one call for each block of indices, whose results are returned.
pub(super) fn write_blocks<T: Send>(
    out: &mut dyn Write,
    count: usize,
    mut skip: usize,
    block: impl Fn(&mut Buffer, Range<usize>) -> T + Sync + Send,
) -> io::Result<Vec<T>> {
    let at_once = if count > BLOCK && threads::count() > 1 { 4 * threads::count() } else { 1 };
    let mut buffers: Vec<Buffer> = (0..at_once).map(|_| Buffer::default()).collect();
    let mut results = Vec::new();
    for start in (0..count).step_by(BLOCK * at_once) {
        let blocks = buffers.iter_mut().zip((start..count).step_by(BLOCK)).collect();
        results.extend(threads::map(blocks, |(buffer, first): (&mut Buffer, usize)| {
            block(buffer, first..count.min(first + BLOCK))
        }));
        for buffer in buffers.iter_mut().filter(|buffer| !buffer.bytes.is_empty()) {
            out.write_all(&buffer.bytes[std::mem::take(&mut skip)..])?;
            buffer.bytes.clear();
            buffer.recent.clear();
        }
    }
    Ok(results)
}

#[cfg(test)]
mod tests {
    use super::Buffer;

    #[test]
    fn indices_of_every_length() {
        let near_powers =
            (0..10).flat_map(|digits| [0, 1, 2].map(|step| 10u32.pow(digits) - 1 + step));
        for index in near_powers.chain([10_203, 90_817_263, u32::MAX]) {
            assert_eq!(Buffer::default().index(index).bytes, index.to_string().as_bytes());
        }
    }
}
