//! From a path or bytes to the parser of the right format.

use super::dataset::{Dataset, Detail};
use super::error::{ReadError, ReadErrorKind, geometry};
use super::{InputFormat, ReadOptions, columns, json, table, text, triangle, tsplib, wkt};
use planum_dcel::{InputError, Point, Rect};
use planum_predicates::MAX_POINTS;
use std::path::Path;

pub(super) struct Source<'a> {
    pub(super) text: &'a str,
    /// The path as it was given, unless bytes in memory are read.
    name: Option<&'a Path>,
    pub(super) options: &'a ReadOptions,
}

pub(super) fn from_file<T>(
    path: &Path,
    options: &ReadOptions,
    parse: impl FnOnce(&Source<'_>) -> Result<T, ReadError>,
) -> Result<T, ReadError> {
    let named = |source: &Source<'_>| parse(&Source { name: Some(path), ..*source });
    let bytes = text::load(path, options.size_limit);
    bytes.and_then(|bytes| from_bytes(&bytes, options, named)).map_err(|error| error.in_file(path))
}

pub(super) fn from_bytes<T>(
    bytes: &[u8],
    options: &ReadOptions,
    parse: impl FnOnce(&Source<'_>) -> Result<T, ReadError>,
) -> Result<T, ReadError> {
    let text = &text::decode(bytes, options.size_limit)?;
    parse(&Source { text, name: None, options }).map_err(|error| error.with_excerpt(text))
}

impl<'a> Source<'a> {
    pub(super) fn with_options(&self, options: &'a ReadOptions) -> Self {
        Self { options, ..*self }
    }

    /// The file, if the text came from one.
    pub(super) fn path(&self) -> Option<&Path> {
        self.name.filter(|&name| name != Path::new("-"))
    }

    pub(super) fn has_extension(&self, wanted: &str) -> bool {
        self.path()
            .and_then(Path::extension)
            .is_some_and(|found| found.eq_ignore_ascii_case(wanted))
    }

    fn stated_format(&self) -> Option<InputFormat> {
        self.options.format.or_else(|| InputFormat::of_path(self.path()?))
    }

    fn format(&self) -> InputFormat {
        self.stated_format().unwrap_or_else(|| match self.text {
            text if json::recognise(text) => InputFormat::Json,
            text if wkt::recognise(text) => InputFormat::Wkt,
            text if tsplib::recognise(text) => InputFormat::Tsplib,
            _ if !self.options.columns.is_empty() => InputFormat::Table,
            text => triangle::recognise(text).unwrap_or(InputFormat::Table),
        })
    }

    /// Refuses a choice of columns, which this format would have to ignore.
    pub(super) fn without_columns(&self) -> Result<(), ReadError> {
        let cause = "columns were chosen, but this format has none";
        let none = self.options.columns.is_empty().then_some(());
        none.ok_or_else(|| ReadErrorKind::Unsupported.because(cause))
    }

    pub(super) fn dataset(&self, detail: Detail) -> Result<Dataset, ReadError> {
        let format = self.format();
        // In a table, one column is enough if it holds WKT.
        if format != InputFormat::Table || self.options.columns.len() != 1 {
            columns::check_choice::<Point>(&self.options.columns)?;
        }
        if !matches!(format, InputFormat::Table | InputFormat::Json) {
            self.without_columns()?;
        }
        let mut draft = match format {
            InputFormat::Table => table::points(self, detail)?,
            InputFormat::Json => json::points(self, detail)?,
            InputFormat::Wkt => wkt::parse(self, detail)?,
            InputFormat::Tsplib => tsplib::parse(self, detail)?,
            InputFormat::Node => triangle::parse_node(self, detail)?,
            InputFormat::Poly => triangle::parse_poly(self, detail)?,
        };
        if draft.records.len() > MAX_POINTS {
            return Err(geometry(InputError::TooManyPoints { index: MAX_POINTS }));
        }
        if let Some(path) = self.path() {
            draft.files.insert(0, path.to_owned());
        }
        Ok(Dataset::new(format, draft, self.name.map(Path::to_owned)))
    }

    pub(super) fn rectangles(&self) -> Result<Vec<Rect>, ReadError> {
        columns::check_choice::<Rect>(&self.options.columns)?;
        match self.format() {
            InputFormat::Json => json::rectangles(self),
            InputFormat::Table => table::rectangles(self),
            // Rows of four numbers can look like a .node file.
            InputFormat::Node | InputFormat::Poly if self.stated_format().is_none() => {
                table::rectangles(self)
            }
            _ => {
                Err(ReadErrorKind::Unsupported.because("rectangles are read from a table or JSON"))
            }
        }
    }
}
