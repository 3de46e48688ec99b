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

/// A value of x, and how often the sign changes along a Sturm sequence there. By Sturm's theorem
/// that count drops by one at each root.
struct Probe {
    x: Dyadic,
    variations: usize,
}

/// One bracket for each distinct root in (low, high], ascending.
fn isolate(polynomial: &Polynomial, low: Dyadic, high: Dyadic) -> Vec<Bracket> {
    let sturm = |of: Polynomial| {
        let derivative = of.derivative();
        of.remainder_sequence(derivative)
    };
    let mut sequence = sturm(polynomial.clone());
    // The last term is the common divisor with the derivative, which has the repeated roots.
    if let Some(repeated) = sequence.last().filter(|last| !last.is_constant()) {
        let (quotient, _) = polynomial.pseudo_division(repeated);
        sequence = sturm(quotient);
    }
    let probe = |x: Dyadic| {
        let signs = sequence.iter().map(|term| term.sign_at(&x)).filter(|sign| sign.is_ne());
        let signs: Vec<Ordering> = signs.collect();
        Probe { x, variations: signs.windows(2).filter(|pair| pair[0] != pair[1]).count() }
    };
    let square_free = Arc::new(sequence[0].clone());
    let mut start = probe(low);
    // The ends of the intervals that are still to be looked at, the nearest last.
    let mut ends = vec![probe(high)];
    let mut brackets = Vec::new();
    while let Some(end) = ends.pop() {
        let roots = start.variations.saturating_sub(end.variations);
        if roots > 1 {
            let middle = probe(between(&start.x, &end.x));
            ends.extend([end, middle]);
            continue;
        }
        if roots == 1 {
            brackets.push(Bracket::new(square_free.clone(), start.x, end.x.clone()));
        }
        start = end;
    }
    brackets
}
