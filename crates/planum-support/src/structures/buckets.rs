/// Items grouped by a small key, by a stable counting sort.
pub(crate) struct Buckets<T> {
    items: Vec<T>,
    starts: Vec<usize>,
}

impl<T: Copy + Default> Buckets<T> {
    /// Every key is below `bound`. O(items + `bound`).
    pub(crate) fn new(
        source: impl Iterator<Item = T> + Clone,
        bound: usize,
        key: impl Fn(&T) -> u32,
    ) -> Self {
        let mut starts = vec![0; bound + 2];
        source.clone().for_each(|item| starts[key(&item) as usize + 2] += 1);
        let mut total = 0;
        for start in &mut starts {
            total += *start;
            *start = total;
        }
        let mut items = vec![T::default(); total];
        for item in source {
            // Filling a bucket moves this cursor from its start to that of the next.
            let cursor = &mut starts[key(&item) as usize + 1];
            items[*cursor] = item;
            *cursor += 1;
        }
        Self { items, starts }
    }

    /// All items, by ascending key.
    pub(crate) fn items(&self) -> &[T] {
        &self.items
    }

    /// The number of items with a lesser key.
    pub(crate) fn start(&self, key: u32) -> usize {
        self.starts[key as usize]
    }

    pub(crate) fn get(&self, key: u32) -> &[T] {
        &self.items[self.start(key)..self.start(key + 1)]
    }
}
