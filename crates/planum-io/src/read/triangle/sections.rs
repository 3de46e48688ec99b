//! A count line, and as many numbered rows below it.

use crate::read::DecimalMark;
use crate::read::error::{ReadError, ReadErrorKind, quote};
use crate::read::number::coordinate;
use planum_dcel::Point;
use std::str::SplitAsciiWhitespace;

/// The words of a line that are still to be read.
#[derive(Clone)]
pub(crate) struct Words<'a>(SplitAsciiWhitespace<'a>);

impl<'a> Words<'a> {
    pub(crate) fn of(line: &'a str) -> Self {
        Self(line.split_ascii_whitespace())
    }

    pub(crate) fn left(self) -> usize {
        self.0.count()
    }

    pub(super) fn skip(&mut self) {
        self.0.next();
    }

    pub(crate) fn whole(&mut self) -> Result<usize, ReadError> {
        let too_short = || ReadErrorKind::Syntax.because("the line is too short");
        let word = self.0.next().ok_or_else(too_short)?;
        word.parse().map_err(|_| not_whole(word))
    }

    pub(super) fn whole_or_zero(&mut self) -> Result<usize, ReadError> {
        self.0.next().map_or(Ok(0), |word| word.parse().map_err(|_| not_whole(word)))
    }

    pub(crate) fn point(&mut self) -> Result<Point, ReadError> {
        let mut next = || coordinate(self.0.next().unwrap_or(""), DecimalMark::Point);
        Ok(Point::new(next()?, next()?))
    }

    /// The next number with its text. `None` at the end of the line, or where a remark begins.
    pub(super) fn optional(&mut self) -> Result<Option<(f64, &'a str)>, ReadError> {
        let Some(word) = self.0.next() else { return Ok(None) };
        match fast_float2::parse(word) {
            Ok(value) => Ok(Some((value, word))),
            Err(_) if word.starts_with(|c: char| c.is_ascii_digit() || "+-.".contains(c)) => {
                coordinate(word, DecimalMark::Point).map(|value| Some((value, word)))
            }
            Err(_) => {
                *self = Self::of("");
                Ok(None)
            }
        }
    }

    /// A boundary marker, which is 0 if it is left off. NumPy writes one as `1.0`.
    pub(super) fn marker(&mut self) -> Result<i64, ReadError> {
        match self.optional()? {
            None => Ok(0),
            Some((value, word)) if value.fract() == 0.0 => Ok(word.parse().unwrap_or(value as i64)),
            Some((_, word)) => Err(not_whole(word)),
        }
    }
}

fn not_whole(word: &str) -> ReadError {
    ReadErrorKind::Syntax.because(format!("{} is not a whole number", quote(word)))
}

/// Refuses a row that is not as long as the first, whose length is kept in `first`.
pub(crate) fn check_width(found: usize, first: &mut Option<usize>) -> Result<(), ReadError> {
    let expected = *first.get_or_insert(found);
    if found == expected {
        return Ok(());
    }
    let cause = format!("the row has {found} columns, but the first row has {expected}");
    Err(ReadErrorKind::Syntax.because(cause))
}

pub(super) struct Sections<'a, L> {
    pub(super) text: &'a str,
    pub(super) lines: L,
}

impl<'a, L: Iterator<Item = &'a str>> Sections<'a, L> {
    /// Hands as many rows to `read` as the line `head` declares.
    pub(super) fn rows(
        &mut self,
        head: &'a str,
        name: &str,
        mut read: impl FnMut(Words<'a>) -> Result<(), ReadError>,
    ) -> Result<(), ReadError> {
        let declared = Words::of(head).whole().map_err(|error| error.at(self.text, head))?;
        let mut found = 0;
        for line in self.lines.by_ref().take(declared) {
            read(Words::of(line)).map_err(|error| error.at(self.text, line))?;
            found += 1;
        }
        if found < declared {
            let cause = format!("{declared} {name} are declared, but {found} follow");
            return Err(ReadErrorKind::Count.because(cause).at(self.text, head));
        }
        Ok(())
    }

    /// A section of numbered points that may be left out. `read` gets each with the words after it.
    pub(super) fn optional_points(
        &mut self,
        name: &str,
        mut read: impl FnMut(Point, Words<'a>) -> Result<(), ReadError>,
    ) -> Result<(), ReadError> {
        let Some(head) = self.lines.next() else { return Ok(()) };
        self.check_head(head, name, 1)?;
        self.rows(head, name, |mut words| {
            words.whole()?;
            read(words.point()?, words)
        })
    }

    /// A longer line in the place of a count is an item that the count before it left out.
    pub(super) fn check_head(&self, head: &str, name: &str, most: usize) -> Result<(), ReadError> {
        let numbers = head.split_ascii_whitespace().take_while(|word| word.parse::<f64>().is_ok());
        if numbers.count() <= most {
            return Ok(());
        }
        let cause = format!("expected the number of {name}; the count above may be too low");
        Err(ReadErrorKind::Count.because(cause).at(self.text, head))
    }

    pub(super) fn finish(mut self) -> Result<(), ReadError> {
        let Some(line) = self.lines.next() else { return Ok(()) };
        let cause = "there are more rows than the file declares";
        Err(ReadErrorKind::Count.because(cause).at(self.text, line))
    }
}
