//! GeoJSON. Geometries are parsed by the `geojson` crate; properties are skipped unread.

use crate::read::content::Chains;
use crate::read::error::{ReadError, ReadErrorKind, from_json};
use geojson::{Geometry, GeometryValue, Position};
use planum_dcel::Point;
use serde::de::DeserializeOwned;

#[derive(serde::Deserialize)]
#[serde(expecting = "a GeoJSON feature")]
struct Feature {
    geometry: Option<Geometry>,
}

#[derive(serde::Deserialize)]
#[serde(expecting = "a GeoJSON feature collection")]
struct Collection {
    features: Vec<Feature>,
}

/// Reads one object of the given type, or a sequence of them. `None` if the type is not GeoJSON's.
pub(super) fn parse(text: &str, kind: &str) -> Option<Result<Chains, ReadError>> {
    Some(match kind {
        "FeatureCollection" => gather(text, |all: Collection| all.features),
        "Feature" => gather(text, |feature: Feature| [feature]),
        "Point" | "MultiPoint" | "LineString" | "MultiLineString" | "Polygon" | "MultiPolygon"
        | "GeometryCollection" => gather(text, |only| [Feature { geometry: Some(only) }]),
        _ => return None,
    })
}

fn gather<T: DeserializeOwned, F: IntoIterator<Item = Feature>>(
    text: &str,
    features: impl Fn(T) -> F,
) -> Result<Chains, ReadError> {
    let (mut chains, mut index) = (Chains::default(), 0);
    for object in serde_json::Deserializer::from_str(text).into_iter() {
        for feature in features(object.map_err(from_json)?) {
            let geometry = feature.geometry.ok_or("there is no geometry");
            geometry.and_then(|geometry| add(&mut chains, &geometry)).map_err(|cause| {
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
