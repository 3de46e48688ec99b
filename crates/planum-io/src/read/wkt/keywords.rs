//! The words that stand before the brackets of a geometry, in any letter case.

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Shape {
    Point,
    Line,
    Polygon,
    Points,
    Lines,
    Polygons,
    Collection,
    Curved,
}

const TYPES: [(&str, Shape); 22] = [
    ("POINT", Shape::Point),
    ("LINESTRING", Shape::Line),
    ("POLYGON", Shape::Polygon),
    ("MULTIPOINT", Shape::Points),
    ("MULTILINESTRING", Shape::Lines),
    ("MULTIPOLYGON", Shape::Polygons),
    ("GEOMETRYCOLLECTION", Shape::Collection),
    ("GEOMCOLLECTION", Shape::Collection),
    ("LINEARRING", Shape::Line),
    ("TRIANGLE", Shape::Polygon),
    ("TIN", Shape::Polygons),
    ("POLYHEDRALSURFACE", Shape::Polygons),
    ("CIRCULARSTRING", Shape::Curved),
    ("COMPOUNDCURVE", Shape::Curved),
    ("CURVEPOLYGON", Shape::Curved),
    ("MULTICURVE", Shape::Curved),
    ("MULTISURFACE", Shape::Curved),
    ("GEODESICSTRING", Shape::Curved),
    ("ELLIPTICALCURVE", Shape::Curved),
    ("NURBSCURVE", Shape::Curved),
    ("CLOTHOID", Shape::Curved),
    ("SPIRALCURVE", Shape::Curved),
];

/// What follows x and y in a position.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Tag {
    /// PostGIS writes a height, and a measure after it, with no tag.
    None,
    Z,
    M,
    Zm,
}

const TAGS: [(&str, Tag); 4] = [("", Tag::None), ("Z", Tag::Z), ("M", Tag::M), ("ZM", Tag::Zm)];

/// The letters that the text begins with, and what follows them and any blanks.
pub(super) fn split_word(text: &str) -> (&str, &str) {
    let (word, rest) = text.split_at(text.bytes().take_while(u8::is_ascii_alphabetic).count());
    (word, rest.trim_start())
}

fn without_prefix<'a>(text: &'a str, prefix: &str) -> Option<&'a str> {
    let (start, rest) = text.split_at_checked(prefix.len())?;
    start.eq_ignore_ascii_case(prefix).then_some(rest)
}

fn tag_named(word: &str) -> Option<Tag> {
    TAGS.iter().find(|tag| tag.0.eq_ignore_ascii_case(word)).map(|tag| tag.1)
}

/// The type and the tag in `POINT`, `POINT Z` or `POINTZ`, and what follows them.
pub(super) fn split_head(text: &str) -> Option<(Shape, Tag, &str)> {
    let (word, rest) = split_word(text);
    let fits =
        |&(name, shape): &(&str, Shape)| Some((shape, tag_named(without_prefix(word, name)?)?));
    let (shape, attached) = TYPES.iter().find_map(fits)?;
    let (next, after_next) = split_word(rest);
    match tag_named(next) {
        Some(tag) if attached == Tag::None => Some((shape, tag, after_next)),
        _ => Some((shape, attached, rest)),
    }
}

/// The code in `SRID=4326;`, and what follows it.
pub(super) fn split_srid(text: &str) -> Option<(&str, &str)> {
    let text = without_prefix(text, "SRID=")?;
    let length = text.bytes().take_while(|byte| byte.is_ascii_digit() || *byte == b'-').count();
    let (code, rest) = text.split_at(length);
    Some((code, rest.trim_start_matches(|c: char| c == ';' || c.is_whitespace())))
}

pub(super) fn after_empty(text: &str) -> Option<&str> {
    let (word, rest) = split_word(text);
    word.eq_ignore_ascii_case("EMPTY").then_some(rest)
}

/// The text from the first bracket or `EMPTY` on, if it begins as a geometry does. A title such as
/// `Point (north)` does not.
pub(super) fn geometry_start(text: &str) -> Option<&str> {
    let text = split_srid(text).map_or(text, |parts| parts.1);
    let (_, _, body) = split_head(text)?;
    let inside = body.strip_prefix('(').map(str::trim_start);
    let may_be_inside = |inside: &str| {
        let (word, _) = split_word(inside);
        let is_keyword = ["", "EMPTY", "NAN", "INF"].iter().any(|k| k.eq_ignore_ascii_case(word));
        is_keyword || split_head(inside).is_some()
    };
    (inside.is_some_and(may_be_inside) || after_empty(body).is_some()).then_some(body)
}
