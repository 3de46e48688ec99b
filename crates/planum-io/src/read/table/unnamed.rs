//! Columns that no known name points to. They are taken only when nothing speaks against it.

use super::layout::Layout;
use super::rows::{Row, Rows};
use crate::read::columns::{self, NO_NAMES, Places, Record};
use crate::read::error::{ReadError, quote};
use crate::read::number::{is_number, number};
use crate::read::{DecimalMark, wkt};

/// How many rows are asked whether the first column only numbers them.
const SURVEYED_ROWS: usize = 10_000;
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
        let example = quote(example.unwrap_or(""));
        let cause = format!(
            "column {} holds positions such as {example}, so the columns of numbers may be \
             something else; x and y need a column each",
            place + 1
        );
        return Err(columns::undecided::<R>(&cause, names));
    }
    let numeric = with(is_number);
    let filled = with(|cell| !cell.is_empty());
    let places: Places = std::array::from_fn(|value| numeric.get(value).copied().unwrap_or(0));
    let is_exact = numeric.len() == R::WIDTH;
    if let Some(header) = header {
        let holds_more = filled.len() > R::WIDTH;
        let fits = |value| columns::may_hold::<R>(header.cell(places[value]), value, holds_more);
        let has_geometry = names.iter().copied().any(columns::is_geometry);
        if is_exact && (0..R::WIDTH).all(fits) && !has_geometry {
            return Ok(Choice { places, takes_first: false });
        }
        return Err(columns::unnamed::<R>(names, chosen));
    }
    let come_first = numeric.get(..R::WIDTH).is_some_and(|first| filled.starts_with(first));
    let stand_together = filled.windows(R::WIDTH).any(|stretch| stretch == numeric);
    if come_first || stand_together {
        return Ok(Choice { places, takes_first: !is_exact });
    }
    Err(columns::undecided::<R>("no header says which columns are the coordinates", &data[0].cells))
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

/// What the first three columns show, where the first holds only whole numbers.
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
            previous = Some((id, values[0]));
            survey.rows += 1;
        }
        Some(survey)
    }
}

/// Refuses to take for x a first column that may only number the rows, the points of a survey or
/// the rings. The extension `.xyz` settles that for a table of three numbers a row.
pub(super) fn check_first_column<R: Record>(
    text: &str,
    layout: &Layout<'_>,
    mark: DecimalMark,
    is_xyz: bool,
) -> Result<(), ReadError> {
    let has_fourth = layout.model.number_count() > 3;
    if !layout.takes_first || (is_xyz && !has_fourth) {
        return Ok(());
    }
    let Some(survey) = Survey::of(text, layout, mark) else { return Ok(()) };
    let rises = survey.steps + survey.leaps;
    let always_rises = survey.rows >= 3 && rises + 1 == survey.rows;
    let is_point = R::WIDTH == 2;
    let doubt = if is_point && survey.has_fractions == [true; 2] {
        "may number the points"
    } else if is_xyz {
        return Ok(());
    } else if always_rises && survey.leaps == 0 {
        "counts the rows"
    } else if is_point && always_rises && has_fourth {
        "may number the points"
    } else if is_point && survey.turns_back && survey.falls == 0 && 3 * (rises + 1) <= survey.rows {
        "may number rings"
    } else {
        return Ok(());
    };
    let cause = format!("the first column {doubt}, and no header says whether it is x");
    Err(columns::undecided::<R>(&cause, NO_NAMES).at(text, layout.model.start))
}
