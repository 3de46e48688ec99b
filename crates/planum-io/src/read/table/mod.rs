//! CSV, TSV and plain rows. Below the header, every row is read, empty, a comment, or an error.

mod layout;
mod plain;
mod rows;

use super::error::{ReadError, ReadErrorKind, quote};
use super::number::{coordinate, is_number, number};
use super::record::{self, Record};
use super::{DecimalMark, Source};
use crate::threads;
use layout::Layout;
use plain::PlainRows;
use rows::{BLANKS, Row, Rows};

/// The least number of bytes that is worth a thread.
const PIECE: usize = 1 << 18;

struct Table<'a> {
    text: &'a str,
    layout: Layout<'a>,
    mark: DecimalMark,
    /// `None` when a column is chosen twice, or is beyond the first row.
    plain: Option<PlainRows>,
    /// Whether rows may differ in length, as names with spaces make them between blanks.
    is_ragged: bool,
}

pub(super) fn parse<R: Record>(source: &Source<'_>) -> Result<Vec<R>, ReadError> {
    let (text, chosen) = (source.text, &source.options.columns);
    let Some(layout) = layout::find::<R>(text, chosen)? else { return Ok(Vec::new()) };
    let has_quotes = layout.body.contains('"');
    let mark = match source.options.decimal_mark {
        Some(mark) => mark,
        None if layout.delimiter == b',' && !has_quotes => DecimalMark::Point,
        None => decimal_mark::<R>(text, &layout)?,
    };
    let value_of = |column| layout.places[..R::WIDTH].iter().position(|&place| place == column);
    let values = (0..layout.model.width).map(value_of).collect();
    let plain = Some(PlainRows { delimiter: layout.delimiter, mark, values })
        .filter(|plain| plain.values.iter().flatten().count() == R::WIDTH);
    let is_ragged = layout.delimiter == BLANKS && record::positions(chosen).is_some();
    let table = Table { text, layout, mark, plain, is_ragged };

    // A quoted cell may hold line breaks, so only a table without quotes can be cut anywhere.
    let pieces = cut(table.layout.body, if has_quotes { 1 } else { threads::count() });
    let mut pieces = threads::map(pieces, |piece| table.read::<R>(piece)).into_iter();
    let mut records = pieces.next().unwrap_or(Ok(Vec::new()))?;
    for piece in pieces {
        records.extend(piece?);
    }
    table.check_total()?;
    if !source.has_extension("xyz") {
        table.check_numbering::<R>()?;
    }
    match table.layout.count {
        Some((count, line)) if count != records.len() => {
            let cause = format!("a lone {count} is neither a row nor the number of rows below it");
            Err(ReadErrorKind::Count.because(cause).at(text, line))
        }
        _ => Ok(records),
    }
}

/// Cuts whole lines into at most `count` pieces.
fn cut(mut text: &str, count: usize) -> Vec<&str> {
    let (size, mut pieces) = (text.len().div_ceil(count).max(PIECE), Vec::new());
    while let Some(end) = text.as_bytes().get(size..).and_then(|far| memchr::memchr(b'\n', far)) {
        let piece;
        (piece, text) = text.split_at(size + end + 1);
        pieces.push(piece);
    }
    pieces.push(text);
    pieces
}

/// The mark that the first number with only one reading shows.
fn decimal_mark<R: Record>(text: &str, layout: &Layout<'_>) -> Result<DecimalMark, ReadError> {
    if !layout.body.contains(',') {
        return Ok(DecimalMark::Point);
    }
    let (mut rows, mut row) = (Rows::new(text, layout.body, layout.delimiter), Row::default());
    let (mut with_comma, mut has_point) = (None, false);
    while rows.read(&mut row).unwrap_or(false) {
        for cell in layout.places[..R::WIDTH].iter().map(|&place| row.cell(place)) {
            match [DecimalMark::Point, DecimalMark::Comma].map(|mark| number(cell, mark)) {
                [Some(_), None] => return Ok(DecimalMark::Point),
                [None, Some(_)] => return Ok(DecimalMark::Comma),
                [None, None] => {}
                _ if cell.contains(',') => with_comma = with_comma.or(Some(cell)),
                _ => has_point |= cell.contains('.'),
            }
        }
    }
    match with_comma {
        None => Ok(DecimalMark::Point),
        // Spreadsheets write semicolons because the comma is taken.
        Some(_) if layout.delimiter == b';' && !has_point => Ok(DecimalMark::Comma),
        Some(cell) => {
            let cause = format!(
                "the comma in {} may mark decimals or thousands; say which with --decimal-mark",
                quote(cell)
            );
            Err(ReadErrorKind::Ambiguous.because(cause).at(text, cell))
        }
    }
}

