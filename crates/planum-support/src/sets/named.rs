//! Sets that are given by their members.

use super::SetSupport;
use super::search::search;
use crate::SupportError;
use crate::short::hypergraph::Hypergraph;
use crate::short::sites::Sites;
use planum_predicates::low_level::distinct_sites;
use planum_predicates::{Point, ToPoint, collect_points};
use std::borrow::Borrow;
use std::collections::BTreeMap;

/// A short graph in which the points of every set are connected among themselves, for any sets of
/// input indices. It is plane if a plane one is found.
///
/// What is guaranteed:
/// - Every set is connected, and every edge joins two members of one set.
/// - [`is_plane`](SetSupport::is_plane) and the counts of crossings are exact.
/// - The result is plane when one point is in all sets, unless three points lie in a line or two
///   distances from a point agree to within rounding.
/// - It is plane for up to 400 points when the sets are the points in convex regions that do not
///   pierce. [`region_support`](crate::region_support) promises that for any number.
///
/// Other sets may have no plane support, or one that the search misses. Nor is the length the least
/// possible. A repeated point stands for the first at its position, which so joins all their sets.
///
/// The cost is that of three runs of [`SupportOptions::short`](crate::SupportOptions::short), and
/// of a local search whose steps are limited in proportion to the sets' total size.
///
/// # Errors
/// [`SupportError`] names a non-finite point or a member beyond the points. The sets may have 10⁸
/// members together.
///
/// ```
/// use planum_support::set_support;
///
/// let square = [[0, 0], [1, 0], [1, 1], [0, 1]];
/// let sides = set_support(square, [vec![0, 1, 2], vec![2, 3]])?;
/// assert_eq!(sides.edges(), [[0, 1], [1, 2], [2, 3]]);
/// assert!(sides.is_plane());
/// assert_eq!(set_support(square, [[0, 2], [1, 3]])?.crossings(), 1);
/// # Ok::<(), planum_support::SupportError>(())
/// ```
pub fn set_support(
    points: impl IntoIterator<Item: ToPoint>,
    sets: impl IntoIterator<Item: IntoIterator<Item: Borrow<u32>>>,
) -> Result<SetSupport, SupportError> {
    let points = collect_points(points)?;
    let sets = sets.into_iter().map(|set| set.into_iter().map(|member| *member.borrow()).collect());
    connect(points, sets.collect())
}

fn connect(points: Vec<Point>, mut sets: Vec<Vec<u32>>) -> Result<SetSupport, SupportError> {
    let (distinct, duplicates) = distinct_sites(&points);
    let sites = Sites::new(distinct);
    let mut vertices = vec![0; points.len()];
    for (site, vertex) in sites.all().iter().zip(0..) {
        vertices[site.index as usize] = vertex;
    }
    for &[later, first] in &duplicates {
        vertices[later as usize] = vertices[first as usize];
    }
    for (set, members) in sets.iter_mut().enumerate() {
        for member in members.iter_mut() {
            let unknown = SupportError::UnknownMember { set, member: *member };
            *member = *vertices.get(*member as usize).ok_or(unknown)?;
        }
        members.sort_unstable();
        members.dedup();
    }
    let sets = Hypergraph::new(sites.all().len(), sets, |set, members| members.extend(set))?;
    let (edges, contacts) = search(&sites, &sets);
    Ok(SetSupport::new(points, duplicates, &sites, &sets, edges, contacts))
}

/// Turns the names that each point bears into the points that bear each name, for [`set_support`].
/// Names and points both ascend. O(k log k) for k names in all.
///
/// ```
/// use planum_support::{group_by_name, set_support};
///
/// let sets = group_by_name([vec!["tram", "bus"], vec!["bus"], vec!["tram"]]);
/// assert_eq!(sets["tram"], [0, 2]);
/// let support = set_support([[0, 0], [4, 0], [0, 3]], sets.values())?;
/// assert_eq!(support.trees(), [[[0, 1]], [[0, 2]]]); // bus, tram
/// # Ok::<(), planum_support::SupportError>(())
/// ```
pub fn group_by_name<Name: Ord>(
    names_of_points: impl IntoIterator<Item: IntoIterator<Item = Name>>,
) -> BTreeMap<Name, Vec<u32>> {
    let mut sets: BTreeMap<Name, Vec<u32>> = BTreeMap::new();
    for (names, point) in names_of_points.into_iter().zip(0..u32::MAX) {
        for name in names {
            let members = sets.entry(name).or_default();
            if members.last() != Some(&point) {
                members.push(point);
            }
        }
    }
    sets
}
