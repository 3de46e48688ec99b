//! The bad triangles, roughly by the length of their shortest side.
//!
//! Lengths that agree in their exponent and leading bits share a bucket, which gives out one of its
//! latest entries. So a step costs O(1), and goes on near the steps before it, where a heap would jump
//! across the mesh and miss the cache. It is not always the very latest: points added in order along
//! a smooth curve of n corners would each replace about √n triangles.

/// All but two bits of the mantissa, which makes four buckets for each doubling.
const IGNORED_BITS: u32 = 50;
/// The latest entries of a bucket, of which any may come next.
const WINDOW: usize = 32;
const GOLDEN_STEP: u16 = 40_503;

/// A triangle by its shortest side. An edit may since have given that id to another triangle.
#[derive(Clone, Copy, Debug)]
pub(super) struct Entry {
    pub(super) side: u32,
    pub(super) apex: u32,
}

#[derive(Debug, Default)]
pub(super) struct Queue {
    buckets: Vec<Vec<Entry>>,
    /// All buckets before this one are empty.
    lowest: usize,
    count: usize,
    /// A fraction of 2¹⁶ that picks the next entry.
    phase: u16,
}

#[inline]
fn bucket_of(length: f64) -> usize {
    (length.abs().to_bits() >> IGNORED_BITS) as usize
}

impl Queue {
    #[inline]
    pub(super) fn push(&mut self, length: f64, side: u32, apex: u32) {
        let bucket = bucket_of(length);
        if bucket >= self.buckets.len() {
            self.buckets.resize_with(bucket + 1, Vec::new);
        }
        self.buckets[bucket].push(Entry { side, apex });
        self.lowest = if self.count == 0 { bucket } else { self.lowest.min(bucket) };
        self.count += 1;
    }

    /// An entry of the lowest bucket, unless that is above the bucket of `longest`.
    #[inline]
    pub(super) fn pop(&mut self, longest: f64) -> Option<Entry> {
        if self.count == 0 {
            return None;
        }
        while self.buckets[self.lowest].is_empty() {
            // A bucket that has been large is seldom so again.
            self.buckets[self.lowest].shrink_to(256);
            self.lowest += 1;
        }
        if self.lowest > bucket_of(longest) {
            return None;
        }
        self.count -= 1;
        let bucket = &mut self.buckets[self.lowest];
        // The multiples of the golden ratio, modulo 1, are spread evenly.
        self.phase = self.phase.wrapping_add(GOLDEN_STEP);
        let depth = (bucket.len().min(WINDOW) * usize::from(self.phase)) >> u16::BITS;
        Some(bucket.swap_remove(bucket.len() - 1 - depth))
    }
}
