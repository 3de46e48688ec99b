use super::merge::{Chain, Curve};
use super::{check_curve, collect_curves};
use crate::algebra::{Polynomial, sign_changes};
use crate::{EnvelopeError, Root};
use std::rc::Rc;

/// The lowest or the highest of a set of polynomials at every x, or a timeline of moving points.
///
/// Piece `i` has label `i` and runs from breakpoint `i − 1` to breakpoint `i`; the first and the
/// last are unbounded. Every piece has positive width, however little, so a polynomial that only
/// touches the envelope is not part of it. Of equal polynomials the first is. For degree d, the
/// labels have Davenport-Schinzel order at most d.
///
/// ```
/// use planum_arrangement::PolynomialEnvelope;
///
/// // (x − 1)² touches the x-axis. A little lower, it dips below for less than a float's width.
/// let touching = PolynomialEnvelope::lower([[0.0, 0.0, 0.0], [1.0, -2.0, 1.0]])?;
/// assert_eq!(touching.labels(), [0]);
/// let dipping = PolynomialEnvelope::lower([[1e-300, 0.0, 0.0], [1.0, -2.0, 1.0]])?;
/// assert_eq!(dipping.labels(), [0, 1, 0]);
/// assert!(dipping.breakpoints()[0] < 1.0 && dipping.breakpoints()[1] > 1.0);
/// # Ok::<(), planum_arrangement::EnvelopeError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PolynomialEnvelope<Label = u32> {
    labels: Vec<Label>,
    breakpoints: Vec<Root>,
}

impl PolynomialEnvelope {
    /// The lower envelope of polynomials given by their coefficients, the constant term first.
    ///
    /// It isolates the roots of O(λ(n) log n) differences, where λ(n), the greatest length of a
    /// Davenport-Schinzel sequence of that order, is nearly linear.
    ///
    /// # Errors
    /// [`EnvelopeError::NotFinite`] for the first polynomial with NaN or infinity, or too many.
    pub fn lower(
        polynomials: impl IntoIterator<Item: AsRef<[f64]>>,
    ) -> Result<Self, EnvelopeError> {
        Ok(Self::lowest((0..).zip(exact(polynomials)?)))
    }

    /// The upper envelope; see [`lower`](Self::lower).
    ///
    /// # Errors
    /// As for [`lower`](Self::lower).
    pub fn upper(
        polynomials: impl IntoIterator<Item: AsRef<[f64]>>,
    ) -> Result<Self, EnvelopeError> {
        Ok(Self::lowest((0..).zip(exact(polynomials)?.iter().map(Polynomial::negated))))
    }
}

fn exact(
    polynomials: impl IntoIterator<Item: AsRef<[f64]>>,
) -> Result<Vec<Polynomial>, EnvelopeError> {
    let convert = |(index, given): (usize, &[f64])| {
        check_curve(index, given).map(|()| Polynomial::from_floats(given))
    };
    collect_curves(polynomials)?.iter().map(AsRef::as_ref).enumerate().map(convert).collect()
}

impl<Label: Copy> PolynomialEnvelope<Label> {
    pub(super) fn lowest(curves: impl Iterator<Item = (Label, Polynomial)>) -> Self {
        let chain = Chain::lowest(curves.map(|curve| Chain::whole(Some(Rc::new(curve)))));
        let labels = chain.curves.iter().flatten().map(|curve| curve.0).collect();
        Self { labels, breakpoints: chain.breaks }
    }

    /// The label of each piece, from left to right. Empty only when there was nothing to compare.
    pub fn labels(&self) -> &[Label] {
        &self.labels
    }

    /// Where each piece hands over to the next, strictly ascending.
    pub fn breakpoints(&self) -> &[Root] {
        &self.breakpoints
    }

    /// The label at `x`; at a breakpoint, the one that starts there. `None` when there are no
    /// labels or `x` is not finite. O(log n).
    pub fn label_at(&self, x: f64) -> Option<Label> {
        let piece = self.breakpoints.partition_point(|breakpoint| *breakpoint <= x);
        self.labels.get(piece).copied().filter(|_| x.is_finite())
    }
}

impl<Label> Curve for Rc<(Label, Polynomial)> {
    type Abscissa = Root;

    fn is(&self, other: &Self) -> bool {
        Rc::ptr_eq(self, other)
    }

    fn undercut_by(
        &self,
        other: &Self,
        from: Option<&Root>,
        to: Option<&Root>,
    ) -> (bool, impl IntoIterator<Item = (Root, bool)>) {
        let (first, changes) = sign_changes(&self.1.minus(&other.1), from, to);
        (first.is_gt(), changes.into_iter().map(|(root, sign)| (root, sign.is_gt())))
    }
}
