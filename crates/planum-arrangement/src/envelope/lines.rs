use super::{Side, collect_curves};
use crate::line::Crossing;
use crate::slope_order::{Labelled, sorted_lines};
use crate::{EnvelopeError, ExactPoint, Line};

/// The lowest or the highest of a set of lines at every x.
///
/// A line that only touches the envelope in a point is not part of it, and of equal lines the first
/// is. No label occurs twice: the sequence has Davenport-Schinzel order at most 1.
///
/// ```
/// use planum_arrangement::{Line, LineEnvelope};
///
/// let lines = [Line::new(2.0, 0.0)?, Line::new(0.0, -1.0)?, Line::new(-1.0, 1.0)?];
/// let ceiling = LineEnvelope::upper(lines)?;
/// assert_eq!(ceiling.labels(), [2, 0]);
/// assert_eq!(ceiling.vertices().next().unwrap().x().to_string(), "1/3");
/// assert_eq!(ceiling.label_at(0.0), Some(2));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct LineEnvelope {
    /// By ascending slope; for a lower envelope, mirrored.
    ceiling: Vec<Labelled>,
    labels: Vec<u32>,
    side: Side,
}

impl LineEnvelope {
    /// The lower envelope, in O(n log n).
    ///
    /// # Errors
    /// [`EnvelopeError::VerticalLine`] for the first vertical line, or too many lines.
    pub fn lower(lines: impl IntoIterator<Item: Into<Line>>) -> Result<Self, EnvelopeError> {
        Self::new(collect_curves(lines.into_iter().map(Into::into))?, Side::Lower)
    }

    /// The upper envelope, in O(n log n).
    ///
    /// # Errors
    /// As for [`lower`](Self::lower).
    pub fn upper(lines: impl IntoIterator<Item: Into<Line>>) -> Result<Self, EnvelopeError> {
        Self::new(collect_curves(lines.into_iter().map(Into::into))?, Side::Upper)
    }

    fn new(mut lines: Vec<Line>, side: Side) -> Result<Self, EnvelopeError> {
        for (index, line) in lines.iter_mut().enumerate() {
            if line.is_vertical() {
                return Err(EnvelopeError::VerticalLine(index));
            }
            if side == Side::Lower {
                *line = line.mirrored();
            }
        }
        let mut ceiling = sorted_lines(&lines);
        drop(lines);
        ceiling.dedup_by(|lower, upper| lower.line.cmp_slope(&upper.line).is_eq());
        let length = keep_highest(&mut ceiling);
        ceiling.truncate(length);
        ceiling.shrink_to_fit();
        Ok(Self { labels: ceiling.iter().map(|item| item.label).collect(), ceiling, side })
    }

    /// The input indices of its lines, from left to right. Empty only for no lines.
    pub fn labels(&self) -> &[u32] {
        &self.labels
    }

    /// The points where each line hands over to the next. O(1) each.
    pub fn vertices(&self) -> impl ExactSizeIterator<Item = ExactPoint> + Clone {
        self.ceiling.windows(2).map(|pair| match (self.side, pair[0].line, pair[1].line) {
            (Side::Upper, a, b) => Crossing { flatter: &a, steeper: &b }.point(),
            (Side::Lower, a, b) => {
                Crossing { flatter: &b.mirrored(), steeper: &a.mirrored() }.point()
            }
        })
    }

    /// The line that forms the envelope at `x`; at a vertex, the one that starts there. `None` when
    /// there are no lines or `x` is not finite. O(log n).
    pub fn label_at(&self, x: f64) -> Option<u32> {
        let (mut low, mut high) = (0, self.labels.len().checked_sub(1).filter(|_| x.is_finite())?);
        while low < high {
            let middle = low.midpoint(high);
            let [flatter, steeper] = [middle, middle + 1].map(|i| &self.ceiling[i].line);
            let passed = Crossing { flatter, steeper }.cmp_coordinate(0, x).is_le();
            (low, high) = if passed { (middle + 1, high) } else { (low, middle) };
        }
        Some(self.labels[low])
    }
}

/// Moves the upper envelope of lines of ascending slope to the front, and returns its length.
///
/// The envelopes of the two halves cross once, so merging drops an end of each.
fn keep_highest(lines: &mut [Labelled]) -> usize {
    if lines.len() < 3 {
        return lines.len();
    }
    let mut start = lines.len() / 2;
    let mut kept = keep_highest(&mut lines[..start]);
    let end = start + keep_highest(&mut lines[start..]);
    let is_hidden = |a: usize, b: usize, c: usize| {
        lines[b].line.side_of_crossing(&lines[a].line, &lines[c].line).is_ge()
    };
    loop {
        if kept > 1 && is_hidden(kept - 2, kept - 1, start) {
            kept -= 1;
        } else if start + 1 < end && is_hidden(kept - 1, start, start + 1) {
            start += 1;
        } else {
            break;
        }
    }
    if kept < start {
        lines.copy_within(start..end, kept);
    }
    kept + end - start
}
