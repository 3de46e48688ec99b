//! What one row stands for, and which columns hold it.

mod names;

pub(super) use names::{Grouping, are_x_and_y, grouping, height_columns, is_geometry, is_unit};

use super::error::{ReadError, ReadErrorKind, geometry, quote};
use names::{Convention, Name};
use planum_dcel::{Point, Rect};

/// The place of each value of a record among the columns. Only the first `WIDTH` count, and after
/// them the place of the height, if one was chosen.
pub(super) type Places = [usize; 4];

/// A value made of a few numbers in a row.
pub(crate) trait Record: Copy + Send + Sync {
    const WIDTH: usize;
    const CONVENTIONS: &[Convention];
    /// The conventions that are tried when none of the others fits.
    const FALLBACKS: &[Convention];
    const HAS_HEIGHT: bool;
    /// Whether the caller can learn which rows were skipped.
    const MAY_BE_SKIPPED: bool;
    /// How the binary's user chooses the columns.
    const FLAG: &str;

    fn new(values: [f64; 4]) -> Result<Self, ReadError>;
}

impl Record for Point {
    const WIDTH: usize = 2;
    const CONVENTIONS: &[Convention] = names::POINTS;
    const FALLBACKS: &[Convention] = names::POINTS_OTHERWISE;
    const HAS_HEIGHT: bool = true;
    const MAY_BE_SKIPPED: bool = true;
    const FLAG: &str = "--columns X,Y";

    #[inline]
    fn new([x, y, ..]: [f64; 4]) -> Result<Self, ReadError> {
        Ok(Self { x, y })
    }
}

impl Record for Rect {
    const WIDTH: usize = 4;
    const CONVENTIONS: &[Convention] = names::RECTANGLES;
    const FALLBACKS: &[Convention] = &[];
    const HAS_HEIGHT: bool = false;
    const MAY_BE_SKIPPED: bool = false;
    const FLAG: &str = "--rectangle-columns X0,Y0,X1,Y1";

    fn new(values: [f64; 4]) -> Result<Self, ReadError> {
        let rect = Self::from(values);
        let reversed = || {
            geometry(format!("the rectangle {values:?} is reversed; expected x0 ≤ x1 and y0 ≤ y1"))
        };
        rect.is_valid().then_some(rect).ok_or_else(reversed)
    }
}

/// Refuses a choice of columns that cannot give a record.
pub(super) fn check_choice<R: Record>(chosen: &[String]) -> Result<(), ReadError> {
    let count = chosen.len();
    let cause = if count != 0 && count != R::WIDTH && chosen_height::<R>(chosen).is_none() {
        let others =
            if R::HAS_HEIGHT { " (or 3 with the height, or 1 that holds WKT)" } else { "" };
        format!("{} columns are needed{others}, not {count}", R::WIDTH)
    } else if chosen.iter().any(|column| column.parse() == Ok(0usize)) {
        "columns are counted from 1".to_owned()
    } else {
        return Ok(());
    };
    Err(ReadErrorKind::Ambiguous.because(cause))
}

/// Which of the chosen columns is the height.
pub(super) fn chosen_height<R: Record>(chosen: &[String]) -> Option<usize> {
    (R::HAS_HEIGHT && chosen.len() == R::WIDTH + 1).then_some(R::WIDTH)
}

/// The place of the height: the chosen one, or else the one column that is named so.
pub(super) fn height_place<R: Record>(
    header: &[impl AsRef<str>],
    chosen: &[String],
    places: Places,
) -> Option<usize> {
    if let Some(value) = chosen_height::<R>(chosen) {
        return Some(places[value]);
    }
    match height_columns(header)[..] {
        [only] if R::HAS_HEIGHT && !places[..R::WIDTH].contains(&only) => Some(only),
        _ => None,
    }
}

/// The places of the chosen columns, if all are given by position.
pub(super) fn positions(chosen: &[String]) -> Option<Places> {
    let mut places = [0; 4];
    for (place, column) in places.iter_mut().zip(chosen) {
        *place = position(column)?;
    }
    (!chosen.is_empty()).then_some(places)
}

fn position(column: &str) -> Option<usize> {
    column.parse::<usize>().ok()?.checked_sub(1)
}

/// What a column with no name is called.
pub(super) fn name_by_position(place: usize) -> String {
    format!("column {}", place + 1)
}

