//! A hash table from keys of a fixed number of words to counts of a fixed number of words.
//!
//! Both lie in one array, so that an entry costs no allocation and the memory is known exactly.

use super::WHAT;
use crate::FlipsError;
use crate::map::mix;
use crate::options::{Meter, bytes};
use num_bigint::BigUint;
use planum_dcel::low_level::NONE;

#[derive(Clone, Debug)]
pub(super) struct Layer {
    key_words: usize,
    entry_words: usize,
    /// Each key, followed by its count from the least word.
    words: Vec<u64>,
    /// The numbers of the entries, by linear probing. At most half are used.
    buckets: Vec<u32>,
}

impl Layer {
    pub(super) fn new(key_words: usize, count_words: usize) -> Self {
        let entry_words = key_words + count_words;
        Self { key_words, entry_words, words: Vec::new(), buckets: vec![NONE] }
    }

    /// An empty layer whose counts can hold the sum of all of this one's.
    pub(super) fn successor(&self) -> Self {
        let bits = |count: &[u64]| {
            let top = count.iter().rposition(|&word| word != 0).unwrap_or(0);
            64 * top + 64 - count[top].leading_zeros() as usize
        };
        let most = self.entries().map(|entry| bits(entry.1)).max().unwrap_or(0);
        let carries = bits(&[self.entries().len() as u64]);
        Self::new(self.key_words, (most + carries).div_ceil(64))
    }

    pub(super) fn bytes(&self) -> usize {
        bytes(&self.words) + bytes(&self.buckets)
    }

    pub(super) fn entries(&self) -> impl ExactSizeIterator<Item = (&[u64], &[u64])> {
        self.words.chunks_exact(self.entry_words).map(|entry| entry.split_at(self.key_words))
    }

    #[inline]
    fn entry(&self, number: u32) -> (&[u64], &[u64]) {
        let start = number as usize * self.entry_words;
        self.words[start..start + self.entry_words].split_at(self.key_words)
    }

    /// The bucket that has the key, or the free one where it belongs.
    #[inline]
    fn bucket(&self, key: &[u64]) -> usize {
        let mask = self.buckets.len() - 1;
        let mut bucket = mix(key.iter().fold(0, |hash, word| mix(hash ^ word))) as usize & mask;
        while self.buckets[bucket] != NONE && !self.entry(self.buckets[bucket]).0.iter().eq(key) {
            bucket = (bucket + 1) & mask;
        }
        bucket
    }

    pub(super) fn get(&self, key: &[u64]) -> Option<BigUint> {
        let number = self.buckets[self.bucket(key)];
        (number != NONE).then(|| to_number(self.entry(number).1))
    }

    /// Adds to the count of a key, while other tables take `held` bytes.
    #[inline]
    pub(super) fn add(
        &mut self,
        key: &[u64],
        count: &[u64],
        held: usize,
        meter: &Meter,
    ) -> Result<(), FlipsError> {
        let is_half_full = self.words.len() == self.buckets.len() / 2 * self.entry_words;
        if is_half_full {
            self.grow(held, meter)?;
        }
        let bucket = self.bucket(key);
        if self.buckets[bucket] == NONE {
            let start = self.words.len();
            self.buckets[bucket] = (start / self.entry_words) as u32;
            self.words.extend_from_slice(key);
            self.words.resize(start + self.entry_words, 0);
        }
        let start = self.buckets[bucket] as usize * self.entry_words;
        let total = &mut self.words[start + self.key_words..start + self.entry_words];
        let mut carry = 0;
        for (i, word) in total.iter_mut().enumerate() {
            let sum = u128::from(*word) + u128::from(count.get(i).copied().unwrap_or(0)) + carry;
            *word = sum as u64;
            carry = sum >> 64;
        }
        debug_assert_eq!(carry, 0, "`successor` leaves room for every sum");
        Ok(())
    }

    #[cold]
    fn grow(&mut self, held: usize, meter: &Meter) -> Result<(), FlipsError> {
        let room = self.buckets.len();
        // The entries that fit after doubling, each with its words and two buckets.
        let entry_bytes = self.entry_words * size_of::<u64>() + 2 * size_of::<u32>();
        let needed = room.saturating_mul(entry_bytes).saturating_add(held);
        meter.hold(if room < NONE as usize { needed } else { usize::MAX }, WHAT)?;
        self.words.reserve_exact(room * self.entry_words - self.words.len());
        self.buckets.clear();
        self.buckets.resize(2 * room, NONE);
        for number in 0..(self.words.len() / self.entry_words) as u32 {
            let bucket = self.bucket(self.entry(number).0);
            self.buckets[bucket] = number;
        }
        Ok(())
    }

    /// Gives back the room for further entries.
    pub(super) fn finish(&mut self) {
        self.words.shrink_to_fit();
    }
}

pub(super) fn to_number(words: &[u64]) -> BigUint {
    BigUint::new(words.iter().flat_map(|&word| [word as u32, (word >> 32) as u32]).collect())
}
