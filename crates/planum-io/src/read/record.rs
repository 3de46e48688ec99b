//! What one row stands for, and which columns hold it.

use super::error::{ReadError, ReadErrorKind, geometry, quote};
use planum_dcel::{Point, Rect};

/// The place of each value of a record among the columns; only the first `WIDTH` count.
pub(super) type Places = [usize; 4];

/// For each value of a record the names that its column may have.
type Convention = &'static [&'static [&'static str]];

/// A value made of a few numbers in a row.
pub(super) trait Record: Copy + Send {
    const WIDTH: usize;
    const CONVENTIONS: &[Convention];
    /// How the binary's user chooses the columns.
    const FLAG: &str;

    fn new(values: [f64; 4]) -> Result<Self, ReadError>;
}

impl Record for Point {
    const WIDTH: usize = 2;
    const CONVENTIONS: &[Convention] = &[
        &[&["x"], &["y"]],
        &[&["longitude", "lon", "long", "lng"], &["latitude", "lat"]],
        &[&["easting", "east"], &["northing", "north"]],
    ];
    const FLAG: &str = "--columns X,Y";

    #[inline]
    fn new([x, y, ..]: [f64; 4]) -> Result<Self, ReadError> {
        Ok(Self { x, y })
    }
}

impl Record for Rect {
    const WIDTH: usize = 4;
    const CONVENTIONS: &[Convention] = &[
        &[&["x0"], &["y0"], &["x1"], &["y1"]],
        &[&["x1"], &["y1"], &["x2"], &["y2"]],
        &[&["xmin", "minx"], &["ymin", "miny"], &["xmax", "maxx"], &["ymax", "maxy"]],
        &[&["left"], &["bottom"], &["right"], &["top"]],
        &[&["west"], &["south"], &["east"], &["north"]],
    ];
    const FLAG: &str = "--rectangle-columns X0,Y0,X1,Y1";

    fn new(values: [f64; 4]) -> Result<Self, ReadError> {
        let rect = Self::from(values);
        let reversed = || {
            geometry(format!("the rectangle {values:?} is reversed; expected x0 ≤ x1 and y0 ≤ y1"))
        };
        rect.is_valid().then_some(rect).ok_or_else(reversed)
    }
}

/// Refuses a choice of columns that cannot fit any file.
pub(super) fn check_choice<R: Record>(chosen: &[String]) -> Result<(), ReadError> {
    let cause = match chosen.len() {
        0 => return Ok(()),
        count if count != R::WIDTH => format!("{} columns are needed, not {count}", R::WIDTH),
        _ if chosen.iter().any(|column| column.parse() == Ok(0usize)) => {
            "columns are counted from 1".to_owned()
        }
        _ => return Ok(()),
    };
    Err(ReadErrorKind::Ambiguous.because(cause))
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

/// The places that a header gives, `None` if it lacks a name, or an error if it offers a choice.
pub(super) fn find<R: Record>(
    header: &[impl AsRef<str>],
    chosen: &[String],
) -> Option<Result<Places, ReadError>> {
    let mut offers: Vec<Vec<Vec<usize>>> = Vec::new();
    if chosen.is_empty() {
        let names: Vec<Name> = header.iter().map(|cell| Name::new(cell.as_ref())).collect();
        for fits in [Name::is, Name::contains] {
            let columns = |aliases: &&[&str]| {
                (0..names.len()).filter(|&i| fits(&names[i], aliases)).collect()
            };
            offers.extend(R::CONVENTIONS.iter().map(|axes| axes.iter().map(columns).collect()));
            // One cell that names two values is a title.
            offers.retain(|offer| offer.iter().all(|c| !c.is_empty()) && offer[0] != offer[1]);
            if !offers.is_empty() {
                break;
            }
        }
    } else {
        let columns = |name: &String| match position(name) {
            Some(place) => vec![place],
            None => {
                let lower = name.to_lowercase();
                (0..header.len()).filter(|&i| header[i].as_ref().to_lowercase() == lower).collect()
            }
        };
        offers.push(chosen.iter().map(columns).collect());
        offers.retain(|offer| offer.iter().all(|columns| !columns.is_empty()));
    }
    let mut all = offers.concat().concat();
    if all.len() > R::WIDTH {
        all.sort_unstable();
        all.dedup();
        let names: Vec<&str> = all.iter().filter_map(|&i| Some(header.get(i)?.as_ref())).collect();
        return Some(Err(undecided::<R>("several columns could be the coordinates", &names)));
    }
    (!all.is_empty()).then(|| Ok(std::array::from_fn(|value| all[value % R::WIDTH])))
}

/// Whether a column with this name can be taken for the given value, though nothing says so.
pub(super) fn may_hold<R: Record>(cell: &str, value: usize) -> bool {
    let name = Name::new(cell);
    let fits = |value: usize| R::CONVENTIONS.iter().any(|axes| name.contains(axes[value]));
    let other = ["id", "index", "no", "nr", "w", "h", "width", "height"];
    let is_other = name.is(&other[..if R::WIDTH == 2 { 4 } else { other.len() }]);
    fits(value) || !(is_other || (0..R::WIDTH).any(fits))
}

/// The error for a header that does not hold the chosen names, or no known ones.
pub(super) fn unnamed<R: Record>(header: &[impl AsRef<str>], chosen: &[String]) -> ReadError {
    let is_absent = |name: &&String| {
        let lower = name.to_lowercase();
        position(name).is_none() && header.iter().all(|cell| cell.as_ref().to_lowercase() != lower)
    };
    let cause = match chosen.iter().find(is_absent) {
        Some(name) => format!("no column is named {}", quote(name)),
        None => "the names do not say which columns are the coordinates".to_owned(),
    };
    undecided::<R>(&cause, header)
}

/// The error for columns that the user has to choose.
pub(super) fn undecided<R: Record>(cause: &str, names: &[impl AsRef<str>]) -> ReadError {
    let mut listed: Vec<String> = names.iter().take(12).map(|name| quote(name.as_ref())).collect();
    listed.extend((names.len() > listed.len()).then(|| "…".to_owned()));
    let found = if names.is_empty() { String::new() } else { format!(" ({})", listed.join(", ")) };
    ReadErrorKind::Ambiguous
        .because(format!("{cause}{found}; choose by name or position with {}", R::FLAG))
}

/// The name of a column as lower-case words, without a unit in brackets.
struct Name {
    words: Vec<String>,
    joined: String,
}

impl Name {
    fn new(cell: &str) -> Self {
        let (mut spaced, mut previous) = (String::new(), ' ');
        for symbol in cell.chars().take_while(|symbol| !"([（".contains(*symbol)).take(80) {
            if !symbol.is_alphanumeric() || (symbol.is_uppercase() && previous.is_lowercase()) {
                spaced.push(' ');
            }
            spaced.extend(symbol.to_lowercase().filter(|lower| lower.is_alphanumeric()));
            previous = symbol;
        }
        let spaced = spaced.replace("coord", " coord");
        let words: Vec<String> = spaced.split_whitespace().map(str::to_owned).collect();
        Self { joined: words.concat(), words }
    }

    fn is(&self, aliases: &[&str]) -> bool {
        aliases.contains(&self.joined.as_str())
    }

    /// As in `POINT_X` or `decimalLongitude`; longer texts are prose.
    fn contains(&self, aliases: &[&str]) -> bool {
        let has_word = self.words.iter().any(|word| aliases.contains(&word.as_str()));
        self.is(aliases) || (has_word && self.words.len() <= 3)
    }
}
