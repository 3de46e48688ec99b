//! The lower envelope of any family of curves, by divide and conquer.

/// The graph of a continuous function, which can be compared with another of its kind.
pub(super) trait Curve: Clone {
    type Abscissa: Ord + Clone;

    fn is(&self, other: &Self) -> bool;

    /// Whether `other` is strictly lower, over an interval that includes the one from `from` to
    /// `to`: at its start, and after each change, ascending. `None` stands for infinity.
    fn undercut_by(
        &self,
        other: &Self,
        from: Option<&Self::Abscissa>,
        to: Option<&Self::Abscissa>,
    ) -> (bool, impl IntoIterator<Item = (Self::Abscissa, bool)>);
}

/// The x-axis cut at `breaks`, with the lowest curve over each part, where there is one.
pub(super) struct Chain<C: Curve> {
    pub(super) breaks: Vec<C::Abscissa>,
    /// One more than there are breaks.
    pub(super) curves: Vec<Option<C>>,
}

impl<C: Curve> Chain<C> {
    pub(super) fn whole(curve: Option<C>) -> Self {
        Self { breaks: Vec::new(), curves: vec![curve] }
    }

    /// The lower envelope of the chains. Where curves coincide, the earlier one is kept.
    ///
    /// Equal numbers of chains are merged as soon as they are there, so that only O(log n)
    /// envelopes are held at once.
    pub(super) fn lowest(chains: impl Iterator<Item = Self>) -> Self {
        let mut pending: Vec<Self> = Vec::new();
        for (before, mut chain) in chains.enumerate() {
            // As in a binary counter, each trailing one stands for a chain of the same size.
            let carries = before.trailing_ones() as usize;
            for earlier in pending.drain(pending.len() - carries..).rev() {
                chain = earlier.merge(&chain);
            }
            pending.push(chain);
        }
        let merged = pending.into_iter().rev().reduce(|later, earlier| earlier.merge(&later));
        merged.unwrap_or_else(|| Self::whole(None))
    }

    /// Lets a curve take over at `start`, unless it is the last one already.
    fn extend(&mut self, start: Option<&C::Abscissa>, curve: Option<&C>) {
        let continues = match (self.curves.last(), curve) {
            (Some(Some(last)), Some(curve)) => last.is(curve),
            (last, curve) => matches!(last, Some(None)) && curve.is_none(),
        };
        if !continues {
            self.breaks.extend(start.cloned());
            self.curves.push(curve.cloned());
        }
    }

    fn merge(&self, later: &Self) -> Self {
        let mut merged = Self { breaks: Vec::new(), curves: Vec::new() };
        // From `from` to `to`, this chain is in its part `i` and the later one in its part `j`.
        let mut i = 0;
        let mut j = 0;
        let mut from = None;
        loop {
            let own_end = self.breaks.get(i);
            let later_end = later.breaks.get(j);
            let order = match (own_end, later_end) {
                (Some(a), Some(b)) => a.cmp(b),
                (a, b) => a.is_none().cmp(&b.is_none()),
            };
            let to = if order.is_le() { own_end } else { later_end };
            match (&self.curves[i], &later.curves[j]) {
                (Some(a), Some(b)) => merged.extend_by_lower([a, b], from, to),
                (a, b) => merged.extend(from, a.as_ref().or(b.as_ref())),
            }
            if to.is_none() {
                return merged;
            }
            i += usize::from(order.is_le());
            j += usize::from(order.is_ge());
            from = to;
        }
    }

    fn extend_by_lower(
        &mut self,
        pair: [&C; 2],
        from: Option<&C::Abscissa>,
        to: Option<&C::Abscissa>,
    ) {
        let (mut undercut, changes) = pair[0].undercut_by(pair[1], from, to);
        let mut changes = changes.into_iter().peekable();
        while let Some((_, after)) = changes.next_if(|(x, _)| from.is_some_and(|from| x <= from)) {
            undercut = after;
        }
        self.extend(from, Some(pair[usize::from(undercut)]));
        for (x, undercut) in changes.take_while(|(x, _)| to.is_none_or(|to| x < to)) {
            self.extend(Some(&x), Some(pair[usize::from(undercut)]));
        }
    }
}
