use planum_dcel::{InputError, Point};

/// Why points and segments, or a polygon, were refused.
///
/// Segments are numbered in input order. Those of a polygon are its
/// [`sides`](planum_dcel::Polygon::sides): side `i` leaves point `i`.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum ConstraintError {
    /// The points were refused, or splitting would add too many.
    #[error(transparent)]
    Input(#[from] InputError),
    /// An end of a segment is beyond the points.
    #[error("segment {segment} ends at point {vertex}, and there is no such point")]
    UnknownVertex {
        /// The segment.
        segment: u32,
        /// The end as given.
        vertex: u32,
    },
    /// Two segments meet in one point that is interior to both and is no input point.
    #[error(
        "segments {} and {} cross: {} to {}, and {} to {}",
        segments[0], segments[1], ends[0][0], ends[0][1], ends[1][0], ends[1][1]
    )]
    Crossing {
        /// The two segments, the lower first.
        segments: [u32; 2],
        /// The positions of their ends.
        ends: [[Point; 2]; 2],
    },
    /// There are more than 2³¹ segments, or pairs of a segment and an edge along it.
    #[error("segment {segment} is beyond the limit of 2³¹ constrained edges")]
    TooManySegments {
        /// The segment at which the limit was met.
        segment: u32,
    },
}
