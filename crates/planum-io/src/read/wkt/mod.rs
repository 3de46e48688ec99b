//! Well-known text (OGC 06-103r4), with the additions of PostGIS: any number of geometries.

mod keywords;
mod parser;

use super::Source;
use super::dataset::{Detail, Draft};
use super::error::{ReadError, ReadErrorKind, line_of, quote};
use keywords::{Shape, geometry_start, split_head, split_srid};
use parser::Parser;
use planum_dcel::Point;

pub(super) fn begins_geometry(text: &str) -> bool {
    geometry_start(text).is_some()
}

pub(super) fn begins_point(text: &str) -> bool {
    let text = split_srid(text).map_or(text, |parts| parts.1);
    split_head(text).is_some_and(|head| head.0 == Shape::Point)
}

/// Whether the text begins with a geometry, and is not a table whose first cell holds one.
pub(super) fn recognise(text: &str) -> bool {
    let text = skip_filler(text);
    let Some(after) = after_geometry(text) else { return begins_geometry(text) };
    let rest_of_line = skip_filler(after.lines().next().unwrap_or(""));
    rest_of_line.is_empty() || rest_of_line.contains('(') || begins_geometry(rest_of_line)
}

/// Whether a cell holds one geometry and nothing else, as far as its brackets show.
pub(super) fn is_geometry(cell: &str) -> bool {
    after_geometry(cell).is_some_and(str::is_empty)
}

/// Whether a cell ends in `SRID=4326`, cut off from its geometry.
pub(super) fn ends_in_srid(cell: &str) -> bool {
    cell.trim_end_matches(|c: char| c.is_ascii_digit()).ends_with("SRID=")
}

/// What follows the geometry that the text begins with.
fn after_geometry(text: &str) -> Option<&str> {
    let body = geometry_start(text)?;
    if !body.starts_with('(') {
        return body.get("EMPTY".len()..);
    }
    let mut depth = 0;
    for at in memchr::memchr2_iter(b'(', b')', body.as_bytes()) {
        depth += if body.as_bytes()[at] == b'(' { 1 } else { -1 };
        if depth == 0 {
            return Some(&body[at + 1..]);
        }
    }
    None
}

/// Skips what may stand between geometries: blanks, delimiters, quotes and comments.
fn skip_filler(mut text: &str) -> &str {
    loop {
        text = text.trim_start_matches(|c: char| c.is_whitespace() || matches!(c, ',' | ';' | '"'));
        if !["#", "--", "//"].iter().any(|mark| text.starts_with(mark)) {
            return text;
        }
        text = &text[text.find('\n').unwrap_or(text.len())..];
    }
}

pub(super) fn parse(source: &Source<'_>, detail: Detail) -> Result<Draft<Point>, ReadError> {
    let text = source.text;
    let mut draft = Draft::of_geometries(source.options, detail);
    let mut parser = Parser::new(text, skip_filler(text));
    while !parser.rest.is_empty() {
        if parser.srid(&mut draft)? {
            parser.rest = skip_filler(parser.rest);
            continue;
        }
        let start = parser.rest;
        let count_before = draft.records.len();
        parser.geometry(&mut draft)?;
        if draft.records.len() == count_before {
            draft.end_empty_feature(|| Some(line_of(text, start)));
        } else {
            draft.end_feature();
        }
        parser.rest = skip_filler(parser.rest);
    }
    Ok(draft)
}

/// Adds the geometry in a cell of the table `text`.
pub(super) fn parse_cell(
    text: &str,
    cell: &str,
    draft: &mut Draft<Point>,
) -> Result<(), ReadError> {
    let mut parser = Parser::new(text, cell);
    parser.srid(draft)?;
    parser.geometry(draft)?;
    if parser.rest.is_empty() {
        return Ok(());
    }
    let cause = format!("{} follows the geometry", quote(parser.rest));
    Err(ReadErrorKind::Syntax.because(cause).at(text, parser.rest))
}
