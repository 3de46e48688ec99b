//! With no header, the first column may be x, or may only number the rows, the points of a survey
//! or the rings.

use super::layout::Layout;
use super::rows::{Row, Rows};
use crate::read::DecimalMark;
use crate::read::columns::{self, NO_NAMES, Record};
use crate::read::error::ReadError;
use crate::read::number::{is_number, number};
use std::collections::HashSet;

/// How many rows are looked at.
const SURVEYED_ROWS: usize = 10_000;

/// What the first three columns show, where the first holds only whole numbers from 0.
#[derive(Default)]
struct Survey {
    rows: usize,
    /// How often the first column rises by one, rises by more, and falls.
    steps: usize,
    leaps: usize,
    falls: usize,
    /// Whether the second and the third column have fractions.
    has_fractions: [bool; 2],
    /// Whether the second column both rises and falls while the first stays, as around a ring.
    turns_back: bool,
    /// The values of the first and of the second column, as bits.
    values: [HashSet<u64>; 2],
}

impl Survey {
    fn of(text: &str, layout: &Layout<'_>, mark: DecimalMark) -> Option<Self> {
        let mut rows = Rows::new(text, layout.body, layout.delimiter);
        let mut row = Row::default();
        let mut survey = Self::default();
        let mut previous: Option<(u64, f64)> = None;
        let mut direction = None;
        while survey.rows < SURVEYED_ROWS && rows.read(&mut row).unwrap_or(false) {
            let first = row.cell(layout.places[0]);
            if first.is_empty() {
                continue;
            }
            let id: u64 = first.parse().ok()?;
            let values = [1, 2].map(|value| number(row.cell(layout.places[value]), mark));
            let values = values.map(|value| value.unwrap_or(f64::NAN));
            for (has_fraction, value) in survey.has_fractions.iter_mut().zip(values) {
                *has_fraction |= value.fract().abs() > 0.0;
            }
            match previous {
                Some((last, second)) if last == id => {
                    let now = values[0].partial_cmp(&second).filter(|order| order.is_ne());
                    survey.turns_back |= now.is_some() && direction.is_some() && now != direction;
                    direction = now.or(direction);
                }
                Some((last, _)) => {
                    direction = None;
                    match id.checked_sub(last) {
                        None => survey.falls += 1,
                        Some(1) => survey.steps += 1,
                        Some(_) => survey.leaps += 1,
                    }
                }
                None => {}
            }
            survey.values[0].insert(id);
            survey.values[1].insert(values[0].to_bits());
            previous = Some((id, values[0]));
            survey.rows += 1;
        }
        Some(survey)
    }

    /// Whether the first two columns could pair each of a few values with each of a few others.
    fn is_grid(&self) -> bool {
        let [columns, rows] = self.values.each_ref().map(HashSet::len);
        columns > 1 && rows > 1 && columns * rows == self.rows
    }
}

/// Whether the rows are those of a survey: a point number, three numbers and a code. Point numbers
/// may be in any order, and a few may be like `102.1`, but none is used twice.
fn is_coded_survey(text: &str, layout: &Layout<'_>) -> bool {
    const CODE: usize = 4;
    let mut rows = Rows::new(text, layout.body, layout.delimiter);
    let mut row = Row::default();
    let mut numbers = Vec::new();
    let mut has_code = false;
    while numbers.len() < SURVEYED_ROWS && rows.read(&mut row).unwrap_or(false) {
        if row.cells.len() >= CODE && row.cells[..CODE].iter().copied().all(is_number) {
            numbers.push(row.cell(0));
            has_code |= !row.cell(CODE).is_empty() && !is_number(row.cell(CODE));
        }
    }
    let whole_count = numbers.iter().filter(|number| number.parse::<u64>().is_ok()).count();
    let distinct_count = numbers.iter().collect::<HashSet<_>>().len();
    has_code && 2 * whole_count > numbers.len() && distinct_count == numbers.len()
}

/// Refuses a first column that may not be x. The extension `.xyz` settles that for a table of three
/// numbers a row.
pub(super) fn check<R: Record>(
    text: &str,
    layout: &Layout<'_>,
    mark: DecimalMark,
    is_xyz: bool,
) -> Result<(), ReadError> {
    let has_fourth = layout.model.number_count() > 3;
    if !layout.takes_first || (is_xyz && !has_fourth) {
        return Ok(());
    }
    let refuse = |doubt: &str| {
        let cause = format!("the first column {doubt}, and no header says whether it is x");
        Err(columns::undecided::<R>(&cause, NO_NAMES).at(text, layout.model.start))
    };
    let is_point = R::WIDTH == 2;
    if is_point && has_fourth && is_coded_survey(text, layout) {
        return refuse("may number the points");
    }
    let Some(survey) = Survey::of(text, layout, mark) else { return Ok(()) };
    let rises = survey.steps + survey.leaps;
    let always_rises = survey.rows >= 3 && rises + 1 == survey.rows;
    let is_like_ring_numbers =
        survey.turns_back && survey.falls == 0 && 3 * (rises + 1) <= survey.rows;
    if is_point && survey.has_fractions == [true; 2] && !survey.is_grid() {
        refuse("may number the points")
    } else if is_xyz {
        Ok(())
    } else if always_rises && survey.leaps == 0 {
        refuse("counts the rows")
    } else if is_point && always_rises && has_fourth {
        refuse("may number the points")
    } else if is_point && is_like_ring_numbers {
        refuse("may number rings")
    } else {
        Ok(())
    }
}
