//! Finds the delimiter, the header and the columns from the first rows.

use super::rows::{BLANKS, Row, Rows};
use crate::read::error::{ReadError, ReadErrorKind, quote};
use crate::read::number::is_number;
use crate::read::record::{self, Places, Record};

/// Where two fit as well, the later wins: `1,5 2,5` is two numbers with decimal commas.
const DELIMITERS: [u8; 5] = [b',', BLANKS, b'|', b';', b'\t'];
const SAMPLE_ROWS: usize = 100;
const UNITS: [&str; 16] = [
    "m",
    "km",
    "cm",
    "mm",
    "um",
    "µm",
    "ft",
    "in",
    "px",
    "°",
    "deg",
    "degrees",
    "degrees_east",
    "degrees_north",
    "metres",
    "meters",
];
const NO_VALUE: [&str; 8] = ["na", "n/a", "#n/a", "null", "none", "nil", "?", "-"];

pub(super) struct Layout<'a> {
    pub(super) delimiter: u8,
    pub(super) places: Places,
    /// The header, or else the first row of numbers: the row that the others must match.
    pub(super) model: Row<'a>,
    pub(super) has_header: bool,
    /// The rows of numbers.
    pub(super) body: &'a str,
    /// A line above them that holds only a count.
    pub(super) count: Option<(usize, &'a str)>,
    /// Whether the first of more columns than needed was taken on no evidence.
    pub(super) is_guess: bool,
}

/// The first rows, as one delimiter splits them.
struct Sample<'a, 'o> {
    text: &'a str,
    chosen: &'o [String],
    delimiter: u8,
    rows: Vec<Row<'a>>,
    /// The comments above the first number.
    comments: Vec<&'a str>,
    header: Option<(usize, Result<Places, ReadError>)>,
    /// What follows the rows, and what stopped them.
    rest: &'a str,
    fault: Option<ReadError>,
}

/// The layout of a table, or `None` when there are no rows at all.
pub(super) fn find<'a, R: Record>(
    text: &'a str,
    chosen: &[String],
) -> Result<Option<Layout<'a>>, ReadError> {
    let samples = DELIMITERS.iter().map(|&delimiter| Sample::new::<R>(text, chosen, delimiter));
    let Some(best) = samples.max_by_key(Sample::merit::<R>) else { return Ok(None) };
    match &best.header {
        _ if best.rows.is_empty() => best.fault.map_or(Ok(None), Err),
        Some((at, Err(error))) => Err(error.clone().at(text, best.rows[*at].start)),
        Some((at, Ok(places))) => best.below_header::<R>(*at, *places).map(Some),
        None => best.without_names::<R>().map(Some),
    }
}

impl<'a, 'o> Sample<'a, 'o> {
    fn new<R: Record>(text: &'a str, chosen: &'o [String], delimiter: u8) -> Self {
        let (rows, comments) = (Vec::new(), Vec::new());
        let mut sample =
            Self { text, chosen, delimiter, rows, comments, header: None, rest: text, fault: None };
        let (mut rows, mut row) = (Rows::new(text, text, delimiter), Row::default());
        let by_position = record::positions(chosen).is_some();
        let (mut has_numbers, mut settled) = (false, by_position);
        while sample.rows.len() < SAMPLE_ROWS {
            match rows.read(&mut row) {
                Ok(true) => sample.rest = rows.rest,
                other => {
                    sample.fault = other.err();
                    break;
                }
            }
            sample.comments.extend(row.comment.filter(|_| !has_numbers));
            if row.cells.is_empty() {
                continue;
            }
            if row.number_count() == 0 {
                drop_units(&mut row, delimiter);
            }
            // A title may name the axes too, so the last such row before the numbers counts.
            if !settled && let Some(places) = record::find::<R>(&row.cells, chosen) {
                sample.header = Some((sample.rows.len(), places));
            } else if row.number_count() >= R::WIDTH {
                (has_numbers, settled) = (true, by_position || sample.header.is_some());
            }
            sample.rows.push(row.clone());
        }
        sample
    }

