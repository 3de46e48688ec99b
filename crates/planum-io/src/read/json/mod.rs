//! JSON in its several shapes: lists, JSON Lines, GeoJSON, objects of lists, and our own.

mod geo;
mod own;
mod records;

use super::Source;
use super::content::{Chains, Content, Wanted};
use super::error::{ReadError, ReadErrorKind, from_json};
use super::record::{self, Record};
use crate::FORMAT_VERSION;
use own::Links;
use planum_dcel::{Point, Rect, Triangulation};
use records::{Found, Records};
use serde::de::{DeserializeSeed, Deserializer, IgnoredAny, MapAccess, Visitor};
use serde_json::Value;
use std::fmt;

/// Whether the text begins like a JSON array or object, and not like a title in brackets.
pub(super) fn recognise(text: &str) -> bool {
    let mut text = text.trim_start();
    // JSON has no comments, and it is for the JSON parser to say so.
    while text.starts_with("//") {
        text = text.split_once('\n').map_or("", |parts| parts.1).trim_start();
    }
    let opens = text.strip_prefix(['[', '{']).map(str::trim_start);
    opens.is_some_and(|inside| !inside.starts_with(char::is_alphabetic))
}

pub(super) fn content(source: &Source<'_>, wanted: Wanted) -> Result<Content, ReadError> {
    let text = source.text;
    let Some(outline) = Outline::of(text)? else {
        let found = list::<Point>(source)?;
        let is_nested = found.list_ends.len() > 1 || bracket_depth(text) > 2;
        return Ok(match is_nested {
            true => Content::Chains(Chains::of_rings(found.records, &found.list_ends)),
            false => Content::List(found.records),
        });
    };
    if let Some(kind) = &outline.geo_type {
        source.without_columns()?;
        return geo::parse(text, kind).map(Content::Chains);
    }
    let key = if outline.has("polygon") && !outline.has("points") { "polygon" } else { "points" };
    let found = outline.records(source, key)?;
    if found.list_ends.len() > 1 {
        return Ok(Content::Chains(Chains::of_rings(found.records, &found.list_ends)));
    }
    let points = found.records;
    match wanted {
        Wanted::Polygon if !outline.is_sequence => Links::parse(text)?.outline(points),
        Wanted::Segments if !outline.is_sequence => Links::parse(text)?.segments(points),
        _ => Ok(Content::List(points)),
    }
}

pub(super) fn rectangles(source: &Source<'_>) -> Result<Vec<Rect>, ReadError> {
    match Outline::of(source.text)? {
        Some(Outline { geo_type: Some(_), .. }) => {
            Err(ReadErrorKind::Unsupported.because("rectangles are not read from GeoJSON"))
        }
        Some(outline) => Ok(outline.records(source, "rectangles")?.records),
        None => Ok(list(source)?.records),
    }
}

pub(super) fn triangulation(source: &Source<'_>) -> Result<Triangulation, ReadError> {
    let cause = "expected a triangulation: a JSON object with points and triangles";
    let outline = Outline::of(source.text)?.filter(|outline| outline.has("points"));
    let outline = outline.ok_or_else(|| ReadErrorKind::Unsupported.because(cause))?;
    Links::parse(source.text)?.triangulation(outline.records(source, "points")?.records)
}

fn bracket_depth(text: &str) -> usize {
    let symbols = text.chars().filter(|symbol| !symbol.is_whitespace());
    symbols.take_while(|symbol| matches!(symbol, '[' | '{')).count()
}

/// A list of records, or one record a line.
fn list<'a, R: Record>(source: &Source<'a>) -> Result<Records<'a, R>, ReadError> {
    let mut records = Records::new(&source.options.columns);
    let mut json = serde_json::Deserializer::from_str(source.text);
    match records.deserialize(&mut json).map_err(|error| records.explain(error))? {
        Found::List => json.end().map_err(from_json).map(|()| records),
        Found::Record => sequence(source),
        _ => Err(ReadErrorKind::Syntax.because("expected a JSON array or object").at_line(1)),
    }
}

/// JSON Lines.
fn sequence<'a, R: Record>(source: &Source<'a>) -> Result<Records<'a, R>, ReadError> {
    let (text, mut records) = (source.text, Records::new(&source.options.columns));
    let mut values = serde_json::Deserializer::from_str(text).into_iter::<Value>();
    while let Some(value) = values.next() {
        let found = records.deserialize(value.map_err(from_json)?);
        let located = |error: ReadError| error.at(text, &text[values.byte_offset()..]);
        if found.map_err(|error| located(records.explain(error)))? != Found::Record {
            let cause = format!("expected {} numbers in an array or an object", R::WIDTH);
            return Err(located(ReadErrorKind::Syntax.because(cause)));
        }
    }
    Ok(records)
}