impl<'a> Table<'a> {
    fn rows(&self, piece: &'a str) -> Rows<'a> {
        Rows::new(self.text, piece, self.layout.delimiter)
    }

    fn read<R: Record>(&self, piece: &'a str) -> Result<Vec<R>, ReadError> {
        let (mut rows, mut row, mut records) = (self.rows(piece), Row::default(), Vec::new());
        loop {
            if let Some(plain) = &self.plain
                && let Some((values, length)) = plain.first(rows.rest.as_bytes())
                && let Ok(record) = R::new(values)
            {
                records.push(record);
                rows.rest = &rows.rest[length..];
            } else if !rows.read(&mut row)? {
                return Ok(records);
            } else {
                records.extend(self.record::<R>(&row).map_err(|e| e.at(self.text, row.start))?);
            }
        }
    }

    fn record<R: Record>(&self, row: &Row<'_>) -> Result<Option<R>, ReadError> {
        if row.cells.is_empty() {
            return self.check_comment::<R>(row).map(|()| None);
        }
        let mut values = [0.0; 4];
        for (value, &place) in values.iter_mut().zip(&self.layout.places[..R::WIDTH]) {
            let in_column = |error: ReadError| error.within(format_args!("column {}", place + 1));
            *value = coordinate(row.cell(place), self.mark).map_err(in_column)?;
        }
        // A row of another length has a stray or a lost delimiter, which shifts its cells.
        let Layout { model, has_header, delimiter, .. } = &self.layout;
        let may_be_short = *has_header && *delimiter != BLANKS;
        let is_short = row.width < model.cells.len() && !may_be_short;
        if (row.cells.len() > model.width || is_short) && !self.is_ragged {
            let other = if *has_header { "header" } else { "first row" };
            let (found, expected) = (row.cells.len(), model.width);
            let cause = format!("the row has {found} columns, but the {other} has {expected}");
            return Err(ReadErrorKind::Syntax.because(cause));
        }
        R::new(values).map(Some)
    }

    /// Refuses `#7,1.5,2` below `name,x,y`, which may as well be a row.
    fn check_comment<R: Record>(&self, row: &Row<'_>) -> Result<(), ReadError> {
        let places = &self.layout.places[..R::WIDTH];
        let unspaced = row.comment.filter(|comment| !comment.starts_with(' '));
        let Some(comment) = unspaced.filter(|_| !places.contains(&0)) else { return Ok(()) };
        let hidden = Row::of_line(comment, self.layout.delimiter);
        if !places.iter().all(|&place| is_number(hidden.cell(place))) {
            return Ok(());
        }
        Err(ReadErrorKind::Ambiguous.because(
            "this may be a comment or a row; put a space after the comment mark, or quote the first cell",
        ))
    }

    /// Refuses a last row of totals, which would pass for a point.
    fn check_total(&self) -> Result<(), ReadError> {
        let rows = self.layout.body.lines().rev().map(|l| Row::of_line(l, self.layout.delimiter));
        let Some(last) = rows.into_iter().find(|row| !row.cells.is_empty()) else { return Ok(()) };
        let label = last.cell(0).trim_end_matches(':').to_lowercase();
        if !["total", "totals", "grand total", "sum"].contains(&label.as_str()) {
            return Ok(());
        }
        let cause = "the last row looks like a row of totals; remove or rename it";
        Err(ReadErrorKind::Ambiguous.because(cause).at(self.text, last.start))
    }

    /// Refuses to guess that x is a first column which only numbers the rows.
    fn check_numbering<R: Record>(&self) -> Result<(), ReadError> {
        if !self.layout.is_guess {
            return Ok(());
        }
        let (mut rows, mut row) = (self.rows(self.layout.body), Row::default());
        let (mut previous, mut count) = (None, 0);
        while rows.read(&mut row)? {
            if !row.cells.is_empty() {
                match row.cell(self.layout.places[0]).parse::<u64>() {
                    Ok(id) if previous.map_or(id <= 1, |last: u64| id == last + 1) => {
                        (previous, count) = (Some(id), count + 1);
                    }
                    _ => return Ok(()),
                }
            }
        }
        let cause = "the first column counts the rows, and no header says whether it is x";
        let error = record::undecided::<R>(cause, &[""; 0]).at(self.text, self.layout.model.start);
        if count < 3 { Ok(()) } else { Err(error) }
    }
}
