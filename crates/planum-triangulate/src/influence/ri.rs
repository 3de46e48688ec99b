//! Retiring at once: the front is the newest point and two stacks that fall away from it.

use super::strip::Strip;
use planum_dcel::low_level::NONE;
use planum_dcel::{Point, Triangulation};
use planum_predicates::low_level::distinct_sites;

/// A stacked point, with its front edge toward the newest point.
#[derive(Clone, Copy)]
struct Step {
    y: f64,
    vertex: u32,
    behind: u32,
}

pub(super) fn triangulate(points: Vec<Point>) -> Triangulation {
    let (sites, duplicates) = distinct_sites(&points);
    let mut strip = Strip::new(points, duplicates);
    let (mut lower, mut upper): (Vec<Step>, Vec<Step>) = (Vec::new(), Vec::new());
    for pair in sites.windows(2) {
        let (newest, site) = (pair[0], pair[1]);
        let (y, vertex) = (site.point.y, site.index);
        let newest = Step { y: newest.point.y, vertex: newest.index, behind: NONE };
        if y >= newest.y {
            fan::<true>(&mut strip, newest, y, vertex, &mut upper, &mut lower);
        } else {
            fan::<false>(&mut strip, newest, y, vertex, &mut lower, &mut upper);
        }
    }
    for stack in [lower, upper] {
        let inward =
            stack.iter().skip(1).map(|step| step.vertex).chain(sites.last().map(|site| site.index));
        for (step, inner) in stack.iter().zip(inward) {
            strip.close([step.vertex, inner], step.behind);
        }
    }
    strip.finish()
}

/// Joins a new point to `newest`, to the points of `ahead` that it passes, and to the next one.
#[inline(always)]
fn fan<const UPWARD: bool>(
    strip: &mut Strip,
    mut newest: Step,
    y: f64,
    vertex: u32,
    ahead: &mut Vec<Step>,
    passed: &mut Vec<Step>,
) {
    let (mut near, mut spoke) = (newest.vertex, NONE);
    while let Some(far) = ahead.last_mut() {
        let (near_spoke, far_spoke) = if UPWARD {
            let first = strip.add([near, vertex, far.vertex], [spoke, NONE, far.behind]);
            (first, first + 1)
        } else {
            let first = strip.add([far.vertex, vertex, near], [NONE, spoke, far.behind]);
            (first + 1, first)
        };
        if spoke == NONE {
            newest.behind = near_spoke;
        }
        if (y >= far.y) != UPWARD {
            far.behind = far_spoke;
            break;
        }
        (near, spoke) = (far.vertex, far_spoke);
        ahead.pop();
    }
    passed.push(newest);
}
