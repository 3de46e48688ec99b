//! Arrays that hold only numbers, read without serde, which is slow at them.
//!
//! The text is that of a [`RawValue`], so it is known to be JSON. Anything unusual gives `None`, and
//! is left to the general readers.

use crate::read::columns::Record;
use serde_json::value::RawValue;

/// An array of up to four finite numbers.
pub(super) struct Numbers {
    pub(super) values: [f64; 4],
    pub(super) count: usize,
}

pub(super) fn numbers(array: &RawValue) -> Option<Numbers> {
    split_numbers(array.get().as_bytes()).map(|parts| parts.0)
}

/// The records of a list whose arrays have just the values of one each.
pub(super) fn records<R: Record>(list: &RawValue) -> Option<Vec<R>> {
    let mut rest = after(b'[', list.get().as_bytes())?;
    let mut records = Vec::new();
    loop {
        let (Numbers { values, count }, following) = split_numbers(rest)?;
        records.push(R::new(values).ok().filter(|_| count == R::WIDTH)?);
        match after(b',', following) {
            Some(next) => rest = next,
            None => return Some(records),
        }
    }
}

/// The array that the text begins with, and what follows it.
#[inline]
fn split_numbers(text: &[u8]) -> Option<(Numbers, &[u8])> {
    let mut rest = after(b'[', text)?;
    let mut values = [0.0; 4];
    for place in 0..values.len() {
        let (value, length) = fast_float2::parse_partial::<f64, _>(rest).ok()?;
        values[place] = value.is_finite().then_some(value)?;
        rest = &rest[length..];
        match after(b',', rest) {
            Some(next) => rest = next,
            None => return Some((Numbers { values, count: place + 1 }, after(b']', rest)?)),
        }
    }
    None
}

/// What follows this symbol and any blanks, if it comes next.
#[inline]
fn after(symbol: u8, text: &[u8]) -> Option<&[u8]> {
    text.trim_ascii_start().strip_prefix(&[symbol]).map(<[u8]>::trim_ascii_start)
}
