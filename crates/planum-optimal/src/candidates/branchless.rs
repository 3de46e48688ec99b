//! Filters and extrema without branches, for loops whose outcomes a processor cannot predict.

/// Collects the items that pass a test. Each is written, and one that fails is overwritten.
pub(super) struct Sieve<'a, T> {
    slots: &'a mut [T],
    kept: usize,
}

impl<'a, T: Clone + Default> Sieve<'a, T> {
    /// Takes as many offers as there are slots.
    #[inline]
    pub(super) fn new(slots: &'a mut [T]) -> Self {
        Self { slots, kept: 0 }
    }

    /// Takes that many offers, in a buffer that grows as needed.
    #[inline]
    pub(super) fn in_buffer(buffer: &'a mut Vec<T>, offers: usize) -> Self {
        if buffer.len() < offers {
            buffer.resize(offers, T::default());
        }
        Self::new(buffer)
    }

    #[inline]
    pub(super) fn offer(&mut self, item: T, keep: bool) {
        self.slots[self.kept] = item;
        self.kept += usize::from(keep);
    }

    #[inline]
    pub(super) fn into_kept(self) -> &'a mut [T] {
        &mut self.slots[..self.kept]
    }
}

/// Like [`Vec::retain`].
#[inline]
pub(super) fn retain<T: Copy>(items: &mut Vec<T>, keep: impl Fn(&T) -> bool) {
    let mut kept = 0;
    for index in 0..items.len() {
        let item = items[index];
        items[kept] = item;
        kept += usize::from(keep(&item));
    }
    items.truncate(kept);
}

/// Unlike `f64::min`, this is one instruction. It gives `b` when `a` is NaN.
#[inline]
pub(super) fn lesser<T: PartialOrd>(a: T, b: T) -> T {
    if a < b { a } else { b }
}

/// Unlike `f64::max`, this is one instruction. It gives `b` when `a` is NaN.
#[inline]
pub(super) fn greater<T: PartialOrd>(a: T, b: T) -> T {
    if a > b { a } else { b }
}
