//! Columns that no known name points to. They are taken only when nothing speaks against it.

use super::rows::Row;
use super::sample::Sample;
use crate::read::columns::{self, NO_NAMES, Places, Record};
use crate::read::error::{ReadError, quote};
use crate::read::number::is_number;
use crate::read::wkt;

/// The hexadecimal digits of the shortest point in well-known binary.
const WKB_POINT: usize = 42;

pub(super) struct Choice {
    pub(super) places: Places,
    pub(super) takes_first: bool,
}

/// The only columns of numbers, or without a header the first ones.
pub(super) fn choose<R: Record>(
    header: Option<&Row<'_>>,
    data: &[Row<'_>],
    chosen: &[String],
) -> Result<Choice, ReadError> {
    let names = header.map_or(NO_NAMES, |row| &row.cells);
    if !chosen.is_empty() {
        return Err(columns::unnamed::<R>(names, chosen));
    }
    let with = |test: fn(&str) -> bool| -> Vec<usize> {
        (0..data[0].width).filter(|&place| data.iter().any(|row| test(row.cell(place)))).collect()
    };
    if let Some(&place) = with(is_position).first() {
        let example = data.iter().map(|row| row.cell(place)).find(|cell| is_position(cell));
        return Err(holds_positions::<R>(place, example.unwrap_or(""), names));
    }
    let numeric = with(is_number);
    let filled = with(|cell| !cell.is_empty());
    let places: Places = std::array::from_fn(|value| numeric.get(value).copied().unwrap_or(0));
    let is_exact = numeric.len() == R::WIDTH;
    if let Some(header) = header {
        let holds_more = filled.len() > R::WIDTH;
        let fits = |value| columns::may_hold::<R>(header.cell(places[value]), value, holds_more);
        let has_geometry = names.iter().copied().any(columns::is_geometry);
        let names_point = |[x, y, ..]: Places| {
            R::WIDTH == 2 && columns::are_x_and_y(header.cell(x), header.cell(y))
        };
        let swapped = [places[1], places[0], 0, 0];
        let named = [places, swapped].into_iter().find(|&order| names_point(order));
        let accepted = named.or_else(|| (0..R::WIDTH).all(fits).then_some(places));
        return match accepted.filter(|_| is_exact && !has_geometry) {
            Some(places) => Ok(Choice { places, takes_first: false }),
            None => Err(columns::unnamed::<R>(names, chosen)),
        };
    }
    let come_first = numeric.get(..R::WIDTH).is_some_and(|first| filled.starts_with(first));
    let stand_together = filled.windows(R::WIDTH).any(|stretch| stretch == numeric);
    if come_first || stand_together {
        return Ok(Choice { places, takes_first: !is_exact });
    }
    Err(columns::undecided::<R>("no header says which columns are the coordinates", &data[0].cells))
}

fn holds_positions<R: Record>(place: usize, example: &str, names: &[&str]) -> ReadError {
    let cause = format!(
        "column {} holds positions such as {}, and x and y need a column each",
        place + 1,
        quote(example)
    );
    columns::undecided::<R>(&cause, names)
}

/// The refusal of a table that has a header and a column of pairs, such as `50.1 8.6`, by one
/// delimiter. Another delimiter may cut those into numbers, but not say which is the latitude.
pub(super) fn column_of_pairs<R: Record>(samples: &[Sample<'_>]) -> Option<ReadError> {
    let mut unnamed = samples.iter().filter(|sample| sample.header.is_none());
    unnamed.find_map(|sample| {
        let (header, data) = sample.rows.split_first()?;
        let is_header = header.number_count() == 0 && header.cells.len() > 1;
        let holds_pairs = |&place: &usize| {
            let is_like_header = |row: &Row<'_>| row.width == header.width;
            !is_pair(header.cell(place))
                && data.iter().all(|row| is_like_header(row) && is_pair(row.cell(place)))
        };
        let place = (0..header.width).find(holds_pairs).filter(|_| is_header)?;
        let refusal = holds_positions::<R>(place, data.first()?.cell(place), &header.cells);
        Some(refusal.at(sample.text, header.start))
    })
}

/// Whether a cell gives a place in a form other than one number: `50.1, 8.6`, `50°06′N`, `8.6 E`,
/// WKT, well-known binary or GeoJSON.
pub(super) fn is_position(cell: &str) -> bool {
    let is_binary = cell.len() >= WKB_POINT
        && (cell.starts_with("00") || cell.starts_with("01"))
        && cell.bytes().all(|byte| byte.is_ascii_hexdigit());
    let is_json = cell.starts_with('{') && (cell.contains("coordinates") || cell.contains("lat"));
    is_binary || is_json || wkt::begins_geometry(cell) || is_pair(cell) || is_angle(cell)
}

fn is_pair(cell: &str) -> bool {
    let inside = cell.trim_start_matches("geo:").trim_matches(['(', ')', '[', ']', '{', '}']);
    let is_list = |separators: &[char]| {
        let parts = inside.split(separators).map(|part| part.trim_matches([' ', ',']));
        let parts: Vec<&str> = parts.filter(|part| !part.is_empty()).take(4).collect();
        matches!(parts.len(), 2 | 3) && parts.iter().all(|part| is_number(part) || is_angle(part))
    };
    !is_number(cell) && (is_list(&[',']) || is_list(&[' ', ';', '|']))
}

fn is_angle(cell: &str) -> bool {
    let has_minutes = cell.contains(['°', 'º']) && cell.contains(['\'', '′', '’']);
    let bare = cell.trim_matches(['N', 'S', 'E', 'W']);
    let has_hemisphere =
        bare.len() + 1 == cell.len() && bare.contains('.') && is_number(bare.trim());
    has_minutes || has_hemisphere
}
