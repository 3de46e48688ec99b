//! The writers.

mod attributes;
mod buffer;
mod file;
mod format;
mod geojson;
mod indexed;
mod join;
mod json;
mod lists;
mod omission;
mod polygons;
mod properties;
mod rows;
mod save;
mod shapes;
mod spatial;
mod temporary;
mod wkt;

pub use attributes::Attributes;
pub use file::write_file;
pub use format::{OutputFormat, WriteError};
pub use json::JsonObject;
pub use omission::Omission;
pub use shapes::Shapes;
pub use temporary::discard_unfinished_files;
