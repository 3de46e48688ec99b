use planum_predicates::{InputError, MAX_POINTS, Rect};

/// Why points and rectangles were refused.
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
