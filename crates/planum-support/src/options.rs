//! The options of the supports of rectangles.

/// How [`support_with`](crate::support_with) and
/// [`planar_support_with`](crate::planar_support_with) work.
#[derive(Clone, Debug, Default)]
pub struct SupportOptions {
    pub(crate) prune: bool,
    pub(crate) short: bool,
    pub(crate) assume_non_piercing: bool,
}

impl SupportOptions {
    /// Keeps every edge, and looks for rectangles that pierce.
    pub fn new() -> Self {
        Self::default()
    }

    /// Goes through the edges of each layer, longest first, and drops each one without which the
    /// layer's rectangles stay connected. Every edge that remains is needed by one of them; a
    /// layer with the fewest possible edges is not promised.
    ///
    /// Adds O(n log n) a layer, and for each edge one query of a k-d tree over the rectangles:
    /// O(m^¾) at worst, however many points they hold.
    #[must_use]
    pub fn prune(mut self, prune: bool) -> Self {
        self.prune = prune;
        self
    }

    /// Builds each layer for little total length, in place of by the sweep. The layers are the same,
    /// each is plane, and every edge is needed, as after [`prune`](Self::prune).
    ///
    /// Pairs are taken shortest first. One becomes an edge if a rectangle that holds it still needs
    /// it, it meets no edge or point, and it cuts no rectangle between two of its points. Spare
    /// edges are then dropped, longest first. The least length is not promised, but for one
    /// rectangle the result is the minimum spanning tree, to within the rounding of lengths.
    ///
    /// Unlike the sweep, this lists the points of each rectangle. With s of them in all, a layer takes
    /// O(n + s) memory and, on evenly spread points, about O((n + s) log n) time. At worst every
    /// pair of points that share a rectangle is tried. Above s = 10⁸ the call fails with
    /// [`TooManyMemberships`](crate::SupportError::TooManyMemberships).
    ///
    /// ```
    /// use planum_support::{SupportOptions, support_with};
    ///
    /// let points = [[0, 0], [4, 1], [5, 0], [1, 1]];
    /// let short = support_with(points, [[0, 0, 5, 1]], &SupportOptions::new().short(true))?;
    /// assert_eq!(short.edges(), [[0, 3], [1, 2], [1, 3]]);
    /// # Ok::<(), planum_support::SupportError>(())
    /// ```
    #[must_use]
    pub fn short(mut self, short: bool) -> Self {
        self.short = short;
        self
    }

    /// Puts all rectangles in one layer without looking for a pair that pierces, so that a plain
    /// support, neither short nor pruned, takes O((n + m) log(n + m)) for every family. If some do
    /// pierce, the graph is still plane, but may leave rectangles disconnected.
    #[must_use]
    pub fn assume_non_piercing(mut self, assume: bool) -> Self {
        self.assume_non_piercing = assume;
        self
    }
}
