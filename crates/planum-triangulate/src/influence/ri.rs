//! Retiring at once: the front is the newest point and two stacks that fall away from it.

use super::swept::Swept;
use planum_dcel::low_level::NONE;
use planum_dcel::{Point, Triangulation};
use planum_predicates::low_level::distinct_sites;

/// A stacked point, with its front edge toward the newest point.
#[derive(Clone, Copy)]
struct Step {
    y: f64,
    vertex: u32,
    /// The half-edge behind that front edge, or [`NONE`].
    behind: u32,
}

pub(super) fn triangulate(points: Vec<Point>) -> Triangulation {
    let (sites, duplicates) = distinct_sites(&points);
    let mut swept = Swept::new(points, duplicates);
    let mut lower: Vec<Step> = Vec::new();
    let mut upper: Vec<Step> = Vec::new();
    for pair in sites.windows(2) {
        let newest = Step { y: pair[0].point.y, vertex: pair[0].index, behind: NONE };
        let y = pair[1].point.y;
        let vertex = pair[1].index;
        // Of two points at one height, the later in x-order is the later in y-order too.
        if y >= newest.y {
            fan::<true>(&mut swept, newest, y, vertex, &mut upper, &mut lower);
        } else {
            fan::<false>(&mut swept, newest, y, vertex, &mut lower, &mut upper);
        }
    }
    for stack in [lower, upper] {
        let inward =
            stack.iter().skip(1).map(|step| step.vertex).chain(sites.last().map(|site| site.index));
        for (step, inner) in stack.iter().zip(inward) {
            swept.close([step.vertex, inner], step.behind);
        }
    }
    swept.finish()
}

/// Joins a new point to `newest`, to the points of `ahead` that it passes, and to the next one.
///
/// ```text
/// c .
///  \   ` .
///   \      vertex      Going upward, `vertex` passes b, which retires.
///    b  - '  /         It is joined to c, which stays on the stack.
///     \     /
///      newest
/// ```
#[inline(always)]
fn fan<const UPWARD: bool>(
    swept: &mut Swept,
    mut newest: Step,
    y: f64,
    vertex: u32,
    ahead: &mut Vec<Step>,
    passed: &mut Vec<Step>,
) {
    // The last point that was joined to `vertex`, and the half-edge behind that edge.
    let mut near = newest.vertex;
    let mut spoke = NONE;
    while let Some(far) = ahead.last_mut() {
        let (near_spoke, far_spoke) = if UPWARD {
            let first = swept.add([near, vertex, far.vertex], [spoke, NONE, far.behind]);
            (first, first + 1)
        } else {
            let first = swept.add([far.vertex, vertex, near], [NONE, spoke, far.behind]);
            (first + 1, first)
        };
        if spoke == NONE {
            newest.behind = near_spoke;
        }
        let passes_far = (y >= far.y) == UPWARD;
        if !passes_far {
            far.behind = far_spoke;
            break;
        }
        near = far.vertex;
        spoke = far_spoke;
        ahead.pop();
    }
    passed.push(newest);
}
