/// A set of ranks as a 64-way tree of bits: every call takes O(log₆₄ n).
///
/// A bit above the lowest level is set when the word under it is not zero.
pub(super) struct RankSet {
    /// From the ranks themselves up to a single word.
    levels: Vec<Vec<u64>>,
}

impl RankSet {
    pub(super) fn new(bound: usize) -> Self {
        let sizes = std::iter::successors(Some(bound / 64 + 1), |&words| {
            (words > 1).then(|| words.div_ceil(64))
        });
        Self { levels: sizes.map(|words| vec![0; words]).collect() }
    }

    #[inline]
    pub(super) fn insert(&mut self, mut rank: u32) {
        for level in &mut self.levels {
            level[rank as usize / 64] |= 1 << (rank % 64);
            rank /= 64;
        }
    }

    #[inline]
    pub(super) fn remove(&mut self, mut rank: u32) {
        let mut emptied = true;
        for level in &mut self.levels {
            let word = &mut level[rank as usize / 64];
            // Clearing nothing is faster than a branch that is hard to predict.
            *word &= !(u64::from(emptied) << (rank % 64));
            emptied = *word == 0;
            rank /= 64;
        }
    }

    /// The nearest member beyond `rank`, above it or below.
    #[inline]
    pub(super) fn nearest<const ABOVE: bool>(&self, mut rank: u32) -> Option<u32> {
        let closest =
            |word: u64| if ABOVE { word.trailing_zeros() } else { 63 - word.leading_zeros() };
        for (height, level) in self.levels.iter().enumerate() {
            let beyond: u64 = if ABOVE { !1 << (rank % 64) } else { (1 << (rank % 64)) - 1 };
            rank /= 64;
            let word = level[rank as usize] & beyond;
            if word != 0 {
                let mut member = rank * 64 + closest(word);
                for lower in self.levels[..height].iter().rev() {
                    member = member * 64 + closest(lower[member as usize]);
                }
                return Some(member);
            }
        }
        None
    }
}