/// What the first object shows without its large members being read.
#[derive(Default)]
struct Outline {
    keys: Vec<String>,
    /// GeoJSON is looked at no further than this.
    geo_type: Option<String>,
    version: Option<Value>,
    /// Whether more values follow it.
    is_sequence: bool,
}

impl Outline {
    fn of(text: &str) -> Result<Option<Self>, ReadError> {
        if !text.trim_start().starts_with('{') {
            return Ok(None);
        }
        let mut json = serde_json::Deserializer::from_str(text);
        let mut outline = Self::default();
        let scanned = json.deserialize_map(&mut outline);
        if outline.geo_type.is_some() {
            return Ok(Some(outline));
        }
        scanned.map_err(from_json)?;
        let is_known = |version: &Value| (1..=FORMAT_VERSION).any(|known| *version == known);
        if let Some(version) = outline.version.as_ref().filter(|version| !is_known(version)) {
            let version = super::error::quote(&version.to_string());
            let cause =
                format!("the format_version is {version}; the latest known is {FORMAT_VERSION}");
            return Err(ReadErrorKind::Unsupported.because(cause));
        }
        Ok(Some(Self { is_sequence: json.end().is_err(), ..outline }))
    }

    fn has(&self, key: &str) -> bool {
        self.keys.iter().any(|known| known.eq_ignore_ascii_case(key))
    }

    /// The list under `key`, or else one list for each coordinate, or else one object a line.
    fn records<'a, R: Record>(
        &self,
        source: &Source<'a>,
        key: &str,
    ) -> Result<Records<'a, R>, ReadError> {
        let (text, chosen) = (source.text, &source.options.columns);
        if self.has(key) {
            let mut records = Records::new(chosen);
            let mut json = serde_json::Deserializer::from_str(text);
            let found = json.deserialize_map(Member { key, records: &mut records });
            if found.map_err(|error| records.explain(error))? {
                return json.end().map_err(from_json).map(|()| records);
            }
        }
        let unnamed = || match chosen.is_empty() {
            true => record::undecided::<R>(&format!("the object has no list of {key}"), &self.keys),
            false => record::unnamed::<R>(&self.keys, chosen),
        };
        let places = record::find::<R>(&self.keys, chosen).unwrap_or_else(|| Err(unnamed()))?;
        if !self.is_sequence {
            let object: Value = serde_json::from_str(text).map_err(from_json)?;
            let list = |&place: &usize| object.get(self.keys.get(place)?)?.as_array();
            if let Some(lists) = places[..R::WIDTH].iter().map(list).collect::<Option<Vec<_>>>() {
                let mut found = Records::new(chosen);
                found.records = zip(&lists)?;
                return Ok(found);
            }
        }
        sequence(source)
    }
}

/// Records from one list for each coordinate.
fn zip<R: Record>(lists: &[&Vec<Value>]) -> Result<Vec<R>, ReadError> {
    if let Some(other) = lists.iter().find(|list| list.len() != lists[0].len()) {
        let cause = format!("the lists have {} and {} coordinates", lists[0].len(), other.len());
        return Err(ReadErrorKind::Count.because(cause));
    }
    let record = |index: usize| {
        let record = records::of_values(lists.iter().map(|list| list.get(index)));
        record.map_err(|error| error.within(format_args!("item {index}")))
    };
    (0..lists[0].len()).map(record).collect()
}

impl<'de> Visitor<'de> for &mut Outline {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<(), A::Error> {
        while let Some(key) = map.next_key::<String>()? {
            match key.as_str() {
                "type" => {
                    if let Value::String(kind) = map.next_value()?
                        && geo::is_type(&kind)
                    {
                        self.geo_type = Some(kind);
                        break;
                    }
                }
                "format_version" => self.version = Some(map.next_value()?),
                _ => map.next_value().map(|IgnoredAny| ())?,
            }
            self.keys.push(key);
        }
        Ok(())
    }
}

/// Reads the records under one key of an object, and tells whether they are a list.
struct Member<'m, 'o, R> {
    key: &'m str,
    records: &'m mut Records<'o, R>,
}

impl<'de, R: Record> Visitor<'de> for Member<'_, '_, R> {
    type Value = bool;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<bool, A::Error> {
        let mut found = None;
        while let Some(key) = map.next_key::<String>()? {
            if !key.eq_ignore_ascii_case(self.key) {
                map.next_value::<IgnoredAny>()?;
            } else if found.replace(map.next_value_seed(&mut *self.records)?).is_some() {
                return Err(serde::de::Error::custom(format_args!("{key} is given twice")));
            }
        }
        Ok(found == Some(Found::List))
    }
}
