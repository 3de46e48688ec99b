//! A table with a column for each coordinate.

use super::body::{self, HiddenRows};
use super::first_column;
use super::layout::Layout;
use super::plain::PlainRows;
use super::rows::{BLANKS, Row, Rows};
use crate::read::columns::{self, Record};
use crate::read::dataset::{Detail, Draft};
use crate::read::error::{ReadError, ReadErrorKind};
use crate::read::number::{coordinate, is_number, mark_of, number};
use crate::read::{DecimalMark, Source};
use crate::threads;
use std::marker::PhantomData;

/// The least number of bytes that is worth a thread.
const PIECE: usize = 1 << 18;

struct Table<'a, R> {
    source: &'a Source<'a>,
    layout: &'a Layout<'a>,
    detail: Detail,
    mark: DecimalMark,
    height: Option<Height>,
    /// The columns that are no properties: the coordinates, and heights with no name.
    geometry: Vec<usize>,
    /// `None` when a column is chosen twice, or is beyond the first row.
    plain: Option<PlainRows>,
    /// Whether rows may differ in length, as names with spaces make them between blanks.
    is_ragged: bool,
    record: PhantomData<R>,
}

#[derive(Clone, Copy)]
struct Height {
    place: usize,
    mark: DecimalMark,
    /// A row must have a height that the user asked for.
    is_chosen: bool,
}

pub(super) fn parse<R: Record>(
    source: &Source<'_>,
    layout: &Layout<'_>,
    detail: Detail,
) -> Result<Draft<R>, ReadError> {
    let text = source.text;
    let has_quotes = layout.body.contains('"');
    let may_have_commas =
        if layout.delimiter == b',' { has_quotes } else { layout.body.contains(',') };
    let mark_in = |places: &[usize]| match source.options.decimal_mark {
        None if may_have_commas => decimal_mark(text, layout, places),
        given => Ok(given),
    };
    let shown_mark = mark_in(&layout.places[..R::WIDTH])?;
    let mut table =
        Table::<R>::new(source, layout, detail, shown_mark.unwrap_or(DecimalMark::Point));
    // Whole coordinates leave it to the heights to show their mark.
    if let (Some(height), None) = (&mut table.height, shown_mark) {
        height.mark = mark_in(&[height.place])?.unwrap_or(DecimalMark::Point);
    }
    first_column::check::<R>(text, layout, table.mark, source.has_extension("xyz"))?;

    // A quoted cell may hold line breaks, so only a table without quotes can be cut anywhere.
    let pieces = cut(layout.body, if has_quotes { 1 } else { threads::count() });
    let mut pieces = threads::map(pieces, |piece| table.read(piece)).into_iter();
    let (mut draft, mut hidden) = pieces.next().unwrap_or_else(|| table.read(""))?;
    for piece in pieces {
        let (later, later_hidden) = piece?;
        draft.append(later);
        hidden.append(later_hidden);
    }
    check_total(text, layout)?;
    if let Some((count, line)) = layout.count.filter(|count| count.0 != draft.row_count()) {
        let cause = format!("a lone {count} is neither a row nor the number of rows below it");
        return Err(ReadErrorKind::Count.because(cause).at(text, line));
    }
    hidden.report(text, &mut draft);
    draft.decimal_mark = shown_mark;
    let read = table.coordinates().iter().copied().chain(table.height.map(|height| height.place));
    draft.columns = read.map(|place| layout.name(place)).collect();
    Ok(draft)
}

/// Cuts whole lines into at most `count` pieces.
fn cut(mut text: &str, count: usize) -> Vec<&str> {
    let size = text.len().div_ceil(count).max(PIECE);
    let mut pieces = Vec::new();
    while let Some(end) = text.as_bytes().get(size..).and_then(|far| memchr::memchr(b'\n', far)) {
        let (piece, rest) = text.split_at(size + end + 1);
        pieces.push(piece);
        text = rest;
    }
    pieces.push(text);
    pieces
}

