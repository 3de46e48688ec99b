use planum_predicates::{InputError, MAX_POINTS, Point};

/// Why some numbers give no [`Line`](crate::Line).
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum LineError {
    /// A slope, an intercept or a coordinate is NaN or infinite.
    #[error("a line cannot be given by {0}")]
    NotFinite(f64),
    /// The two points are the same.
    #[error("a line needs two distinct points, but both are {0}")]
    SamePoint(Point),
}

/// Why an arrangement was not built.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum ArrangementError {
    /// The points whose dual lines were wanted were refused.
    #[error(transparent)]
    Input(#[from] InputError),
    /// There are more lines than ids.
    #[error("there are more than {MAX_POINTS} lines")]
    TooManyLines,
    /// The arrangement may need more memory than it is allowed. None was taken.
    #[error("the arrangement of {lines} lines may need {needed} bytes, and the limit is {limit}")]
    TooLarge {
        /// The number of distinct lines.
        lines: usize,
        /// The bytes needed if no three lines meet in a point.
        needed: u64,
        /// The limit in force.
        limit: u64,
    },
    /// The arrangement is within the limit, but the allocator refused.
    #[error("the {needed} bytes for the arrangement of {lines} lines are not available")]
    OutOfMemory {
        /// The number of distinct lines.
        lines: usize,
        /// The bytes needed if no three lines meet in a point.
        needed: u64,
    },
}

/// Why an envelope or a timeline was not computed. Indices are positions in the input.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum EnvelopeError {
    /// A segment, polynomial or trajectory holds NaN or infinity.
    #[error("curve {index} is not finite: it holds {value}")]
    NotFinite {
        /// The first such curve.
        index: usize,
        /// The number in it.
        value: f64,
    },
    /// A line is vertical, and so has neither a lowest nor a highest point.
    #[error("line {0} is vertical")]
    VerticalLine(usize),
    /// There are more curves than labels.
    #[error("there are more than {MAX_POINTS} curves")]
    TooManyCurves,
    /// The index is beyond the trajectories.
    #[error("there is no trajectory {0}")]
    UnknownTrajectory(u32),
}

/// Why there is no answer about a Davenport-Schinzel sequence.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SequenceError {
    /// The symbol at this position equals the one before it, which no order allows.
    #[error("symbol {0} repeats the one before it")]
    Repeat(usize),
    /// Longest sequences are built for orders 1 and 2 only.
    #[error("longest sequences are built for orders 1 and 2, not {0}")]
    UnsupportedOrder(usize),
}
