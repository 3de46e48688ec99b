//! GeoJSON (RFC 7946), with the `crs` of its 2008 form, and sequences of it (RFC 8142).
//!
//! The `geojson` crate would not do: it keeps properties as `serde_json::Value`, so that their order
//! and the digits of their numbers depend on the features that other crates turn on, and its values
//! do not tell the line of a faulty feature.

use super::raw::{self, Members};
use super::{plain, stream};
use crate::read::Source;
use crate::read::dataset::{Detail, Draft, NameId, Position, Role};
use crate::read::error::{ReadError, ReadErrorKind, from_json, line_of};
use planum_dcel::Point;
use serde::Deserialize;
use serde::de::{Deserializer, IgnoredAny, SeqAccess, Visitor};
use serde_json::value::RawValue;
use std::fmt;

#[derive(Clone, Copy, Deserialize)]
enum Kind {
    Point,
    MultiPoint,
    LineString,
    MultiLineString,
    Polygon,
    MultiPolygon,
    GeometryCollection,
    Feature,
    FeatureCollection,
}

/// Coordinates stay text until the type is known, which may come after them.
#[derive(Deserialize)]
#[serde(expecting = "a GeoJSON geometry")]
struct Geometry<'a> {
    #[serde(rename = "type")]
    kind: Kind,
    #[serde(borrow)]
    coordinates: Option<&'a RawValue>,
    geometries: Option<Vec<Option<Geometry<'a>>>>,
    crs: Option<&'a RawValue>,
}

#[derive(Deserialize)]
#[serde(expecting = "a GeoJSON feature")]
struct Feature<'a> {
    #[serde(borrow)]
    geometry: Option<Geometry<'a>>,
    properties: Option<&'a RawValue>,
    id: Option<&'a RawValue>,
}

/// What may stand at the top: a collection less its features, a feature or a geometry.
#[derive(Deserialize)]
#[serde(expecting = "a GeoJSON object")]
struct Object<'a> {
    #[serde(rename = "type")]
    kind: Option<Kind>,
    #[serde(borrow)]
    crs: Option<&'a RawValue>,
    geometry: Option<Geometry<'a>>,
    properties: Option<&'a RawValue>,
    id: Option<&'a RawValue>,
    coordinates: Option<&'a RawValue>,
    geometries: Option<Vec<Option<Geometry<'a>>>>,
}

/// The first three values of a position.
#[derive(Default)]
struct Values([Option<f64>; 3]);

impl Values {
    /// Those of a `Point` in the file `text`.
    fn of_point(text: &str, coordinates: &RawValue) -> Result<Self, ReadError> {
        let Some(plain::Numbers { values, count }) = plain::numbers(coordinates) else {
            return raw::parse(text, coordinates);
        };
        Ok(Self(std::array::from_fn(|place| (place < count).then_some(values[place]))))
    }

    /// `None` for an empty point.
    fn position(&self) -> Result<Option<Position>, ReadError> {
        match self.0 {
            [Some(x), Some(y), z] => {
                Ok(Some(Position { point: Point::new(x, y), height: z.unwrap_or(f64::NAN) }))
            }
            [None, None, _] => Ok(None),
            _ => Err(too_short()),
        }
    }
}

impl<'de> Deserialize<'de> for Values {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(Self::default())
    }
}

impl<'de> Visitor<'de> for Values {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a position")
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut items: A) -> Result<Self, A::Error> {
        for value in &mut self.0 {
            let Some(item) = items.next_element()? else { return Ok(self) };
            *value = item;
        }
        while items.next_element::<IgnoredAny>()?.is_some() {}
        Ok(self)
    }
}

fn too_short() -> ReadError {
    ReadErrorKind::Number.because("a position has fewer than two coordinates")
}

/// Whether the value of a `type` member is one of GeoJSON's.
pub(super) fn is_type(raw: &RawValue) -> bool {
    serde_json::from_str::<Kind>(raw.get()).is_ok()
}