/// The decimal mark that these columns show, if any.
fn decimal_mark(
    text: &str,
    layout: &Layout<'_>,
    places: &[usize],
) -> Result<Option<DecimalMark>, ReadError> {
    let mut rows = Rows::new(text, layout.body, layout.delimiter);
    let mut row = Row::default();
    let next_row = || {
        let is_read = rows.read(&mut row).unwrap_or(false);
        let cell = |value: usize| places.get(value).map_or("", |&place| row.cell(place));
        is_read.then(|| std::array::from_fn::<_, 4, _>(cell))
    };
    let cells = std::iter::from_fn(next_row).flatten().filter(|cell| !cell.is_empty());
    // Spreadsheets write semicolons because the comma is taken.
    mark_of(cells, layout.delimiter == b';').map_err(|doubt| doubt.error().at(text, doubt.0))
}

/// Refuses a last row of totals, which would pass for a point.
fn check_total(text: &str, layout: &Layout<'_>) -> Result<(), ReadError> {
    let mut rows = layout.body.lines().rev().map(|line| Row::of_line(line, layout.delimiter));
    let Some(last) = rows.find(|row| !row.cells.is_empty()) else { return Ok(()) };
    let label = last.cell(0).trim_end_matches(':').to_lowercase();
    let is_total = ["total", "totals", "grand total", "sum"].contains(&label.as_str());
    if !(is_total && is_number(last.cell(layout.places[0]))) {
        return Ok(());
    }
    let cause = "the last row looks like a row of totals; remove or rename it";
    Err(ReadErrorKind::Ambiguous.because(cause).at(text, last.start))
}

/// The chosen column of heights, or the one that is named so, or else the third of `x y z`.
fn height_place<R: Record>(source: &Source<'_>, layout: &Layout<'_>) -> Option<usize> {
    let named = columns::height_place::<R>(&layout.names, &source.options.columns, layout.places);
    let [x, y, third_number, _] = layout.places;
    let is_third = layout.takes_first && third_number == y + 1;
    let is_xyz = source.has_extension("xyz") && x.max(y) == 1 && layout.model.cells.len() > 2;
    named.or((R::HAS_HEIGHT && (is_third || is_xyz)).then_some(x.max(y) + 1))
}

impl<'a, R: Record> Table<'a, R> {
    fn new(
        source: &'a Source<'a>,
        layout: &'a Layout<'a>,
        detail: Detail,
        mark: DecimalMark,
    ) -> Self {
        let chosen = &source.options.columns;
        let is_chosen = columns::chosen_height::<R>(chosen).is_some();
        let height = height_place::<R>(source, layout)
            .filter(|_| is_chosen || detail == Detail::Everything)
            .map(|place| Height { place, mark, is_chosen });
        let coordinates = &layout.places[..R::WIDTH];
        let mut geometry = coordinates.to_vec();
        geometry.extend(height.map(|height| height.place).filter(|&at| at >= layout.names.len()));

        let value_of = |column| coordinates.iter().position(|&place| place == column);
        let values = (0..layout.model.width).map(value_of).collect();
        let plain = Some(PlainRows { delimiter: layout.delimiter, mark, values })
            .filter(|plain| plain.values.iter().flatten().count() == R::WIDTH);
        let is_ragged = layout.delimiter == BLANKS && columns::positions(chosen).is_some();
        Self {
            source,
            layout,
            detail,
            mark,
            height,
            geometry,
            plain,
            is_ragged,
            record: PhantomData,
        }
    }

    fn coordinates(&self) -> &[usize] {
        &self.layout.places[..R::WIDTH]
    }

