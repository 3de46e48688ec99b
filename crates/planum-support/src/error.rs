use crate::short::hypergraph::MOST_MEMBERSHIPS;
use planum_predicates::{InputError, MAX_POINTS, Point, Rect};

/// Why points and their rectangles, regions or sets were refused.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum SupportError {
    /// The points were refused.
    #[error(transparent)]
    Input(#[from] InputError),
    /// A side of a rectangle is NaN or infinite.
    #[error("rectangle {index} is not finite: {} to {}", rectangle.min, rectangle.max)]
    NotFinite {
        /// The position of the rectangle in the input.
        index: usize,
        /// The rectangle as given.
        rectangle: Rect,
    },
    /// A rectangle has x0 > x1 or y0 > y1.
    #[error("rectangle {index} is reversed: {} to {}", rectangle.min, rectangle.max)]
    Reversed {
        /// The position of the rectangle in the input.
        index: usize,
        /// The rectangle as given.
        rectangle: Rect,
    },
    /// There are more than 500 million rectangles.
    #[error("rectangle {index} is beyond the limit of {MAX_POINTS} rectangles")]
    TooManyRectangles {
        /// The position of the first rectangle that has no id.
        index: usize,
    },
    /// Two rectangles pierce. Only [`planar_support`](crate::planar_support) refuses that.
    #[error("rectangles {wide} and {tall} pierce each other")]
    Piercing {
        /// The one that sticks out to the left and right.
        wide: u32,
        /// The one that sticks out above and below.
        tall: u32,
    },
    /// The centre or the radius of a disc is not finite, or the radius is negative.
    #[error("region {index} is not a disc: its centre is {centre} and its radius {radius}")]
    BadDisc {
        /// The position of the region in the input.
        index: usize,
        /// The centre as given.
        centre: Point,
        /// The radius as given.
        radius: f64,
    },
    /// A ring turns both ways, goes round more than once, or has a corner that is not finite.
    #[error("region {index} is not a finite convex polygon")]
    NotConvex {
        /// The position of the region in the input.
        index: usize,
    },
    /// Regions pierce, and no plane support was found.
    #[error("some regions pierce each other, and no plane way was left to connect region {index}")]
    Pierced {
        /// The position in the input of the first region that was left in pieces.
        index: usize,
    },
    /// A set lists an index beyond the points.
    #[error("set {set} lists point {member}, but there is no such point")]
    UnknownMember {
        /// The position of the set in the input.
        set: usize,
        /// The index as given.
        member: u32,
    },
    /// The sets of a short support are too large together, or too many.
    #[error("a short support takes sets with at most {MOST_MEMBERSHIPS} members together")]
    TooManyMemberships,
}

/// Why a graph was not accepted as a support.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum VerifyError {
    /// The points or the rectangles were refused.
    #[error(transparent)]
    Input(#[from] SupportError),
    /// An edge ends at an index beyond the points.
    #[error("there is no point {0}")]
    UnknownVertex(u32),
    /// The vertices of a hyperedge, or the points of a rectangle, are not connected.
    #[error("no path within hyperedge {hyperedge} joins {} to {}", vertices[0], vertices[1])]
    Disconnected {
        /// The position of the first such hyperedge or rectangle in the input.
        hyperedge: usize,
        /// Its least vertex, and the least that cannot be reached from there.
        vertices: [u32; 2],
    },
}