/// Whether an object holds what only GeoJSON holds, whatever its `type` says.
pub(super) fn has_content(object: &Members<'_>) -> bool {
    let has_type = object.get("type").is_some_and(is_type);
    let has = |key| object.get(key).is_some();
    // A column of pandas may be called `geometry` too, and is an object as well.
    let is_geometry = |value: &RawValue| {
        let members = serde_json::from_str::<Members<'_>>(value.get());
        members.is_ok_and(|members| members.get("type").is_some())
    };
    object.get("features").is_some_and(raw::is_list)
        || object.get("geometry").is_some_and(is_geometry)
        || (has_type && (has("geometry") || has("coordinates") || has("geometries")))
}

/// Reads one object, a list of them, or a sequence with or without commas.
pub(super) fn parse(source: &Source<'_>, detail: Detail) -> Result<Draft<Point>, ReadError> {
    source.without_columns()?;
    let text = source.text;
    let draft = Draft::of_geometries(source.options, detail);
    let mut reader = Reader { text, draft, feature_count: 0, last_crs: "", line: Vec::new() };
    if text.trim_start().starts_with('[') {
        for object in serde_json::from_str::<Vec<&RawValue>>(text).map_err(from_json)? {
            reader.object(object.get())?;
        }
        return Ok(reader.draft);
    }
    let mut rest = text.trim_start();
    while !rest.is_empty() {
        rest = reader.object(rest)?.trim_start();
        rest = rest.strip_prefix(',').unwrap_or(rest).trim_start();
    }
    Ok(reader.draft)
}

struct Reader<'a> {
    text: &'a str,
    draft: Draft<Point>,
    feature_count: usize,
    /// PostGIS repeats the `crs` in every geometry.
    last_crs: &'a str,
    /// The positions of the current line or ring.
    line: Vec<Position>,
}

impl<'a> Reader<'a> {
    /// Reads the object that `start` begins with, and returns what follows it.
    fn object(&mut self, start: &'a str) -> Result<&'a str, ReadError> {
        let text = self.text;
        let add = |feature: Feature<'a>| self.feature(&feature, None);
        let read = stream::read::<Object<'a>, _>(text, start, "features", add)?;
        let Object { kind, crs, geometry, properties, id, coordinates, geometries } = read.object;
        self.crs(crs)?;
        let refuse = |cause: &str| Err(ReadErrorKind::Syntax.because(cause).at(text, start));
        match (kind, read.has_list) {
            (Some(Kind::FeatureCollection) | None, true) => {}
            (Some(Kind::FeatureCollection), false) => {
                return refuse("the FeatureCollection has no features");
            }
            (Some(_), true) => return refuse("only a FeatureCollection can have features"),
            (Some(Kind::Feature) | None, false) => {
                self.feature(&Feature { geometry, properties, id }, Some(start))?;
            }
            (Some(_), false) if coordinates.is_none() && geometries.is_none() => {
                return refuse("the geometry has no member coordinates");
            }
            (Some(kind), false) => {
                if self.feature_geometry(Some(&Geometry { kind, coordinates, geometries, crs }))? {
                    self.draft.end_feature();
                } else {
                    self.draft.end_empty_feature(|| Some(line_of(text, start)));
                }
            }
        }
        Ok(read.rest)
    }

    fn feature(&mut self, feature: &Feature<'a>, start: Option<&'a str>) -> Result<(), ReadError> {
        if self.draft.keeps_everything() {
            self.properties(feature)?;
        }
        let index = self.feature_count;
        if self.feature_geometry(feature.geometry.as_ref())? {
            self.draft.end_feature();
            return Ok(());
        }
        let text = self.text;
        let near = start.or(feature.properties.or(feature.id).map(RawValue::get));
        // A line or a polygon may well be empty, as a cell outside its region is. A point may not.
        let is_empty_shape = |geometry: &Geometry<'_>| {
            !matches!(geometry.kind, Kind::Point)
                && (geometry.coordinates.is_some() || geometry.geometries.is_some())
        };
        if feature.geometry.as_ref().is_some_and(is_empty_shape) {
            self.draft.end_empty_feature(|| Some(line_of(text, near?)));
            return Ok(());
        }
        let fault = ReadErrorKind::Number.because(format!("feature {index} has no coordinates"));
        self.draft.skip(fault.for_missing(), |fault| match near {
            Some(near) => fault.at(text, near),
            None => fault,
        })
    }