    fn read(&self, piece: &'a str) -> Result<(Draft<R>, HiddenRows<'a>), ReadError> {
        let text = self.source.text;
        let mut draft = Draft::new(self.source.options, self.detail);
        if draft.keeps_everything() {
            body::name_properties(&mut draft, self.layout, &self.geometry);
        }
        let has_more = self.layout.model.width > R::WIDTH;
        let needs_cells = self.height.is_some() || (has_more && draft.keeps_everything());
        let mut hidden = HiddenRows::default();
        let mut rows = Rows::new(text, piece, self.layout.delimiter);
        let mut row = Row::default();
        loop {
            rows.rest = match &self.plain {
                Some(plain) if needs_cells => self.read_plain_cells(plain, rows.rest, &mut draft),
                Some(plain) => read_plain_records(plain, rows.rest, &mut draft),
                None => rows.rest,
            };
            if !rows.read(&mut row)? {
                return Ok((draft, hidden));
            }
            let located = |error: ReadError| error.at(text, row.start);
            match row.comment {
                Some(comment) if self.would_read(comment) => {
                    hidden.add(comment, self.coordinates()).map_err(located)?;
                }
                Some(_) => {}
                None if row.cells.is_empty() => draft.add_break(),
                None => {
                    self.keep_properties(&row, &mut draft);
                    match self.record(&row) {
                        Ok((record, height)) => {
                            draft.add(record, height);
                            draft.end_feature();
                        }
                        Err(fault) => draft.skip(fault, located)?,
                    }
                }
            }
        }
    }

    /// As [`read_plain_records`], with heights and properties.
    fn read_plain_cells(
        &self,
        plain: &PlainRows,
        mut rest: &'a str,
        draft: &mut Draft<R>,
    ) -> &'a str {
        let mut row = Row::default();
        while let Some((values, length)) =
            plain.first(rest.as_bytes(), |cell| row.cells.push(rest[cell].trim()))
            && let Ok(record) = R::new(values)
            && let Ok(height) = self.height(&row)
        {
            self.keep_properties(&row, draft);
            draft.add(record, height);
            draft.end_feature();
            row.cells.clear();
            rest = &rest[length..];
        }
        rest
    }

    fn keep_properties(&self, row: &Row<'_>, draft: &mut Draft<R>) {
        if draft.keeps_everything() {
            body::keep_properties(draft, self.source.text, row, &self.geometry);
        }
    }

    /// The record of a row and its height. A missing coordinate is reported only if that is the
    /// row's only fault, since the row may then be skipped.
    fn record(&self, row: &Row<'_>) -> Result<(R, f64), ReadError> {
        let mut missing = None;
        let mut unless_missing = |read: Result<f64, ReadError>| match read {
            Err(fault) if fault.is_missing() => {
                missing.get_or_insert(fault);
                Ok(f64::NAN)
            }
            other => other,
        };
        let mut values = [0.0; 4];
        for (value, &place) in values.iter_mut().zip(self.coordinates()) {
            *value = unless_missing(coordinate_at(row, place, self.mark))?;
        }
        let height = unless_missing(self.height(row))?;
        let is_too_long = row.cells.len() > self.layout.model.width;
        if !self.is_ragged && (is_too_long || missing.is_none()) {
            body::check_width(self.layout, row)?;
        }
        match missing {
            Some(fault) => Err(fault),
            None => Ok((R::new(values)?, height)),
        }
    }

    fn height(&self, row: &Row<'_>) -> Result<f64, ReadError> {
        match self.height {
            None => Ok(f64::NAN),
            Some(Height { place, mark, is_chosen: true }) => coordinate_at(row, place, mark),
            Some(Height { place, mark, .. }) => {
                Ok(number(row.cell(place), mark).unwrap_or(f64::NAN))
            }
        }
    }

    /// Whether a comment has numbers where a row has its coordinates.
    fn would_read(&self, comment: &str) -> bool {
        let row = Row::of_line(comment, self.layout.delimiter);
        self.coordinates().iter().all(|&place| is_number(row.cell(place)))
    }
}

/// Reads plain rows for as long as they come, and returns the text that is left.
fn read_plain_records<'a, R: Record>(
    plain: &PlainRows,
    text: &'a str,
    draft: &mut Draft<R>,
) -> &'a str {
    let mut rest = text.as_bytes();
    while let Some((values, length)) = plain.first(rest, |_| {})
        && let Ok(record) = R::new(values)
    {
        draft.records.push(record);
        draft.end_feature();
        rest = &rest[length..];
    }
    &text[text.len() - rest.len()..]
}

fn coordinate_at(row: &Row<'_>, place: usize, mark: DecimalMark) -> Result<f64, ReadError> {
    coordinate(row.cell(place), mark)
        .map_err(|error| error.within(columns::name_by_position(place)))
}
