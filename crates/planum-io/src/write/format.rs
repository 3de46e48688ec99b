use std::io;
use std::path::{Path, PathBuf};

/// A format that can be written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum OutputFormat {
    /// `.json`: points and lists of indices, with a format version. It is read back whole.
    Json,
    /// `.geojson`: a feature for each triangle, polygon, edge and point that is no part of another.
    GeoJson,
    /// `.wkt`: the same shapes, in one geometry collection.
    Wkt,
    /// `.obj`: Wavefront vertices at z = 0, faces and lines.
    Obj,
    /// Triangle's `.node`: the points. The file comes with its `.ele` and `.edge` where needed.
    Node,
    /// Triangle's `.ele`: the triangles. The file comes with its `.node`, and `.edge` where needed.
    Ele,
    /// `.svg`: a picture.
    Svg,
}

impl OutputFormat {
    /// The format of an extension, in any letter case. A path without one gets JSON.
    ///
    /// # Errors
    /// [`WriteError::UnknownExtension`].
    ///
    /// ```
    /// use planum_io::OutputFormat;
    ///
    /// assert_eq!(OutputFormat::of_path("mesh.OBJ")?, OutputFormat::Obj);
    /// # Ok::<(), planum_io::WriteError>(())
    /// ```
    pub fn of_path(path: impl AsRef<Path>) -> Result<Self, WriteError> {
        let extension = path.as_ref().extension().map(|end| end.to_string_lossy().to_lowercase());
        Ok(match extension.as_deref() {
            None | Some("json") => Self::Json,
            Some("geojson") => Self::GeoJson,
            Some("wkt") => Self::Wkt,
            Some("obj") => Self::Obj,
            Some("node") => Self::Node,
            Some("ele") => Self::Ele,
            Some("svg") => Self::Svg,
            Some(_) => return Err(WriteError::UnknownExtension(path.as_ref().to_owned())),
        })
    }
}

/// Why shapes were not written.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum WriteError {
    /// The system could not write a file. An existing one is unchanged.
    #[error("{}: {cause}", file.display())]
    File {
        /// The file.
        file: PathBuf,
        /// What the system reported.
        cause: io::Error,
    },
    /// The writer failed.
    #[error(transparent)]
    Io(#[from] io::Error),
    /// The extension names no format.
    #[error("{}: the extension is none of json, geojson, wkt, obj, node, ele and svg", .0.display())]
    UnknownExtension(PathBuf),
    /// The format has no place for these shapes.
    #[error("Triangle's files hold points, edges and triangles, but no polygons")]
    Unsupported(OutputFormat),
}
