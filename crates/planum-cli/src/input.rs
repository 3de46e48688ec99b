use planum_io::{DecimalMark, InputFormat, Point, Polygon, ReadError, ReadOptions, Rect};
use std::path::Path;

/// The flags that say how files are read.
#[derive(clap::Args)]
pub(crate) struct Input {
    /// The columns of the points, by name or by position from 1
    #[arg(long, value_name = "X,Y", value_delimiter = ',', help_heading = "Input")]
    columns: Vec<String>,
    /// The columns of a file of rectangles
    #[arg(long, value_name = "X0,Y0,X1,Y1", value_delimiter = ',', help_heading = "Input")]
    rectangle_columns: Vec<String>,
    /// The format [default: by the extension, or else by the content]
    #[arg(long, value_name = "FORMAT", help_heading = "Input")]
    input_format: Option<Format>,
    /// The decimal mark of a table [default: as its numbers show]
    #[arg(long, value_name = "MARK", help_heading = "Input")]
    decimal_mark: Option<Mark>,
    /// Refuse a larger input [default: 2147483648]
    #[arg(long, value_name = "BYTES", help_heading = "Input")]
    size_limit: Option<u64>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    #[value(aliases = ["csv", "tsv"])]
    Table,
    #[value(alias = "geojson")]
    Json,
    Wkt,
    #[value(alias = "tsp")]
    Tsplib,
    Node,
    Poly,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Mark {
    #[value(alias = ".")]
    Point,
    #[value(alias = ",")]
    Comma,
}

impl Input {
    pub(crate) fn points(&self, file: &Path) -> Result<Vec<Point>, ReadError> {
        planum_io::read_points_with(file, &self.options())
    }

    pub(crate) fn rectangles(&self, file: &Path) -> Result<Vec<Rect>, ReadError> {
        planum_io::read_rectangles_with(file, &self.shared().columns(&self.rectangle_columns))
    }

    pub(crate) fn polygon(&self, file: &Path) -> Result<Polygon, ReadError> {
        planum_io::read_polygon_with(file, &self.options())
    }

    /// The options for a command's first file.
    fn options(&self) -> ReadOptions {
        let options = self.shared().columns(&self.columns);
        let Some(format) = self.input_format else { return options };
        options.format(match format {
            Format::Table => InputFormat::Table,
            Format::Json => InputFormat::Json,
            Format::Wkt => InputFormat::Wkt,
            Format::Tsplib => InputFormat::Tsplib,
            Format::Node => InputFormat::Node,
            Format::Poly => InputFormat::Poly,
        })
    }

    /// The options for all its files.
    fn shared(&self) -> ReadOptions {
        let options = match self.decimal_mark {
            None => ReadOptions::new(),
            Some(Mark::Point) => ReadOptions::new().decimal_mark(DecimalMark::Point),
            Some(Mark::Comma) => ReadOptions::new().decimal_mark(DecimalMark::Comma),
        };
        self.size_limit.into_iter().fold(options, ReadOptions::size_limit)
    }
}
