//! Rows with nothing unusual in them, read in a single pass. Any other row is left to [`Rows`].
//!
//! [`Rows`]: super::rows::Rows

use super::rows::BLANKS;
use crate::read::DecimalMark;

pub(super) struct PlainRows {
    pub(super) delimiter: u8,
    pub(super) mark: DecimalMark,
    /// For each column the value of the record that it holds.
    pub(super) values: Vec<Option<usize>>,
}

impl PlainRows {
    /// The values of the first row, and its length.
    #[inline]
    pub(super) fn first(&self, bytes: &[u8]) -> Option<([f64; 4], usize)> {
        let (mut values, mut at) = ([0.0; 4], 0);
        let skip_spaces = |at: &mut usize| {
            while bytes.get(*at) == Some(&b' ') {
                *at += 1;
            }
        };
        for (column, value) in self.values.iter().enumerate() {
            if column > 0 {
                at += (*bytes.get(at)? == self.delimiter).then_some(1)?;
            }
            skip_spaces(&mut at);
            let is_quoted = *bytes.get(at)? == b'"';
            at += usize::from(is_quoted);
            at += match value {
                Some(value) => {
                    let (number, length) = self.number(&bytes[at..], is_quoted)?;
                    values[*value] = number.is_finite().then_some(number)?;
                    length
                }
                None if is_quoted => bytes[at..].iter().position(|&b| b == b'"' || b < b' ')?,
                None => self.bare_text(&bytes[at..])?,
            };
            if is_quoted {
                at += (*bytes.get(at)? == b'"').then_some(1)?;
            }
        }
        skip_spaces(&mut at);
        at += usize::from(bytes.get(at) == Some(&b'\r'));
        (bytes.get(at) == Some(&b'\n')).then_some((values, at + 1))
    }

    /// The number that a cell begins with, and its length.
    #[inline]
    fn number(&self, cell: &[u8], is_quoted: bool) -> Option<(f64, usize)> {
        if self.mark == DecimalMark::Point {
            return fast_float2::parse_partial(cell).ok();
        }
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
