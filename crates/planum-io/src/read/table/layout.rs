//! Which rows of a table are its body, and which columns hold the coordinates.
//!
//! ```text
//! Wells of the north field     titles, which are passed over
//! 3                            a lone count of the rows, where there is no header
//! name  x    y                 the header: known names, unknown ones, or none
//! -     m    m                 units, below known names
//! Ash   0.5  1                 the body
//! ```

use super::rows::{Row, is_bracketed};
use super::sample::{DELIMITERS, SAMPLE_ROWS, Sample};
use super::unnamed;
use crate::read::columns::{self, Places, Record};
use crate::read::error::{ReadError, ReadErrorKind, quote};
use crate::read::number::{is_no_value, is_number};

pub(super) struct Layout<'a> {
    pub(super) delimiter: u8,
    pub(super) places: Places,
    /// The header, or else the first row of the body: the row that the others must match.
    pub(super) model: Row<'a>,
    pub(super) has_header: bool,
    /// The cells of the header, or of a comment that serves as one.
    pub(super) names: Vec<&'a str>,
    pub(super) body: &'a str,
    /// The number in a line above the body that holds nothing else, and that line.
    pub(super) count: Option<(usize, &'a str)>,
    /// Whether the first of more columns than needed were taken, only because they come first.
    pub(super) takes_first: bool,
}

impl<'a> Layout<'a> {
    pub(super) fn new(sample: &Sample<'a>, model: &Row<'a>, has_header: bool) -> Self {
        Self {
            delimiter: sample.delimiter,
            places: [0; 4],
            model: model.clone(),
            has_header,
            names: if has_header { model.cells.clone() } else { Vec::new() },
            body: model.start,
            count: None,
            takes_first: false,
        }
    }

    /// The layout of a table of numbers, or `None` when there are no rows at all.
    pub(super) fn find<R: Record>(
        samples: &[Sample<'a>],
        chosen: &[String],
    ) -> Result<Option<Self>, ReadError> {
        let Some(best) = samples.iter().max_by_key(|sample| sample.merit::<R>()) else {
            return Ok(None);
        };
        match &best.header {
            _ if best.rows.is_empty() => best.fault.clone().map_or(Ok(None), Err),
            Some((row, Err(error))) => Err(error.clone().at(best.text, best.rows[*row].start)),
            Some((row, Ok(places))) => below_known_names::<R>(best, *row, *places).map(Some),
            None => without_known_names::<R>(best, chosen).map(Some),
        }
    }

    /// The name of a column, or its position if it has none.
    pub(super) fn name(&self, place: usize) -> String {
        match self.names.get(place) {
            Some(name) if !name.is_empty() => name.replace("\"\"", "\""),
            _ => columns::name_by_position(place),
        }
    }
}

fn coordinate_cells<'a, R: Record>(row: &Row<'a>, places: Places) -> impl Iterator<Item = &'a str> {
    places.into_iter().take(R::WIDTH).map(|place| row.cell(place))
}

fn below_known_names<'a, R: Record>(
    sample: &Sample<'a>,
    header: usize,
    places: Places,
) -> Result<Layout<'a>, ReadError> {
    let is_data = |row: &&Row<'a>| {
        coordinate_cells::<R>(row, places).all(is_number) || is_only_numbers::<R>(row)
    };
    if let Some(early) = sample.rows[..header].iter().find(is_data) {
        let cause = "these numbers stand above the header; move them, or put # before them";
        return Err(ReadErrorKind::Syntax.because(cause).at(sample.text, early.start));
    }
    let has_units = sample.rows.get(header + 1).is_some_and(|row| is_units::<R>(row, places));
    let body = sample.below(if has_units { header + 1 } else { header });
    Ok(Layout { places, body, ..Layout::new(sample, &sample.rows[header], true) })
}

fn is_units<R: Record>(row: &Row<'_>, places: Places) -> bool {
    let is_unit = |cell: &str| is_bracketed(cell) || columns::is_unit(cell);
    row.number_count() == 0
        && row.cells.iter().copied().any(is_unit)
        && coordinate_cells::<R>(row, places).all(|cell| cell == "-" || is_unit(cell))
}

