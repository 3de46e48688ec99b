//! Many short lists in one array.

use std::borrow::Borrow;
use std::ops::Range;

/// The ends of consecutive runs in some array, of which the first begins at 0.
#[derive(Clone, Debug, Default)]
pub(super) struct Runs(Vec<usize>);

impl Runs {
    pub(super) fn len(&self) -> usize {
        self.0.len()
    }

    pub(super) fn end_at(&mut self, end: usize) {
        self.0.push(end);
    }

    #[inline]
    pub(super) fn get(&self, run: usize) -> Range<usize> {
        let start = run.checked_sub(1).map_or(0, |before| self.0[before]);
        start..self.0[run]
    }
}

/// Lists of indices.
#[derive(Clone, Debug, Default)]
pub(super) struct Lists {
    items: Vec<u32>,
    runs: Runs,
}

impl Lists {
    pub(super) fn new(lists: impl IntoIterator<Item: IntoIterator<Item: Borrow<u32>>>) -> Self {
        let mut all = Self::default();
        for list in lists {
            all.push(list);
        }
        all
    }

    pub(super) fn push(&mut self, list: impl IntoIterator<Item: Borrow<u32>>) {
        self.items.extend(list.into_iter().map(|item| *item.borrow()));
        self.runs.end_at(self.items.len());
    }

    pub(super) fn len(&self) -> usize {
        self.runs.len()
    }

    #[inline]
    pub(super) fn get(&self, list: usize) -> &[u32] {
        &self.items[self.runs.get(list)]
    }

    /// The items of all lists, in order.
    pub(super) fn items(&self) -> &[u32] {
        &self.items
    }
}
