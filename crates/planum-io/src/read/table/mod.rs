//! CSV, TSV and plain rows. Below the header, every row is read, empty, a comment, or an error.
//!
//! [`rows`] splits lines into cells, and a [`sample`] of them is taken with each delimiter. If one
//! shows a column of WKT, [`geometry`] reads the table. Otherwise [`layout`] finds the header and
//! the coordinates, and [`numbers`] reads them, most rows on the short way through [`plain`].

mod body;
mod first_column;
mod geometry;
mod layout;
mod numbers;
mod plain;
mod rows;
mod sample;
mod unnamed;

use super::Source;
use super::columns::{self, Record};
use super::dataset::{Detail, Draft};
use super::error::ReadError;
use layout::Layout;
use planum_dcel::{Point, Rect};
use sample::{DELIMITERS, Sample};

pub(super) fn points(source: &Source<'_>, detail: Detail) -> Result<Draft<Point>, ReadError> {
    let chosen = &source.options.columns;
    // One chosen column can only be that of the WKT, and says nothing of coordinates.
    let may_be_wkt = chosen.len() <= 1;
    let samples = samples::<Point>(source.text, if may_be_wkt { &[] } else { chosen });
    if may_be_wkt && let Some(layout) = geometry::find(&samples, chosen)? {
        return geometry::parse(source, &layout, detail);
    }
    columns::check_choice::<Point>(chosen)?;
    records(source, &samples, detail)
}

pub(super) fn rectangles(source: &Source<'_>) -> Result<Vec<Rect>, ReadError> {
    let samples = samples::<Rect>(source.text, &source.options.columns);
    Ok(records(source, &samples, Detail::Records)?.records)
}

fn samples<'a, R: Record>(text: &'a str, chosen: &[String]) -> [Sample<'a>; DELIMITERS.len()] {
    DELIMITERS.map(|delimiter| Sample::new::<R>(text, chosen, delimiter))
}

fn records<R: Record>(
    source: &Source<'_>,
    samples: &[Sample<'_>],
    detail: Detail,
) -> Result<Draft<R>, ReadError> {
    let chosen = &source.options.columns;
    let pairs = || unnamed::column_of_pairs::<R>(samples).filter(|_| chosen.is_empty());
    let explain = |fault: ReadError| pairs().unwrap_or(fault);
    let Some(layout) = Layout::find::<R>(samples, chosen).map_err(explain)? else {
        return Ok(Draft::new(source.options, detail));
    };
    if layout.names.is_empty()
        && let Some(refusal) = pairs()
    {
        return Err(refusal);
    }
    numbers::parse(source, &layout, detail).map_err(explain)
}
