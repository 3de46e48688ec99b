//! GeoJSON. Geometries are parsed by the `geojson` crate; properties are skipped unread.

use crate::read::content::Chains;
use crate::read::error::{ReadError, ReadErrorKind, from_json};
use geojson::{Geometry, GeometryValue, Position};
use planum_dcel::Point;
use serde::de::DeserializeOwned;

const GEOMETRIES: [&str; 7] = [
    "Point",
    "MultiPoint",
    "LineString",
    "MultiLineString",
    "Polygon",
    "MultiPolygon",
    "GeometryCollection",
];

/// A geometry, in a fraction of the space if it is one of a million points.
#[derive(serde::Deserialize)]
#[serde(from = "Geometry")]
enum Shape {
    Point(Point),
    Other(Box<Geometry>),
}

impl From<Geometry> for Shape {
    fn from(geometry: Geometry) -> Self {
        match &geometry.value {
            GeometryValue::Point { coordinates } => point(coordinates).ok().map(Self::Point),
            _ => None,
        }
        .unwrap_or_else(|| Self::Other(Box::new(geometry)))
    }
}

#[derive(serde::Deserialize)]
#[serde(expecting = "a GeoJSON feature")]
struct Feature {
    geometry: Option<Shape>,
}

#[derive(serde::Deserialize)]
#[serde(expecting = "a GeoJSON feature collection")]
struct Collection {
    features: Vec<Feature>,
}

pub(super) fn is_type(kind: &str) -> bool {
    matches!(kind, "FeatureCollection" | "Feature") || GEOMETRIES.contains(&kind)
}

/// Reads one object of the given type, or a sequence of them.
pub(super) fn parse(text: &str, kind: &str) -> Result<Chains, ReadError> {
    match kind {
        "FeatureCollection" => gather(text, |all: Collection| all.features),
        "Feature" => gather(text, |feature: Feature| [feature]),
        _ => gather(text, |only| [Feature { geometry: Some(only) }]),
    }
}

fn gather<T: DeserializeOwned, F: IntoIterator<Item = Feature>>(
    text: &str,
    features: impl Fn(T) -> F,
) -> Result<Chains, ReadError> {
    let (mut chains, mut index) = (Chains::default(), 0);
    for object in serde_json::Deserializer::from_str(text).into_iter() {
        for feature in features(object.map_err(from_json)?) {
            let added = match feature.geometry {
                None => Err("there is no geometry"),
                Some(Shape::Other(geometry)) => add(&mut chains, &geometry),
                Some(Shape::Point(point)) => {
                    chains.points.push(point);
                    Ok(())
                }
            };
            added.map_err(|cause| {
                ReadErrorKind::Number.because(cause).within(format_args!("feature {index}"))
            })?;
            index += 1;
        }
    }
    Ok(chains)
}

fn point(position: &Position) -> Result<Point, &'static str> {
    match *position.as_slice() {
        [x, y, ..] => Ok(Point::new(x, y)),
        _ => Err("a position has fewer than two coordinates"),
    }
}

fn add(chains: &mut Chains, geometry: &Geometry) -> Result<(), &'static str> {
    let points = |line: &[Position]| line.iter().map(point).collect::<Result<Vec<_>, _>>();
    let mut lines = |lines: &[Vec<Position>], is_ring: bool| {
        lines.iter().try_for_each(|line| points(line).map(|line| chains.add(line, is_ring)))
    };
    match &geometry.value {
        GeometryValue::LineString { coordinates } => {
            lines(std::slice::from_ref(coordinates), false)
        }
        GeometryValue::MultiLineString { coordinates } => lines(coordinates, false),
        GeometryValue::Polygon { coordinates } => lines(coordinates, true),
        GeometryValue::MultiPolygon { coordinates } => {
            coordinates.iter().try_for_each(|rings| lines(rings, true))
        }
        GeometryValue::Point { coordinates } => point(coordinates).map(|p| chains.points.push(p)),
        GeometryValue::MultiPoint { coordinates } => {
            points(coordinates).map(|all| chains.points.extend(all))
        }
        GeometryValue::GeometryCollection { geometries } => {
            geometries.iter().try_for_each(|part| add(chains, part))
        }
    }
}
