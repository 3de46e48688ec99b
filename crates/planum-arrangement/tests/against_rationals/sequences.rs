use planum_arrangement::{SequenceError, davenport_schinzel_order, longest_davenport_schinzel};
use planum_testkit::strategies::config;
use proptest::prelude::*;

proptest! {
    #![proptest_config(config(500))]

    #[test]
    fn the_order_is_one_less_than_the_longest_alternation(mut sequence in prop::collection::vec(0..6u8, 0..16)) {
        if let Some(repeat) = (1..sequence.len()).find(|&i| sequence[i] == sequence[i - 1]) {
            prop_assert_eq!(davenport_schinzel_order(&sequence), Err(SequenceError::Repeat(repeat)));
        }
        sequence.dedup();
        let alternation = |pair: u8| {
            let mut kept: Vec<&u8> = sequence.iter().filter(|s| [pair / 6, pair % 6].contains(s)).collect();
            kept.dedup();
            kept.len()
        };
        let longest = (0..36).map(alternation).max().unwrap();
        prop_assert_eq!(davenport_schinzel_order(&sequence), Ok(longest.saturating_sub(1)));
    }
}

fn longest_by_search(start: &[u32], symbols: u32, order: usize) -> usize {
    let longer = (0..symbols).map(|symbol| [start, &[symbol]].concat());
    let allowed =
        longer.filter(|longer| davenport_schinzel_order(longer).is_ok_and(|own| own <= order));
    allowed.map(|longer| longest_by_search(&longer, symbols, order)).max().unwrap_or(start.len())
}

#[test]
fn no_sequence_is_longer() {
    for (symbols, order) in (0..5).flat_map(|symbols| [(symbols, 1), (symbols, 2)]) {
        let longest: Vec<u32> = longest_davenport_schinzel(symbols, order).unwrap().collect();
        assert!(davenport_schinzel_order(&longest).unwrap() <= order);
        assert_eq!(longest.len(), longest_by_search(&[], symbols, order));
    }
    assert_eq!(longest_davenport_schinzel(3, 3).err(), Some(SequenceError::UnsupportedOrder(3)));
}
