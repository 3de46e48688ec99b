//! Rows with nothing unusual in them, read in a single pass. Any other row is left to [`Rows`].
//!
//! [`Rows`]: super::rows::Rows

use super::rows::BLANKS;
use crate::read::DecimalMark;
use std::ops::Range;

struct Cursor<'a> {
    bytes: &'a [u8],
    at: usize,
}

impl Cursor<'_> {
    /// Steps over this byte, if it comes next.
    #[inline]
    fn take(&mut self, byte: u8) -> bool {
        let comes_next = self.bytes.get(self.at) == Some(&byte);
        if comes_next {
            self.at += 1;
        }
        comes_next
    }
}

pub(super) struct PlainRows {
    pub(super) delimiter: u8,
    pub(super) mark: DecimalMark,
    /// For each column the value of the record that it holds.
    pub(super) values: Vec<Option<usize>>,
}

impl PlainRows {
    /// The values of the first row, and its length. `on_cell` is told where each cell lies, within
    /// its quotes.
    #[inline]
    pub(super) fn first(
        &self,
        bytes: &[u8],
        mut on_cell: impl FnMut(Range<usize>),
    ) -> Option<([f64; 4], usize)> {
        let mut values = [0.0; 4];
        let mut cursor = Cursor { bytes, at: 0 };
        for (column, value) in self.values.iter().enumerate() {
            if column > 0 && !cursor.take(self.delimiter) {
                return None;
            }
            while cursor.take(b' ') {}
            let is_quoted = cursor.take(b'"');
            let cell = &bytes[cursor.at..];
            let length = match value {
                Some(value) => {
                    let (number, length) = self.number(cell, is_quoted)?;
                    values[*value] = number.is_finite().then_some(number)?;
                    length
                }
                None if is_quoted => cell.iter().position(|&byte| byte == b'"' || byte < b' ')?,
                None => self.bare_text(cell)?,
            };
            on_cell(cursor.at..cursor.at + length);
            cursor.at += length;
            if is_quoted && !cursor.take(b'"') {
                return None;
            }
        }
        while cursor.take(b' ') {}
        cursor.take(b'\r');
        cursor.take(b'\n').then_some((values, cursor.at))
    }

    /// The number that a cell begins with, and its length.
    #[inline]
    fn number(&self, cell: &[u8], is_quoted: bool) -> Option<(f64, usize)> {
        if self.mark == DecimalMark::Point {
            return fast_float2::parse_partial(cell).ok();
        }
        // The parser knows only the point, so it gets a copy with the two marks swapped.
        let mut head = *cell.first_chunk::<32>().filter(|_| is_quoted || self.delimiter != b',')?;
        for byte in &mut head {
            *byte = match *byte {
                b',' => b'.',
                b'.' => b',',
                other => other,
            };
        }
        let (number, length) = fast_float2::parse_partial(head).ok()?;
        (length < head.len() && head[0] != b'.' && head[length - 1] != b'.')
            .then_some((number, length))
    }

    /// The length of a cell that is no coordinate, unless a comment may begin in it.
    #[inline]
    fn bare_text(&self, cell: &[u8]) -> Option<usize> {
        let length = cell.iter().position(|&b| b == self.delimiter || b < b' ' || b == b'#')?;
        let is_usual = !matches!(cell[0], b'%' | b'/') && (length > 0 || self.delimiter != BLANKS);
        is_usual.then_some(length)
    }
}
