//! The serde form of release 0.1. Its file is never edited or written again.
#![cfg(feature = "serde")]

use planum_flips::{FlipPath, Step};

#[test]
fn a_stored_path_comes_back() {
    let stored = include_str!("../fixtures/version-1/flip-path.json");
    let path: FlipPath = serde_json::from_str(stored).unwrap();
    let steps = [
        Step::Flip { removed: [1, 3], added: [0, 2] },
        Step::Delete { edge: [2, 3], apex: 0 },
        Step::Insert { edge: [2, 3], apex: 0 },
    ];
    assert_eq!(path.steps(), steps);
}
