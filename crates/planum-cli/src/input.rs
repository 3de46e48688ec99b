use planum_io::{Point, Polygon, ReadError, ReadOptions, Rect};
use std::path::Path;

/// The flags that say how files are read.
#[derive(clap::Args)]
pub(crate) struct Input {}

impl Input {
    pub(crate) fn points(&self, file: &Path) -> Result<Vec<Point>, ReadError> {
        planum_io::read_points_with(file, &ReadOptions::default())
    }

    pub(crate) fn rectangles(&self, file: &Path) -> Result<Vec<Rect>, ReadError> {
        planum_io::read_rectangles_with(file, &ReadOptions::default())
    }

    pub(crate) fn polygon(&self, file: &Path) -> Result<Polygon, ReadError> {
        planum_io::read_polygon_with(file, &ReadOptions::default())
    }
}
