use std::path::Path;

/// A format that can be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum InputFormat {
    /// CSV, TSV or plain rows: `.csv`, `.tsv`, `.xy`, `.xyz`.
    Table,
    /// JSON, JSON Lines or GeoJSON: `.json`, `.jsonl`, `.ndjson`, `.geojson`, and the sequences
    /// `.geojsons` and `.geojsonl`.
    Json,
    /// Well-known text: `.wkt`.
    Wkt,
    /// TSPLIB: `.tsp`, `.vrp`.
    Tsplib,
    /// Triangle's `.node`.
    Node,
    /// Triangle's `.poly`.
    Poly,
}

impl InputFormat {
    pub(super) fn of_path(path: &Path) -> Option<Self> {
        Some(match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
            "csv" | "tsv" | "xy" | "xyz" => Self::Table,
            "json" | "jsonl" | "ndjson" | "geojson" | "geojsons" | "geojsonl" => Self::Json,
            "wkt" => Self::Wkt,
            "tsp" | "vrp" => Self::Tsplib,
            "node" => Self::Node,
            "poly" => Self::Poly,
            _ => return None,
        })
    }
}

/// What stands between the whole and the fractional digits in a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DecimalMark {
    /// `1,234.5`
    Point,
    /// `1.234,5`
    Comma,
}

/// How to read a file. By default everything is found from the file itself.
///
/// ```
/// use planum_io::{Point, ReadOptions, parse_points_with};
///
/// let options = ReadOptions::new().columns(["heat", "depth"]);
/// let points = parse_points_with("depth,flow,heat\n1,2,3\n", &options)?;
/// assert_eq!(points, [Point::new(3.0, 1.0)]);
/// # Ok::<(), planum_io::ReadError>(())
/// ```
#[derive(Clone, Debug)]
pub struct ReadOptions {
    pub(super) format: Option<InputFormat>,
    pub(super) columns: Vec<String>,
    pub(super) decimal_mark: Option<DecimalMark>,
    pub(super) size_limit: u64,
    pub(super) skip_missing: bool,
}

impl ReadOptions {
    /// The defaults.
    pub fn new() -> Self {
        Self {
            format: None,
            columns: Vec::new(),
            decimal_mark: None,
            size_limit: 1 << 31,
            skip_missing: false,
        }
    }

    /// The format, in place of the one that the extension or else the content shows.
    #[must_use]
    pub fn format(self, format: InputFormat) -> Self {
        Self { format: Some(format), ..self }
    }

    /// The columns of a table, or the keys or places in JSON records: x and y, then perhaps the
    /// height; or one column of WKT; or x0, y0, x1 and y1 for rectangles.
    /// Each is a name in any letter case, or a position counted from 1.
    #[must_use]
    pub fn columns(self, columns: impl IntoIterator<Item: ToString>) -> Self {
        let columns = columns.into_iter().map(|column| column.to_string().trim().to_owned());
        Self { columns: columns.collect(), ..self }
    }

    /// The decimal mark of a table. The other mark then groups thousands.
    #[must_use]
    pub fn decimal_mark(self, decimal_mark: DecimalMark) -> Self {
        Self { decimal_mark: Some(decimal_mark), ..self }
    }

    /// Whether to leave out the rows and features that have no coordinates, which are otherwise
    /// refused. A [`Dataset`](crate::Dataset) tells which they were. No rectangle is left out.
    #[must_use]
    pub fn skip_missing(self, skip_missing: bool) -> Self {
        Self { skip_missing, ..self }
    }

    /// The most bytes to accept; 2 GiB by default.
    #[must_use]
    pub fn size_limit(self, size_limit: u64) -> Self {
        Self { size_limit, ..self }
    }
}

impl Default for ReadOptions {
    fn default() -> Self {
        Self::new()
    }
}
