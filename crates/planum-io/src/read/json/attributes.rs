//! What stands beside the points in our own JSON: heights, rows, properties and a coordinate system.

use super::raw::{self, Members};
use crate::read::dataset::Draft;
use crate::read::error::ReadError;
use planum_dcel::Point;
use serde::Deserialize;

/// A file may skip this many rows more than it has bytes, so no number in it sizes an allocation.
const SPARE_ROWS: usize = 1 << 20;

/// A member that has not the expected form is another program's, and is passed over.
pub(super) fn add(
    text: &str,
    object: &Members<'_>,
    draft: &mut Draft<Point>,
) -> Result<(), ReadError> {
    // The `polygon` of a hull has some of the points, and the other lists describe all of them.
    let corners: Option<Vec<usize>> =
        member(object, "vertices").filter(|_| object.get("points").is_none());
    let heights: Option<Vec<Option<f64>>> = member(object, "heights");
    let heights = match (heights, &corners) {
        (Some(all), Some(corners)) => corners.iter().map(|&at| all.get(at).copied()).collect(),
        (heights, _) => heights,
    };
    if let Some(heights) = heights.filter(|heights| heights.len() == draft.records.len()) {
        draft.set_heights(heights.iter().map(|height| height.unwrap_or(f64::NAN)).collect());
    }
    let is_ours = object.get("format_version").is_some();
    if is_ours && draft.row_count() == draft.records.len() {
        add_rows(object, corners.as_deref(), text.len() + SPARE_ROWS, draft);
    }
    let crs = ["srid", "crs"].iter().find_map(|key| raw::crs(object.get(key)?));
    crs.map_or(Ok(()), |crs| draft.set_crs(crs))
}

fn member<'a, T: Deserialize<'a>>(object: &Members<'a>, key: &str) -> Option<T> {
    serde_json::from_str(object.get(key)?.get()).ok()
}

/// Makes the features those of the file that the points first came from. A point of none of them,
/// such as a crossing, is a further feature.
fn add_rows(
    object: &Members<'_>,
    corners: Option<&[usize]>,
    most_rows: usize,
    draft: &mut Draft<Point>,
) {
    let properties: Vec<Members<'_>> = member(object, "properties").unwrap_or_default();
    let rows: Option<Vec<Option<usize>>> = member(object, "rows");
    if rows.is_none() && properties.is_empty() {
        return;
    }
    let row_of = |point: usize| {
        let point = corners.map_or(Some(point), |corners| corners.get(point).copied())?;
        match (&rows, properties.len()) {
            (Some(rows), _) => *rows.get(point)?,
            // Rows are not listed when there is only one, or when each has one point.
            (None, 1) => Some(0),
            (None, count) => (point < count).then_some(point),
        }
    };
    let point_count = draft.records.len();
    let listed: Vec<usize> = (0..point_count).map_while(row_of).collect();
    // The points of a feature stand together. Where those of a row do not, each has a copy of it.
    let is_in_order = corners.is_none()
        && listed.is_sorted()
        && listed.last().is_some_and(|&last| last < most_rows);
    let mut features: Vec<(Option<usize>, usize)> = Vec::new();
    if is_in_order {
        let row_count = properties.len().max(listed[listed.len() - 1] + 1);
        let end_of = |row| listed.partition_point(|&other| other <= row);
        features.extend((0..row_count).map(|row| (Some(row), end_of(row))));
    }
    let first_single = if is_in_order { listed.len() } else { 0 };
    features.extend((first_single..point_count).map(|point| (row_of(point), point + 1)));

    draft.clear_features();
    for (row, end) in features {
        let own = row.and_then(|row| properties.get(row));
        for (name, value) in own.into_iter().flat_map(Members::iter) {
            raw::with_value(value, |value| draft.add_named(name, value));
        }
        draft.end_feature_at(end);
    }
}