/// The places that a user's choice of one column may mean.
pub(super) fn matching(header: &[impl AsRef<str>], choice: &str) -> Vec<usize> {
    if let Some(place) = position(choice) {
        return vec![place];
    }
    let lower = choice.to_lowercase();
    (0..header.len()).filter(|&i| header[i].as_ref().to_lowercase() == lower).collect()
}

/// For each value of a record the columns that could hold it; none of the lists is empty.
type Offer = Vec<Vec<usize>>;

/// The places that a header gives, `None` if it lacks a name, or an error if it offers a choice.
pub(super) fn find<R: Record>(
    header: &[impl AsRef<str>],
    chosen: &[String],
) -> Option<Result<Places, ReadError>> {
    let offers = if chosen.is_empty() {
        offers_by_convention::<R>(header)?
    } else {
        let offer: Offer = chosen.iter().map(|choice| matching(header, choice)).collect();
        vec![Some(offer).filter(|offer| offer.iter().all(|columns| !columns.is_empty()))?]
    };
    let mut all = offers.concat().concat();
    if all.len() > R::WIDTH.max(chosen.len()) {
        all.sort_unstable();
        all.dedup();
        let names: Vec<&str> = all.iter().filter_map(|&i| Some(header.get(i)?.as_ref())).collect();
        return Some(Err(undecided::<R>("several columns could be the coordinates", &names)));
    }
    Some(Ok(std::array::from_fn(|value| all[value % all.len()])))
}

/// The offers of the strictest test that any convention passes.
fn offers_by_convention<R: Record>(header: &[impl AsRef<str>]) -> Option<Vec<Offer>> {
    let names: Vec<Name> = header.iter().map(|cell| Name::new(cell.as_ref())).collect();
    let offers = |conventions: &[Convention], fits: fn(&Name, &str) -> bool| {
        let columns =
            |aliases: &&str| (0..names.len()).filter(|&i| fits(&names[i], aliases)).collect();
        let mut offers: Vec<Offer> =
            conventions.iter().map(|axes| axes.iter().map(columns).collect()).collect();
        // One cell that names two values is a title.
        offers.retain(|offer| offer.iter().all(|c| !c.is_empty()) && offer[0] != offer[1]);
        Some(offers).filter(|offers| !offers.is_empty())
    };
    offers(R::CONVENTIONS, Name::is_exactly)
        .or_else(|| offers(R::CONVENTIONS, Name::contains))
        .or_else(|| offers(R::FALLBACKS, Name::is))
        .or_else(|| offers(R::FALLBACKS, Name::spells_out))
}

/// Whether a column with this name can be taken for the given value, though nothing says so. A
/// table that holds more than the record may be about anything, so there the name must be neutral.
pub(super) fn may_hold<R: Record>(cell: &str, value: usize, holds_more: bool) -> bool {
    let name = Name::new(cell);
    let fits = |value: usize| {
        R::CONVENTIONS.iter().any(|axes| name.contains(axes[value]))
            || R::FALLBACKS.iter().any(|axes| name.spells_out(axes[value]))
    };
    if fits(value) {
        return true;
    }
    let is_size = R::WIDTH == 4 && name.is("w");
    let speaks_against = name.is_quantity() || is_size || (0..R::WIDTH).any(fits);
    let is_open = !holds_more || (name.is_neutral() && !cell.is_empty());
    is_open && !speaks_against
}

/// The error for a header that does not hold the chosen names, or no known ones.
pub(super) fn unnamed<R: Record>(header: &[impl AsRef<str>], chosen: &[String]) -> ReadError {
    let cause = match chosen.iter().find(|choice| matching(header, choice).is_empty()) {
        Some(name) => format!("no column is named {}", quote(name)),
        None => "the names do not say which columns are the coordinates".to_owned(),
    };
    undecided::<R>(&cause, header)
}

/// The error for columns that the user has to choose.
pub(super) fn undecided<R: Record>(cause: &str, names: &[impl AsRef<str>]) -> ReadError {
    let advice = format!("choose by name or position with {}", R::FLAG);
    ReadErrorKind::Ambiguous.because(format!("{cause}{}", listed(names))).advising(&advice)
}

/// The first few names in brackets, after a blank; nothing if there are none.
pub(super) fn listed(names: &[impl AsRef<str>]) -> String {
    let mut shown: Vec<String> = names.iter().take(12).map(|name| quote(name.as_ref())).collect();
    if names.len() > shown.len() {
        shown.push("…".to_owned());
    }
    if shown.is_empty() { String::new() } else { format!(" ({})", shown.join(", ")) }
}

/// A header with no names.
pub(super) const NO_NAMES: &[&str] = &[];
