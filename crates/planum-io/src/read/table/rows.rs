//! Lines become cells.

use crate::read::error::{ReadError, ReadErrorKind};
use crate::read::number::is_number;
use csv_core::{ReadFieldResult, Reader, ReaderBuilder};

/// The delimiter that stands for any run of spaces and tabs.
pub(super) const BLANKS: u8 = b' ';
const MAX_COLUMNS: usize = 16_384;
const COMMENT_MARKS: [&str; 3] = ["#", "//", "%"];
const SPREADSHEET_ERRORS: [&str; 8] =
    ["#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NUM!", "#NAME?", "#NULL!", "#NV"];

#[derive(Clone, Debug, Default)]
pub(super) struct Row<'a> {
    /// The text from the start of this row on.
    pub(super) start: &'a str,
    /// For a comment, what follows its mark.
    pub(super) comment: Option<&'a str>,
    /// Without quotes and padding, up to the last that is not empty. A comment has none.
    pub(super) cells: Vec<&'a str>,
    /// The number of cells, empty ones at the end too.
    pub(super) width: usize,
}

impl<'a> Row<'a> {
    pub(super) fn cell(&self, place: usize) -> &'a str {
        self.cells.get(place).copied().unwrap_or("")
    }

    /// The row's first line, as it stands in the file.
    pub(super) fn line(&self) -> &'a str {
        self.start.lines().next().unwrap_or("")
    }

    pub(super) fn number_count(&self) -> usize {
        self.cells.iter().filter(|cell| is_number(cell)).count()
    }

    /// Between blanks, `x (m) y (m)` names two columns.
    pub(super) fn drop_units(&mut self, delimiter: u8) {
        if delimiter == BLANKS && !self.cells.iter().all(|cell| is_bracketed(cell)) {
            self.cells.retain(|cell| !is_bracketed(cell));
            self.width = self.cells.len();
        }
    }

    /// One line on its own, with no regard to a comment mark.
    pub(super) fn of_line(line: &'a str, delimiter: u8) -> Self {
        let mut row = Self { start: line, ..Self::default() };
        // The cells before a fault are all that a comment is asked for.
        let _ = Rows::new(line, line, delimiter).split(&mut row);
        row
    }
}

/// Whether a cell is a unit such as `(m)` or `[ft]`.
pub(super) fn is_bracketed(cell: &str) -> bool {
    cell.starts_with(['(', '[']) && cell.ends_with([')', ']']) && !cell.contains(char::is_numeric)
}

pub(super) struct Rows<'a> {
    /// The whole file, for line numbers.
    text: &'a str,
    pub(super) rest: &'a str,
    delimiter: u8,
    unquoter: Option<Box<Reader>>,
}

impl<'a> Rows<'a> {
    pub(super) fn new(text: &'a str, rest: &'a str, delimiter: u8) -> Self {
        Self { text, rest, delimiter, unquoter: None }
    }

    /// Reads the next row, which may be empty; `false` at the end.
    pub(super) fn read(&mut self, row: &mut Row<'a>) -> Result<bool, ReadError> {
        if self.rest.is_empty() {
            return Ok(false);
        }
        row.start = self.rest;
        row.width = 0;
        row.cells.clear();
        let line = self.rest.trim_start_matches([' ', '\t']);
        let marked = COMMENT_MARKS.iter().find_map(|mark| line.strip_prefix(mark));
        row.comment = marked.filter(|_| !SPREADSHEET_ERRORS.iter().any(|e| line.starts_with(e)));
        match row.comment {
            Some(comment) => {
                let end = comment.find('\n').map_or(comment.len(), |end| end + 1);
                row.comment = Some(comment[..end].trim_end());
                self.rest = &comment[end..];
            }
            None => self.split(row).map_err(|error| error.at(self.text, row.start))?,
        }
        Ok(true)
    }

    fn split(&mut self, row: &mut Row<'a>) -> Result<(), ReadError> {
        let delimiter = self.delimiter;
        let ends_cell = |byte| byte == delimiter || (byte == b'\t' && delimiter == BLANKS);
        loop {
            let is_padding = |byte: &u8| *byte == b' ' || (*byte == b'\t' && delimiter != b'\t');
            let rest = &self.rest[self.rest.bytes().take_while(is_padding).count()..];
            let end = if rest.starts_with('"') {
                self.quoted_length(rest)?
            } else {
                rest.bytes().position(|byte| ends_cell(byte) || byte == b'\n').unwrap_or(rest.len())
            };
            let (raw, mut after) = rest.split_at(end);
            let mut cell = raw.trim();
            if let Some(inner) = cell.strip_prefix('"').and_then(|cell| cell.strip_suffix('"')) {
                cell = inner.trim();
            } else if let Some(before) = self.before_comment(cell) {
                cell = before;
                after = &after[after.find('\n').unwrap_or(after.len())..];
            }
            row.cells.push(cell);
            self.rest = after.strip_prefix("\r\n").or(after.get(1..)).unwrap_or(after);
            if !after.bytes().next().is_some_and(ends_cell) {
                break;
            }
            if row.cells.len() == MAX_COLUMNS {
                let cause = format!("the row is beyond the limit of {MAX_COLUMNS} columns");
                return Err(ReadErrorKind::Limit.because(cause));
            }
        }
        row.width = row.cells.len();
        while row.cells.pop_if(|cell| cell.is_empty()).is_some() {}
        if delimiter == BLANKS {
            row.width = row.cells.len();
        }
        Ok(())
    }

    /// What is left of a cell in which a comment begins, as in `2.5 # checked`.
    fn before_comment(&self, cell: &'a str) -> Option<&'a str> {
        let (before, after) = cell.split_at(cell.bytes().position(|byte| byte == b'#')?);
        let follows_number = before.ends_with([' ', '\t']) && is_number(before.trim_end());
        let stands_alone = self.delimiter == BLANKS && before.is_empty();
        let is_comment = follows_number || (stands_alone && !SPREADSHEET_ERRORS.contains(&after));
        is_comment.then(|| before.trim_end())
    }

    /// The length of a cell that begins with a quote, and may hold delimiters and line breaks.
    fn quoted_length(&mut self, rest: &str) -> Result<usize, ReadError> {
        let build = || Box::new(ReaderBuilder::new().delimiter(self.delimiter).build());
        let unquoter = self.unquoter.get_or_insert_with(build);
        unquoter.reset();
        let mut length = 0;
        let mut unquoted = [0; 64];
        while length < rest.len() {
            let (result, taken, _) = unquoter.read_field(&rest.as_bytes()[length..], &mut unquoted);
            length += taken;
            if let ReadFieldResult::Field { .. } = result {
                // It has taken the delimiter or the line end too.
                length -= 1;
                break;
            }
        }
        // A stray quote would otherwise swallow the rows below it.
        let cell = rest[..length].trim_end();
        if cell.contains('\n')
            && !(cell.ends_with('"') && cell.matches('"').count().is_multiple_of(2))
        {
            return Err(ReadErrorKind::Syntax.because("a quote is opened and not closed"));
        }
        Ok(length)
    }
}
