//! Point, polygon and mesh files in and out, and SVG figures.

mod figure;
mod read;

pub use figure::{Colour, Figure, Style};
pub use planum_dcel::{Point, Polygon, Rect, ToPoint, Triangulation};
pub use read::{
    CgshopInstance, ReadError, ReadErrorKind, ReadOptions, parse_cgshop, read_cgshop, read_points,
    read_points_with, read_polygon, read_polygon_with, read_rectangles, read_rectangles_with,
    read_text,
};