    fn merit<R: Record>(&self) -> impl Ord + use<R> {
        let counts = || self.rows.iter().map(|row| (row.number_count(), row.cells.len()));
        let usable = counts().filter(|count| count.0 >= R::WIDTH).count();
        let named = self.header.is_some();
        // In a file with no usable row, the delimiter that finds most numbers explains it best.
        let numbers = if usable == 0 { counts().map(|count| count.0).sum() } else { 0 };
        let clean = counts().filter(|count| !named && count.0 == count.1).count();
        // Blanks also find the names in `name, x, y`, but would cut the names below it apart.
        let is_sure = named && usable > 0;
        let too_wide = self.fault.as_ref().is_some_and(|e| e.kind() == ReadErrorKind::Limit);
        (is_sure, is_sure && self.delimiter != BLANKS, usable, named, too_wide, numbers, clean)
    }

    fn below_header<R: Record>(&self, at: usize, places: Places) -> Result<Layout<'a>, ReadError> {
        let cells = |row: &Row<'a>| places.map(|place| row.cell(place)).into_iter().take(R::WIDTH);
        let is_data = |row: &&Row<'a>| cells(row).all(is_number) || is_only_numbers::<R>(row);
        if let Some(early) = self.rows[..at].iter().find(is_data) {
            let cause = "these numbers stand above the header; move them, or put # before them";
            return Err(ReadErrorKind::Syntax.because(cause).at(self.text, early.start));
        }
        let is_unit = |cell: &str| is_bracketed(cell) || UNITS.contains(&&*cell.to_lowercase());
        let has_units = self.rows.get(at + 1).is_some_and(|row| {
            let any_unit = row.number_count() == 0 && row.cells.iter().copied().any(is_unit);
            any_unit && cells(row).all(|cell| cell == "-" || is_unit(cell))
        });
        let body = self.after(at + usize::from(has_units));
        let (delimiter, model) = (self.delimiter, self.rows[at].clone());
        Ok(Layout {
            delimiter,
            places,
            model,
            has_header: true,
            body,
            count: None,
            is_guess: false,
        })
    }

    /// The text below a row.
    fn after(&self, at: usize) -> &'a str {
        let mut rows = Rows::new(self.text, self.rows[at].start, self.delimiter);
        rows.read(&mut Row::default()).map_or(self.rest, |_| rows.rest)
    }

    fn without_names<R: Record>(&self) -> Result<Layout<'a>, ReadError> {
        let first = self.first_numbers::<R>()?;
        let (above, data) = self.rows.split_at(first);
        let widths = data[0].cells.len()..=data[0].width;
        let header = above.last().filter(|row| {
            row.number_count() == 0
                && (widths.contains(&row.width) || widths.contains(&row.cells.len()))
        });
        let given = record::positions(self.chosen);
        let described = || header.is_none().then(|| self.described::<R>(above, &data[0]))?;
        let (places, is_guess) = match given.or_else(described) {
            Some(places) => (places, false),
            None => self.numeric_columns::<R>(header, data)?,
        };
        let mut layout = Layout {
            delimiter: self.delimiter,
            places,
            model: header.unwrap_or(&data[0]).clone(),
            has_header: header.is_some(),
            body: self.below_comments(first),
            count: None,
            is_guess,
        };
        for (at, row) in above.iter().enumerate().rev() {
            if let [only] = row.cells[..]
                && let (Ok(count), 1, None) = (only.parse(), row.width, layout.count)
            {
                layout.count = Some((count, row.start));
            } else if is_faulty::<R>(row, places, data[0].width) {
                // Reading from here on reports it.
                (layout.body, layout.count) = (self.below_comments(at), None);
            }
        }
        Ok(layout)
    }

    /// The text from a row on, with the comments just above it, which may hide rows.
    fn below_comments(&self, at: usize) -> &'a str {
        at.checked_sub(1).map_or(self.text, |previous| self.after(previous))
    }

    /// The first row of numbers. A title may hold numbers too, but among other words.
    fn first_numbers<R: Record>(&self) -> Result<usize, ReadError> {
        let is_usable = |row: &&Row<'_>| row.number_count() >= R::WIDTH;
        let usable: Vec<&Row<'_>> = self.rows.iter().filter(is_usable).collect();
        let Some(typical) = usable.get(usable.len() / 2) else {
            let row = self.rows.iter().find(|row| row.number_count() > 0).unwrap_or(&self.rows[0]);
            let found = quote(row.line());
            let cause = format!("expected {} numbers in a row, but found {found}", R::WIDTH);
            let error = ReadErrorKind::Number.because(cause).at(self.text, row.start);
            return Err(self.fault.clone().unwrap_or(error));
        };
        let is_title = |row: &Row<'_>| {
            row.width != typical.width && !is_number(row.cell(0)) && is_number(typical.cell(0))
        };
        Ok(self.rows.iter().position(|row| is_usable(&row) && !is_title(row)).unwrap_or(0))
    }

    /// The places that a comment such as `# id y x` gives, or a header with another delimiter.
    fn described<R: Record>(&self, above: &[Row<'a>], first: &Row<'_>) -> Option<Places> {
        let comments = self.comments.iter().rev().take(SAMPLE_ROWS).copied();
        let comments = above.last().map(Row::line).into_iter().chain(comments);
        let lists = comments.map(|comment| comment.rsplit(':').next().unwrap_or(comment));
        let splits = lists.flat_map(|list| DELIMITERS.map(|by| (list, by)));
        splits.into_iter().find_map(|(list, by)| {
            let mut row = Row::of_line(list, by);
            drop_units(&mut row, by);
            let fits = row.cells.len() == first.cells.len() || row.cells.len() == R::WIDTH;
            record::find::<R>(&row.cells, self.chosen).filter(|_| fits)?.ok()
        })
    }

    fn numeric_columns<R: Record>(
        &self,
        header: Option<&Row<'_>>,
        data: &[Row<'_>],
    ) -> Result<(Places, bool), ReadError> {
        let width = data[0].width;
        let with = |test: fn(&str) -> bool| -> Vec<usize> {
            (0..width).filter(|&place| data.iter().any(|row| test(row.cell(place)))).collect()
        };
        let (numeric, filled) = (with(is_number), with(|cell| !cell.is_empty()));
        let places = std::array::from_fn(|value| numeric.get(value).copied().unwrap_or(0));
        let is_exact = numeric.len() == R::WIDTH;
        let error = match header {
            Some(row) => {
                let fits = |value: usize| record::may_hold::<R>(row.cell(places[value]), value);
                if self.chosen.is_empty() && is_exact && (0..R::WIDTH).all(fits) {
                    return Ok((places, false));
                }
                record::unnamed::<R>(&row.cells, self.chosen).at(self.text, row.start)
            }
            None if !self.chosen.is_empty() => {
                record::unnamed::<R>(&[""; 0], self.chosen).at(self.text, data[0].start)
            }
            None if numeric.len() >= R::WIDTH && filled.starts_with(&numeric[..R::WIDTH]) => {
                return Ok((places, !is_exact));
            }
            None if is_exact => return Ok((places, false)),
            None => {
                let cause = "no header says which columns are the coordinates";
                record::undecided::<R>(cause, &data[0].cells).at(self.text, data[0].start)
            }
        };
        Err(error)
    }
}

/// Whether a row above the first good one is a faulty row of numbers, and not a title.
fn is_faulty<R: Record>(row: &Row<'_>, places: Places, width: usize) -> bool {
    let cells = || places[..R::WIDTH].iter().map(|&place| row.cell(place));
    let is_value = |cell: &str| is_number(cell) || NO_VALUE.contains(&&*cell.to_lowercase());
    let begins_as_number = |cell: &str| cell.trim_start_matches('-').starts_with(char::is_numeric);
    (row.cells.len() <= width && (cells().any(is_value) || cells().all(begins_as_number)))
        || is_only_numbers::<R>(row)
}

/// Whether any delimiter makes a row of numbers of it.
fn is_only_numbers<R: Record>(row: &Row<'_>) -> bool {
    let splits = DELIMITERS.iter().map(|&delimiter| Row::of_line(row.line(), delimiter));
    splits.into_iter().any(|row| row.number_count() >= R::WIDTH.max(row.cells.len()))
}

fn is_bracketed(cell: &str) -> bool {
    cell.starts_with(['(', '[']) && cell.ends_with([')', ']']) && !cell.contains(char::is_numeric)
}

/// Between blanks, `x (m) y (m)` names two columns.
fn drop_units(row: &mut Row<'_>, delimiter: u8) {
    if delimiter == BLANKS && !row.cells.iter().all(|cell| is_bracketed(cell)) {
        row.cells.retain(|cell| !is_bracketed(cell));
        row.width = row.cells.len();
    }
}
