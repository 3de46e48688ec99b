//! Isolating real roots with Sturm sequences.

use super::root::{Bracket, between};
use super::{Polynomial, Root};
use planum_predicates::number::Dyadic;
use std::cmp::Ordering;
use std::sync::Arc;

/// The signs of a polynomial over an interval that includes the one from `from` to `to`: the first
/// sign, then each root at which it changes with the new one. `None` stands for infinity.
pub(crate) fn sign_changes(
    polynomial: &Polynomial,
    from: Option<&Root>,
    to: Option<&Root>,
) -> (Ordering, Vec<(Root, Ordering)>) {
    let bound = polynomial.root_bound();
    let low = from.map_or(-&bound, |root| root.bracket().low.clone());
    let high = to.map_or(bound, |root| root.bracket().high.clone());
    let first = polynomial.sign_after(&low);
    let mut changes: Vec<(Root, Ordering)> = Vec::new();
    if polynomial.is_constant() || (&low - &high).sign().is_ge() {
        return (first, changes);
    }
    for bracket in isolate(polynomial, low, high) {
        let sign = polynomial.sign_after(&bracket.high);
        if sign != changes.last().map_or(first, |change| change.1) {
            changes.push((Root::new(bracket), sign));
        }
    }
    (first, changes)
}

/// One bracket for each distinct root in (low, high], ascending.
fn isolate(polynomial: &Polynomial, low: Dyadic, high: Dyadic) -> Vec<Bracket> {
    let sturm = |of: Polynomial| {
        let derivative = of.derivative();
        of.remainder_sequence(derivative)
    };
    let mut sequence = sturm(polynomial.clone());
    if let Some(repeated) = sequence.last().filter(|last| !last.is_constant()) {
        sequence = sturm(polynomial.pseudo_division(repeated).0);
    }
    // The count of sign changes along the sequence drops by one at each root.
    let counted = |x: Dyadic| {
        let signs = sequence.iter().map(|term| term.sign_at(&x)).filter(|sign| sign.is_ne());
        let signs: Vec<Ordering> = signs.collect();
        (x, signs.windows(2).filter(|pair| pair[0] != pair[1]).count())
    };
    let square_free = Arc::new(sequence[0].clone());
    let (mut start, mut ends, mut brackets) = (counted(low), vec![counted(high)], Vec::new());
    while let Some(end) = ends.pop() {
        if start.1 > end.1 + 1 {
            let middle = counted(between(&start.0, &end.0));
            ends.extend([end, middle]);
            continue;
        }
        if start.1 > end.1 {
            brackets.push(Bracket::new(square_free.clone(), start.0, end.0.clone()));
        }
        start = end;
    }
    brackets
}
