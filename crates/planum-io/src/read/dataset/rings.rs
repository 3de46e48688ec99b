//! Where the rings end in a list of corners.
//!
//! Three signs cut the list, each within the pieces that the one before it leaves: a column that
//! groups the rows, empty rows, and a repeat of a ring's first point.

use super::Dataset;
use crate::read::columns::{Grouping, grouping};
use crate::read::error::{ReadError, ReadErrorKind, quote};
use planum_dcel::Point;
use std::collections::HashSet;
use std::ops::Range;

/// The fewest corners that enclose anything.
const LEAST: usize = 3;

type Stretch = Range<usize>;

/// A property that keeps its value over stretches of points as long as rings.
struct GroupColumn<'a> {
    name: &'a str,
    grouping: Option<Grouping>,
    /// The points whose value differs from the one before.
    changes: Vec<usize>,
}

/// The rings of each area.
pub(super) fn find(data: &Dataset, breaks: &[usize]) -> Result<Vec<Vec<Stretch>>, ReadError> {
    let points = data.points();
    if points.is_empty() {
        return Ok(Vec::new());
    }
    let mut columns = Vec::new();
    for name in data.property_names().iter().filter(|name| !data.columns().contains(name)) {
        columns.extend(group_column(name, &data.texts(name)?)?);
    }
    // Beside a column that numbers the rings, an `id` numbers the polygons.
    let numbers_rings = data.property_names().iter().any(|n| grouping(n) == Some(Grouping::Rings));
    let area_cuts = changes(&columns, |grouping| {
        grouping == Grouping::Areas || (grouping == Grouping::Id && numbers_rings)
    });
    let ring_cuts = changes(&columns, |_| true);

    let mut areas = Vec::new();
    for area in cut(0..points.len(), &area_cuts) {
        let mut rings = Vec::new();
        for group in cut(area, &ring_cuts) {
            for piece in between_empty_rows(points, group, breaks)? {
                rings.extend(closed_rings(points, piece)?);
            }
        }
        areas.push(rings);
    }
    let is_one_ring = areas.len() == 1 && areas[0].len() == 1;
    let is_closed = points.first() == points.last();
    match columns.first() {
        Some(column) if is_one_ring && !is_closed => Err(ReadErrorKind::Ambiguous.because(format!(
            "the column {} may group the rows into rings; name it `ring` or `polygon` if it does, \
             or else repeat the first point at the end",
            quote(column.name)
        ))),
        _ => Ok(areas),
    }
}

fn group_column<'a>(name: &'a str, values: &[&str]) -> Result<Option<GroupColumn<'a>>, ReadError> {
    let grouping = grouping(name);
    let changes: Vec<usize> = (1..values.len()).filter(|&i| values[i] != values[i - 1]).collect();
    let runs = cut(0..values.len(), &changes);
    let distinct = runs.iter().map(|run| values[run.start]).collect::<HashSet<_>>().len();
    let suffice_for = |rings: usize| rings > 1 && rings * LEAST <= values.len();
    let groups = match grouping {
        Some(_) => suffice_for(runs.len()),
        None => {
            let are_long = runs.iter().all(|run| run.len() >= LEAST);
            are_long && runs.len() > 1 && distinct == runs.len()
        }
    };
    let says_so = matches!(grouping, Some(Grouping::Rings | Grouping::Areas));
    if !groups && says_so && suffice_for(distinct) && !values.contains(&"") {
        let cause = format!("the rows of each {} must stand together; sort them", quote(name));
        return Err(ReadErrorKind::Ambiguous.because(cause));
    }
    Ok(groups.then_some(GroupColumn { name, grouping, changes }))
}

/// Where any column of a wanted kind changes, ascending.
fn changes(columns: &[GroupColumn<'_>], is_wanted: impl Fn(Grouping) -> bool) -> Vec<usize> {
    let wanted = columns.iter().filter(|column| column.grouping.is_some_and(&is_wanted));
    let mut all: Vec<usize> = wanted.flat_map(|column| &column.changes).copied().collect();
    all.sort_unstable();
    all
}

/// The pieces, none empty, into which ascending `cuts` divide a stretch.
fn cut(whole: Stretch, cuts: &[usize]) -> Vec<Stretch> {
    let later = &cuts[cuts.partition_point(|&at| at <= whole.start)..];
    let mut pieces = Vec::new();
    let mut start = whole.start;
    for &end in later.iter().take_while(|&&at| at < whole.end).chain([&whole.end]) {
        if start < end {
            pieces.push(start..end);
        }
        start = end;
    }
    pieces
}

/// Empty rows set rings apart, unless they only space out the rows of one.
fn between_empty_rows(
    points: &[Point],
    group: Stretch,
    breaks: &[usize],
) -> Result<Vec<Stretch>, ReadError> {
    let is_closed = |ring: &Stretch| ring.len() > 1 && points[ring.start] == points[ring.end - 1];
    let pieces = cut(group.clone(), breaks);
    let long_count = pieces.iter().filter(|piece| piece.len() >= LEAST).count();
    if long_count < 2 || (is_closed(&group) && !is_closed(&pieces[0])) {
        return Ok(vec![group]);
    }
    match pieces.iter().find(|piece| piece.len() < LEAST) {
        None => Ok(pieces),
        Some(short) => Err(ReadErrorKind::Ambiguous.because(format!(
            "empty rows seem to set rings apart, but the one from point {} (counted from 0) has \
             fewer than {LEAST} corners",
            short.start
        ))),
    }
}

/// Cuts after each return to a ring's first point. The repeat stays, so that no index shifts.
fn closed_rings(points: &[Point], piece: Stretch) -> Result<Vec<Stretch>, ReadError> {
    let mut rings = Vec::new();
    let mut start = piece.start;
    while let Some(repeat) = (start + LEAST..piece.end).find(|&at| points[at] == points[start]) {
        let end = (repeat..piece.end).find(|&at| points[at] != points[start]).unwrap_or(piece.end);
        rings.push(start..end);
        start = end;
    }
    if start == piece.end {
        return Ok(rings);
    }
    // What is left is open. It continues a ring that touches itself at its first point, if it ends
    // there or is too short to be a ring of its own.
    let ends_at_first = points[piece.end - 1] == points[piece.start];
    let is_short = piece.end - start < LEAST;
    if rings.is_empty() || ends_at_first || (is_short && rings.len() == 1) {
        return Ok(vec![piece]);
    }
    Err(ReadErrorKind::Ambiguous.because(format!(
        "a ring closes before point {start} (counted from 0), but the points from there on do not; \
         end them with a repeat of that point, or of the very first if all is one ring"
    )))
}
