//! A table with a column of WKT, as GDAL, QGIS, GeoPandas and PostGIS write it.

use super::body::{self, HiddenRows};
use super::layout::Layout;
use super::rows::{BLANKS, Row, Rows};
use super::sample::Sample;
use crate::read::dataset::{Detail, Draft};
use crate::read::error::{ReadError, ReadErrorKind};
use crate::read::number::{is_no_value, missing};
use crate::read::{Source, columns, wkt};
use planum_dcel::Point;

fn is_blank(cell: &str) -> bool {
    cell.is_empty() || is_no_value(cell)
}

fn has_geometry(row: &Row<'_>) -> bool {
    row.cells.iter().copied().any(wkt::is_geometry)
}

/// The layout, with the column of WKT as its first place, if there is such a column.
pub(super) fn find<'a>(
    samples: &[Sample<'a>],
    chosen: &[String],
) -> Result<Option<Layout<'a>>, ReadError> {
    // The right delimiter frees a geometry in the most rows. Any delimiter does so in a table of
    // one column, and blanks do only if the geometries are quoted. A semicolon may be that of
    // `SRID=4326;`.
    let merit = |sample: &&Sample<'a>| {
        let widths = sample.rows.iter().filter(|row| has_geometry(row)).map(|row| row.width);
        let mut cells = sample.rows.iter().flat_map(|row| &row.cells);
        let cuts_srid = cells.any(|cell| wkt::ends_in_srid(cell));
        (widths.clone().count(), !cuts_srid, sample.delimiter != BLANKS, widths.min())
    };
    let Some(sample) = samples.iter().max_by_key(merit) else { return Ok(None) };
    let Some(first) = sample.rows.iter().position(has_geometry) else { return Ok(None) };
    let (above, data) = sample.rows.split_at(first);
    let holds_wkt = |&place: &usize| data.iter().any(|row| wkt::is_geometry(row.cell(place)));
    let candidates: Vec<usize> = (0..data[0].width).filter(holds_wkt).collect();

    let is_wide_enough = |row: &Row<'_>| row.width >= data[0].cells.len();
    let header = header_among(above, &data[0], candidates[0]);
    let mut layout =
        Layout::new(sample, header.map_or(&data[0], |row| &above[row]), header.is_some());
    layout.body = match header {
        Some(row) => sample.below(row),
        None => sample.with_comments_from(above.iter().position(is_wide_enough).unwrap_or(first)),
    };
    let located = |error: ReadError| error.at(sample.text, layout.model.start);
    let place = choose(&candidates, &layout, chosen).map_err(located)?;

    let has_gaps = header.is_some_and(|row| {
        sample.rows[row + 1..].iter().any(|row| !wkt::is_geometry(row.cell(place)))
    });
    let is_named_geometry = columns::is_geometry(&layout.name(place));
    if chosen.is_empty() && sample.header.is_some() && (has_gaps || !is_named_geometry) {
        // A further point, such as `destination`, is a property of the one that x and y give.
        let is_further_point = |row: &Row<'_>| wkt::begins_point(row.cell(place));
        if !has_gaps && data.iter().all(is_further_point) {
            return Ok(None);
        }
        let cause = "the table has both coordinates and WKT";
        let refusal = columns::undecided::<Point>(cause, &layout.names);
        return Err(located(refusal.advising("or choose the WKT with --columns NAME")));
    }
    layout.places[0] = place;
    Ok(Some(layout))
}

/// The header among the rows above the `first` geometry. The earliest that fits is taken, so that
/// a row whose geometry is missing or damaged is read, and reported.
fn header_among(above: &[Row<'_>], first: &Row<'_>, place: usize) -> Option<usize> {
    let could_name = |row: &Row<'_>| {
        let name = row.cell(place);
        row.cells.len() >= first.cells.len() && !is_blank(name) && !wkt::begins_geometry(name)
    };
    let names_geometry = |row: &Row<'_>| columns::is_geometry(row.cell(place));
    above.iter().position(names_geometry).or_else(|| above.iter().position(could_name))
}

/// The column that the user chose, or the only one with WKT, or the only one named as a geometry.
fn choose(
    candidates: &[usize],
    layout: &Layout<'_>,
    chosen: &[String],
) -> Result<usize, ReadError> {
    let mut places = candidates.to_vec();
    if let [choice] = chosen {
        let named = columns::matching(&layout.names, choice);
        places.retain(|place| named.contains(place));
    } else if places.len() > 1 {
        places.retain(|&place| columns::is_geometry(&layout.name(place)));
    }
    if let [only] = places[..] {
        return Ok(only);
    }
    let names: Vec<String> = candidates.iter().map(|&place| layout.name(place)).collect();
    let cause = format!("expected one of the columns that hold WKT{}", columns::listed(&names));
    Err(ReadErrorKind::Ambiguous.because(cause).advising("choose it with --columns NAME"))
}

pub(super) fn parse(
    source: &Source<'_>,
    layout: &Layout<'_>,
    detail: Detail,
) -> Result<Draft<Point>, ReadError> {
    let text = source.text;
    let place = layout.places[0];
    let mut draft = Draft::of_geometries(source.options, detail);
    draft.columns.push(layout.name(place));
    body::name_properties(&mut draft, layout, &[place]);
    let mut hidden = HiddenRows::default();
    let mut rows = Rows::new(text, layout.body, layout.delimiter);
    let mut row = Row::default();
    while rows.read(&mut row)? {
        let located = |error: ReadError| error.at(text, row.start);
        if let Some(comment) = row.comment
            && wkt::is_geometry(Row::of_line(comment, layout.delimiter).cell(place))
        {
            hidden.add(comment, &[place]).map_err(located)?;
        }
        if row.cells.is_empty() {
            continue;
        }
        body::check_width(layout, &row).map_err(located)?;
        if draft.keeps_everything() {
            body::keep_properties(&mut draft, text, &row, &[place]);
        }
        let count_before = draft.records.len();
        if !is_blank(row.cell(place)) {
            wkt::parse_cell(text, row.cell(place), &mut draft)?;
        }
        if draft.records.len() > count_before {
            draft.end_feature();
        } else {
            draft.skip(missing().within(columns::name_by_position(place)), located)?;
        }
    }
    hidden.report(text, &mut draft);
    Ok(draft)
}
