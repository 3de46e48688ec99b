//! The cycle packing bound.
//!
//! Two paths to the centre are together no shorter than the distance of their inputs. Give each
//! input a successor, so that they form cycles. Adding up along those counts each path twice, so
//! half the heaviest such assignment bounds the total.

use super::Allowance;
use crate::FlipsError;

/// The greatest sum of `weight(i, successor of i)` over all permutations, by the Hungarian method
/// in O(count³).
pub(super) fn heaviest_assignment(
    count: usize,
    weight: impl Fn(usize, usize) -> i64,
    allowance: &mut Allowance<'_>,
) -> Result<i64, FlipsError> {
    // A row's price and a column's price always cover their weight, and exactly if they are matched.
    let mut row_prices = vec![0; count];
    let mut column_prices = vec![0; count];
    let mut row_of: Vec<Option<usize>> = vec![None; count];
    for new_row in 0..count {
        // Dijkstra's method over the columns, by how much the prices exceed the weights.
        let mut excess = vec![i64::MAX; count];
        let mut previous: Vec<Option<usize>> = vec![None; count];
        let mut is_reached = vec![false; count];
        let mut last = None;
        while let Some(row) = last.map_or(Some(new_row), |column: usize| row_of[column]) {
            allowance.spend(2 * count)?;
            let mut least = i64::MAX;
            let from = last;
            for column in (0..count).filter(|&column| !is_reached[column]) {
                let own = row_prices[row] + column_prices[column] - weight(row, column);
                if own < excess[column] {
                    excess[column] = own;
                    previous[column] = from;
                }
                if excess[column] < least {
                    least = excess[column];
                    last = Some(column);
                }
            }
            row_prices[new_row] -= least;
            for column in 0..count {
                match row_of[column].filter(|_| is_reached[column]) {
                    Some(row) => {
                        row_prices[row] -= least;
                        column_prices[column] += least;
                    }
                    None => excess[column] -= least,
                }
                is_reached[column] |= last == Some(column);
            }
        }
        // The last column is free. Each on the way to it takes the row of the one before.
        while let Some(column) = last {
            last = previous[column];
            row_of[column] = last.map_or(Some(new_row), |before| row_of[before]);
        }
    }
    Ok(row_prices.iter().chain(&column_prices).sum())
}
