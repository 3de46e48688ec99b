//! A sorted slice as a map from a key to its items.

/// The items with one key, among items that are sorted by it.
pub(super) fn run_of<T, K: Ord>(items: &[T], wanted: K, key: impl Fn(&T) -> K) -> &[T] {
    let rest = &items[items.partition_point(|item| key(item) < wanted)..];
    &rest[..rest.iter().take_while(|item| key(item) == wanted).count()]
}
