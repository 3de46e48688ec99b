//! The first rows of a table, as each delimiter would split them.

use super::rows::{BLANKS, Row, Rows};
use crate::read::columns::{self, Places, Record};
use crate::read::error::{ReadError, ReadErrorKind};

/// Where two fit as well, the later wins: `1,5 2,5` is two numbers with decimal commas.
pub(super) const DELIMITERS: [u8; 5] = [b',', BLANKS, b'|', b';', b'\t'];
pub(super) const SAMPLE_ROWS: usize = 100;

pub(super) struct Sample<'a> {
    /// The whole file.
    pub(super) text: &'a str,
    pub(super) delimiter: u8,
    /// Without comments and empty rows.
    pub(super) rows: Vec<Row<'a>>,
    /// The comments above the first row of numbers.
    pub(super) comments: Vec<&'a str>,
    /// The row that names the coordinates, and the places that it gives them.
    pub(super) header: Option<(usize, Result<Places, ReadError>)>,
    /// What cut the sample short.
    pub(super) fault: Option<ReadError>,
}

/// How well a delimiter explains the rows. The fields are compared in order.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Merit {
    has_header_and_numbers: bool,
    /// Blanks also find the names in `name, x, y`, but would cut the names below it apart.
    has_both_without_blanks: bool,
    rows_with_enough_numbers: usize,
    has_header: bool,
    is_too_wide: bool,
    /// Where no row has enough, the delimiter that finds most numbers gives the best message.
    stray_numbers: usize,
    rows_of_numbers_only: usize,
}

impl<'a> Sample<'a> {
    pub(super) fn new<R: Record>(text: &'a str, chosen: &[String], delimiter: u8) -> Self {
        let mut sample = Self {
            text,
            delimiter,
            rows: Vec::new(),
            comments: Vec::new(),
            header: None,
            fault: None,
        };
        sample.fault = sample.fill::<R>(chosen).err();
        sample
    }

    fn fill<R: Record>(&mut self, chosen: &[String]) -> Result<(), ReadError> {
        let mut rows = Rows::new(self.text, self.text, self.delimiter);
        let mut row = Row::default();
        let mut has_numbers = false;
        // A title may name the axes too, so the last such row before the numbers is the header.
        let mut seeks_header = columns::positions(chosen).is_none();
        while self.rows.len() < SAMPLE_ROWS && rows.read(&mut row)? {
            if !has_numbers {
                self.comments.extend(row.comment);
            }
            if row.cells.is_empty() {
                continue;
            }
            let number_count = row.number_count();
            if number_count == 0 {
                row.drop_units(self.delimiter);
            }
            // In `50.1,N,8.6,E` the letters are hemispheres, not names.
            let has_hemisphere = number_count >= R::WIDTH && row.cells[1..].contains(&"N");
            if seeks_header
                && !has_hemisphere
                && let Some(places) = columns::find::<R>(&row.cells, chosen)
            {
                self.header = Some((self.rows.len(), places));
            } else if number_count >= R::WIDTH {
                has_numbers = true;
                seeks_header &= self.header.is_none();
            }
            self.rows.push(row.clone());
        }
        Ok(())
    }

    pub(super) fn merit<R: Record>(&self) -> Merit {
        let counts: Vec<usize> = self.rows.iter().map(Row::number_count).collect();
        let usable = counts.iter().filter(|&&count| count >= R::WIDTH).count();
        let only_numbers = self.rows.iter().zip(&counts).filter(|(row, n)| row.cells.len() == **n);
        let has_header = self.header.is_some();
        Merit {
            has_header_and_numbers: has_header && usable > 0,
            has_both_without_blanks: has_header && usable > 0 && self.delimiter != BLANKS,
            rows_with_enough_numbers: usable,
            has_header,
            is_too_wide: self.fault.as_ref().is_some_and(|e| e.kind() == ReadErrorKind::Limit),
            stray_numbers: if usable == 0 { counts.iter().sum() } else { 0 },
            rows_of_numbers_only: if has_header { 0 } else { only_numbers.count() },
        }
    }

    /// The text below a row.
    pub(super) fn below(&self, row: usize) -> &'a str {
        let mut rows = Rows::new(self.text, self.rows[row].start, self.delimiter);
        let reread = rows.read(&mut Row::default());
        debug_assert!(reread.is_ok());
        rows.rest
    }

    /// The text from a row on, with the comments just above it, which may hide rows.
    pub(super) fn with_comments_from(&self, row: usize) -> &'a str {
        row.checked_sub(1).map_or(self.text, |previous| self.below(previous))
    }
}