    fn properties(&mut self, feature: &Feature<'a>) -> Result<(), ReadError> {
        if let Some(id) = feature.id {
            raw::with_value(id, |value| self.draft.add_property(NameId::FEATURE_ID, value));
        }
        if let Some(properties) = feature.properties.filter(|raw| raw::is_object(raw)) {
            for (name, value) in raw::parse::<Members<'_>>(self.text, properties)?.iter() {
                raw::with_value(value, |value| self.draft.add_named(name, value));
            }
        }
        Ok(())
    }

    /// Adds the geometry of the next feature, and tells whether it has any points.
    fn feature_geometry(&mut self, geometry: Option<&Geometry<'a>>) -> Result<bool, ReadError> {
        let index = self.feature_count;
        self.feature_count += 1;
        let count_before = self.draft.records.len();
        if let Some(geometry) = geometry {
            self.geometry(geometry)
                .map_err(|error| error.within(format_args!("feature {index}")))?;
        }
        Ok(self.draft.records.len() > count_before)
    }

    fn geometry(&mut self, geometry: &Geometry<'a>) -> Result<(), ReadError> {
        self.crs(geometry.crs)?;
        let text = self.text;
        let Some(coordinates) = geometry.coordinates else {
            let mut members = geometry.geometries.iter().flatten().flatten();
            return members.try_for_each(|member| self.geometry(member));
        };
        let added = match geometry.kind {
            Kind::Point => self.points(&[Values::of_point(text, coordinates)?]),
            Kind::MultiPoint => self.points(&raw::parse::<Vec<_>>(text, coordinates)?),
            Kind::LineString => self.chain(&raw::parse::<Vec<_>>(text, coordinates)?, Role::Line),
            Kind::MultiLineString => {
                let lines: Vec<Vec<Values>> = raw::parse(text, coordinates)?;
                lines.iter().try_for_each(|line| self.chain(line, Role::Line))
            }
            Kind::Polygon => self.polygon(&raw::parse::<Vec<_>>(text, coordinates)?),
            Kind::MultiPolygon => {
                let parts: Vec<Vec<Vec<Values>>> = raw::parse(text, coordinates)?;
                parts.iter().try_for_each(|rings| self.polygon(rings))
            }
            Kind::GeometryCollection | Kind::Feature | Kind::FeatureCollection => {
                Err(ReadErrorKind::Syntax.because("this type cannot have coordinates"))
            }
        };
        added.map_err(|error| error.at(text, coordinates.get()))
    }

    fn points(&mut self, points: &[Values]) -> Result<(), ReadError> {
        for values in points {
            if let Some(Position { point, height }) = values.position()? {
                self.draft.add(point, height);
            }
        }
        Ok(())
    }

    fn polygon(&mut self, rings: &[Vec<Values>]) -> Result<(), ReadError> {
        let mut role = Role::Outer;
        for ring in rings.iter().filter(|ring| !ring.is_empty()) {
            self.chain(ring, role)?;
            role = Role::Hole;
        }
        Ok(())
    }

    fn chain(&mut self, line: &[Values], role: Role) -> Result<(), ReadError> {
        self.line.clear();
        for values in line {
            self.line.push(values.position()?.ok_or_else(too_short)?);
        }
        self.draft.add_chain(&self.line, role);
        Ok(())
    }

    fn crs(&mut self, member: Option<&'a RawValue>) -> Result<(), ReadError> {
        let Some(member) = member.filter(|member| member.get() != self.last_crs) else {
            return Ok(());
        };
        self.last_crs = member.get();
        let set = raw::crs(member).map_or(Ok(()), |crs| self.draft.set_crs(crs));
        set.map_err(|error| error.at(self.text, member.get()))
    }
}
