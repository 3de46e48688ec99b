mod cgshop;
#[allow(dead_code)]
mod error;
mod text;

pub use cgshop::CgshopInstance;
pub use error::{ReadError, ReadErrorKind};
use planum_dcel::{Point, Polygon, Rect};
use std::path::Path;

impl ReadError {
    fn new(path: &Path, cause: impl ToString) -> Self {
        ReadErrorKind::Syntax.because(cause).in_file(path)
    }
}

/// The CG:SHOP 2026 instance in a file, validated.
///
/// # Errors
/// The file cannot be read, is malformed, or lists edges that are no triangulation.
pub fn read_cgshop(path: impl AsRef<Path>) -> Result<CgshopInstance, ReadError> {
    let path = path.as_ref();
    text::load(path, 1 << 31).and_then(parse_cgshop).map_err(|error| error.in_file(path))
}

/// [`read_cgshop`] on bytes in memory.
///
/// # Errors
/// The bytes are malformed, or list edges that are no triangulation.
pub fn parse_cgshop(bytes: impl AsRef<[u8]>) -> Result<CgshopInstance, ReadError> {
    cgshop::parse(&text::decode(bytes.as_ref(), 1 << 31)?)
}

/// How to read a file.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ReadOptions {}

/// The text of a file.
///
/// # Errors
/// The file cannot be read.
pub fn read_text(path: impl AsRef<Path>) -> Result<String, ReadError> {
    std::fs::read_to_string(&path).map_err(|cause| ReadError::new(path.as_ref(), cause))
}

/// The points of a file.
///
/// # Errors
/// The file cannot be read, or is malformed.
pub fn read_points(path: impl AsRef<Path>) -> Result<Vec<Point>, ReadError> {
    read_points_with(path, &ReadOptions::default())
}

/// [`read_points`] with options.
///
/// # Errors
/// The file cannot be read, or is malformed.
pub fn read_points_with(path: impl AsRef<Path>, _: &ReadOptions) -> Result<Vec<Point>, ReadError> {
    let (path, text) = (path.as_ref(), read_text(&path)?);
    let pairs: Vec<[f64; 2]> = if text.trim_start().starts_with('[') {
        serde_json::from_str(&text).map_err(|cause| ReadError::new(path, cause))?
    } else if let Some((_, section)) = text.split_once("NODE_COORD_SECTION") {
        let numbered = rows::<3>(path, section.split("EOF").next().unwrap_or(section))?;
        numbered.into_iter().map(|(_, [_, x, y])| [x, y]).collect()
    } else {
        rows(path, &text)?.into_iter().map(|row| row.1).collect()
    };
    Ok(pairs.into_iter().map(Point::from).collect())
}

/// The rows `x0 y0 x1 y1` of a file.
///
/// # Errors
/// The file cannot be read, is malformed, or holds a reversed rectangle.
pub fn read_rectangles(path: impl AsRef<Path>) -> Result<Vec<Rect>, ReadError> {
    read_rectangles_with(path, &ReadOptions::default())
}

/// [`read_rectangles`] with options.
///
/// # Errors
/// The file cannot be read, is malformed, or holds a reversed rectangle.
pub fn read_rectangles_with(
    path: impl AsRef<Path>,
    _: &ReadOptions,
) -> Result<Vec<Rect>, ReadError> {
    let path = path.as_ref();
    let checked = |(line, row): (usize, [f64; 4])| {
        let reversed = || ReadError::new(path, format!("line {line}: the rectangle is reversed"));
        Some(Rect::from(row)).filter(|rect| rect.is_valid()).ok_or_else(reversed)
    };
    rows(path, &read_text(path)?)?.into_iter().map(checked).collect()
}

/// The rings of a file.
///
/// # Errors
/// The file cannot be read, or is malformed.
pub fn read_polygon(path: impl AsRef<Path>) -> Result<Polygon, ReadError> {
    read_polygon_with(path, &ReadOptions::default())
}

/// [`read_polygon`] with options.
///
/// # Errors
/// The file cannot be read, or is malformed.
pub fn read_polygon_with(path: impl AsRef<Path>, _: &ReadOptions) -> Result<Polygon, ReadError> {
    let path = path.as_ref();
    let rings: Vec<Vec<[f64; 2]>> =
        serde_json::from_str(&read_text(path)?).map_err(|cause| ReadError::new(path, cause))?;
    Polygon::new(rings).map_err(|cause| ReadError::new(path, cause))
}

fn rows<const N: usize>(path: &Path, text: &str) -> Result<Vec<(usize, [f64; N])>, ReadError> {
    let parse = |(row, line): (&str, usize)| {
        let fields = row.split([' ', '\t', ',']).filter(|field| !field.is_empty());
        let values: Option<Vec<f64>> = fields.map(|field| field.parse().ok()).collect();
        let values = values.and_then(|values| <[f64; N]>::try_from(values).ok());
        values
            .map(|values| (line, values))
            .ok_or_else(|| ReadError::new(path, format!("line {line}: expected {N} numbers")))
    };
    text.lines().zip(1..).filter(|(row, _)| !row.trim().is_empty()).map(parse).collect()
}