fn without_known_names<'a, R: Record>(
    sample: &Sample<'a>,
    chosen: &[String],
) -> Result<Layout<'a>, ReadError> {
    let first = first_row_of_numbers::<R>(sample)?;
    let (above, data) = sample.rows.split_at(first);
    let header = above.last().filter(|row| is_header_for(row, &data[0]));
    let mut layout = Layout::new(sample, header.unwrap_or(&data[0]), header.is_some());
    if let Some(places) = columns::positions(chosen) {
        layout.places = places;
    } else if header.is_none()
        && let Some((places, names)) = described::<R>(sample, chosen, above, &data[0])
    {
        layout.places = places;
        layout.names = names;
    } else {
        let choice = unnamed::choose::<R>(header, data, chosen);
        let choice = choice.map_err(|error| error.at(sample.text, layout.model.start))?;
        layout.places = choice.places;
        layout.takes_first = choice.takes_first;
    }

    // A faulty row must not pass for a title. The body begins with it, so reading reports it.
    let is_faulty = |row: &Row<'_>| is_faulty::<R>(row, layout.places, data[0].width);
    let mut start = first;
    let mut count = None;
    for (place, row) in above.iter().enumerate().rev() {
        if let (None, Some(lone)) = (count, lone_count(row)) {
            count = Some((lone, row.start));
        } else if is_faulty(row) {
            start = place;
            count = None;
        }
    }
    Ok(Layout { body: sample.with_comments_from(start), count, ..layout })
}

/// The first row of numbers. A title may hold numbers too, but among other words.
fn first_row_of_numbers<R: Record>(sample: &Sample<'_>) -> Result<usize, ReadError> {
    let rows = &sample.rows;
    let is_usable = |row: &&Row<'_>| row.number_count() >= R::WIDTH;
    let usable: Vec<&Row<'_>> = rows.iter().filter(is_usable).collect();
    let Some(typical) = usable.get(usable.len() / 2) else {
        let row = rows.iter().find(|row| row.number_count() > 0).unwrap_or(&rows[0]);
        let mut error = ReadErrorKind::Number.because(format!(
            "expected {} numbers in a row, but found {}",
            R::WIDTH,
            quote(row.line())
        ));
        if rows.iter().any(|row| row.cells.iter().copied().any(unnamed::is_position)) {
            error = error.advising("give x and y a column each, and choose them with --columns");
        }
        return Err(sample.fault.clone().unwrap_or(error.at(sample.text, row.start)));
    };
    let is_title = |row: &Row<'_>| {
        row.width != typical.width && !is_number(row.cell(0)) && is_number(typical.cell(0))
    };
    Ok(rows.iter().position(|row| is_usable(&row) && !is_title(row)).unwrap_or(0))
}

/// Whether a row has words only, as many as the first row of numbers has cells, and is not itself
/// a row whose numbers are missing.
fn is_header_for(row: &Row<'_>, first: &Row<'_>) -> bool {
    let widths = first.cells.len()..=first.width;
    let mut above_numbers = (0..first.width).filter(|&place| is_number(first.cell(place)));
    row.number_count() == 0
        && (widths.contains(&row.width) || widths.contains(&row.cells.len()))
        && above_numbers.any(|place| !row.cell(place).is_empty() && !is_no_value(row.cell(place)))
}

/// The places and names that a comment such as `# id y x` gives, or a header with another delimiter.
fn described<'a, R: Record>(
    sample: &Sample<'a>,
    chosen: &[String],
    above: &[Row<'a>],
    first: &Row<'_>,
) -> Option<(Places, Vec<&'a str>)> {
    let comments = sample.comments.iter().rev().take(SAMPLE_ROWS).copied();
    for line in above.last().map(Row::line).into_iter().chain(comments) {
        // As in `# columns: id y x`.
        let list = line.rsplit(':').next().unwrap_or(line);
        for delimiter in DELIMITERS {
            let mut names = Row::of_line(list, delimiter);
            names.drop_units(delimiter);
            let fits = [first.cells.len(), R::WIDTH].contains(&names.cells.len());
            if fits && let Some(Ok(places)) = columns::find::<R>(&names.cells, chosen) {
                return Some((places, names.cells));
            }
        }
    }
    None
}

fn lone_count(row: &Row<'_>) -> Option<usize> {
    row.cell(0).parse().ok().filter(|_| row.width == 1)
}

/// Whether a row above the first good one is a faulty row of numbers, and not a title.
fn is_faulty<R: Record>(row: &Row<'_>, places: Places, width: usize) -> bool {
    let cells = || coordinate_cells::<R>(row, places);
    let is_value = |cell: &str| is_number(cell) || is_no_value(cell);
    let begins_as_number = |cell: &str| cell.trim_start_matches('-').starts_with(char::is_numeric);
    let has_numbers = cells().any(is_value) || cells().all(begins_as_number);
    let lacks_them = row.width == width && cells().all(str::is_empty);
    (row.cells.len() <= width && has_numbers) || lacks_them || is_only_numbers::<R>(row)
}

/// Whether any delimiter makes a row of numbers of it.
fn is_only_numbers<R: Record>(row: &Row<'_>) -> bool {
    let mut splits = DELIMITERS.iter().map(|&delimiter| Row::of_line(row.line(), delimiter));
    splits.any(|row| row.number_count() >= R::WIDTH.max(row.cells.len()))
}
