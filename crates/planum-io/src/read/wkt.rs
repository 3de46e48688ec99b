//! Well-known text: any number of geometries, each parsed by the `wkt` crate.
//!
//! That parser recurses without a limit, ignores what follows a geometry and gives no position, so
//! the text is first cut into geometries here.

use super::DecimalMark;
use super::content::Chains;
use super::error::{ReadError, ReadErrorKind, quote};
use super::number::coordinate;
use planum_dcel::Point;
use wkt::Wkt;
use wkt::types::{Coord, LineString};

const MAX_DEPTH: usize = 127;
const TYPES: [&str; 7] = [
    "POINT",
    "LINESTRING",
    "POLYGON",
    "MULTIPOINT",
    "MULTILINESTRING",
    "MULTIPOLYGON",
    "GEOMETRYCOLLECTION",
];

/// Whether the text begins with a geometry.
pub(super) fn recognise(text: &str) -> bool {
    let text = skip_filler(text);
    let head = text.split('(').next().unwrap_or(text);
    let mut words = head.split_ascii_whitespace();
    words.next().is_some_and(is_type)
        && (empty_geometry_length(text).is_some() || (head.len() < text.len() && words.all(is_tag)))
}

fn is_type(word: &str) -> bool {
    let name = word.trim_end_matches(['Z', 'M', 'z', 'm']);
    TYPES.iter().any(|known| known.eq_ignore_ascii_case(name))
}

fn is_tag(word: &str) -> bool {
    ["Z", "M", "ZM", "EMPTY"].iter().any(|tag| tag.eq_ignore_ascii_case(word))
}

/// Skips what may stand between geometries: blanks, commas, comments and PostGIS's `SRID=4326;`.
fn skip_filler(mut text: &str) -> &str {
    loop {
        text = text.trim_start_matches(|c: char| c.is_whitespace() || matches!(c, ',' | ';' | '"'));
        if text.starts_with('#') || text.starts_with("--") || text.starts_with("//") {
            text = &text[text.find('\n').unwrap_or(text.len())..];
        } else if text.get(..5).is_some_and(|start| start.eq_ignore_ascii_case("SRID=")) {
            text = text[5..].trim_start_matches(|c: char| c.is_ascii_digit() || c == '-');
        } else {
            return text;
        }
    }
}

/// The length of a geometry such as `POLYGON Z EMPTY`.
fn empty_geometry_length(text: &str) -> Option<usize> {
    let end = text.bytes().take(40).take_while(|b| b.is_ascii_alphabetic() || *b == b' ').count();
    let mut tags = text[..end].split_ascii_whitespace().skip(1).take_while(|word| is_tag(word));
    let word = tags.find(|word| word.eq_ignore_ascii_case("EMPTY"))?;
    Some(super::error::offset(text, word) + word.len())
}

/// The length of the first geometry.
fn extent(text: &str) -> Result<usize, ReadError> {
    if let Some(length) = empty_geometry_length(text) {
        return Ok(length);
    }
    let mut depth = 0;
    for at in memchr::memchr2_iter(b'(', b')', text.as_bytes()) {
        match text.as_bytes()[at] {
            b'(' if depth == MAX_DEPTH => {
                let cause = format!("brackets are nested beyond the limit of {MAX_DEPTH} levels");
                return Err(ReadErrorKind::Limit.because(cause));
            }
            b'(' => depth += 1,
            _ if depth <= 1 => return Ok(at + 1),
            _ => depth -= 1,
        }
    }
    Ok(text.len())
}

pub(super) fn parse(text: &str) -> Result<Chains, ReadError> {
    let (mut chains, mut rest) = (Chains::default(), skip_filler(text));
    while !rest.is_empty() {
        let (geometry, after) = rest.split_at(extent(rest).map_err(|e| e.at(text, rest))?);
        let start = chains.points.len();
        let parsed = geometry.parse().or_else(|cause| with_height(geometry).ok_or(cause));
        let mut added = parsed.and_then(|parsed| add(&mut chains, &parsed));
        if !chains.points[start..].iter().all(|point| point.is_finite()) {
            added = Err("a coordinate is not finite");
        }
        added.map_err(|cause| explain(text, geometry, cause))?;
        rest = skip_filler(after);
    }
    Ok(chains)
}

/// PostGIS writes `POINT (1 2 3)` for `POINT Z (1 2 3)`.
fn with_height(geometry: &str) -> Option<Wkt<f64>> {
    let (name, body) = geometry.split_at(geometry.find('(')?);
    ["Z", "ZM"].iter().find_map(|tag| format!("{name} {tag} {body}").parse().ok())
}

/// Names the first word that is no keyword and no coordinate, or else the whole geometry.
fn explain(text: &str, geometry: &str, cause: &str) -> ReadError {
    let words = geometry.split(|c: char| c.is_ascii_whitespace() || matches!(c, '(' | ')' | ','));
    for (place, word) in words.filter(|word| !word.is_empty()).enumerate() {
        if is_type(word) || is_tag(word) {
            continue;
        } else if place == 0 {
            let cause = format!("{} is none of {}", quote(word), TYPES.join(", "));
            return ReadErrorKind::Syntax.because(cause).at(text, word);
        } else if let Err(error) = coordinate(word, DecimalMark::Point) {
            return error.at(text, word);
        }
    }
    ReadErrorKind::Syntax.because(cause).within(quote(geometry)).at(text, geometry)
}

fn add(chains: &mut Chains, geometry: &Wkt<f64>) -> Result<(), &'static str> {
    let position = |coord: &Coord<f64>| Point::new(coord.x, coord.y);
    let dot =
        |point: &wkt::types::Point<f64>| point.coord().map(position).ok_or("a point is empty");
    let mut lines = |lines: &[LineString<f64>], is_ring: bool| {
        lines.iter().for_each(|line| chains.add(line.coords().iter().map(position), is_ring));
    };
    match geometry {
        Wkt::LineString(line) => lines(std::slice::from_ref(line), false),
        Wkt::MultiLineString(all) => lines(all.line_strings(), false),
        Wkt::Polygon(polygon) => lines(polygon.rings(), true),
        Wkt::MultiPolygon(all) => all.polygons().iter().for_each(|part| lines(part.rings(), true)),
        Wkt::Point(point) => chains.points.push(dot(point)?),
        Wkt::MultiPoint(all) => {
            for point in all.points() {
                chains.points.push(dot(point)?);
            }
        }
        Wkt::GeometryCollection(all) => {
            all.geometries().iter().try_for_each(|part| add(chains, part))?;
        }
    }
    Ok(())
}
