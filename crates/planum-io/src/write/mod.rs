//! The writers.

mod buffer;
pub(crate) mod file;
mod format;
mod indexed;
mod spatial;

pub use format::{OutputFormat, WriteError};

use crate::{Colour, Figure, Style};
use file::Staged;
use planum_dcel::{InputError, Point, Polygon, StructureError, ToPoint, Triangulation};
use planum_predicates::collect_points;
use std::borrow::{Borrow, Cow};
use std::io::{self, Write};
use std::path::Path;

type Writer = fn(&Shapes<'_>, &mut dyn Write) -> io::Result<()>;

/// Something to write in any [`OutputFormat`]: a triangulation, points, a graph or polygons.
///
/// Every coordinate is written with the fewest digits that read back as the same `f64`, except in
/// SVG. Writing takes O(n) time. The output does not depend on the number of threads.
///
/// ```
/// use planum_io::{OutputFormat, Shapes, Triangulation, read_triangulation};
///
/// let mesh = Triangulation::from_triangles([[0, 0], [4, 0], [0, 3]], [[0, 1, 2]])?;
/// # let folder = tempfile::tempdir()?;
/// # let path = folder.path().join("mesh.json");
/// Shapes::of(&mesh).write(&path)?;
/// assert_eq!(read_triangulation(&path)?.triangles(), mesh.triangles());
///
/// let mut obj = Vec::new();
/// Shapes::of(&mesh).write_to(&mut obj, OutputFormat::Obj)?;
/// assert!(obj.ends_with(b"v 0.0 3.0 0\nf 1 2 3\n"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Shapes<'a> {
    points: Cow<'a, [Point]>,
    mesh: Option<&'a Triangulation>,
    edges: Option<Vec<[u32; 2]>>,
    polygons: Option<Vec<Vec<u32>>>,
    /// More members of the JSON object, each after a comma.
    members: String,
}

impl<'a> Shapes<'a> {
    fn new(points: impl Into<Cow<'a, [Point]>>) -> Self {
        Self {
            points: points.into(),
            mesh: None,
            edges: None,
            polygons: None,
            members: String::new(),
        }
    }

    /// A triangulation, with its loose edges and isolated points. Nothing is copied.
    pub fn of(mesh: &'a Triangulation) -> Self {
        Self { mesh: Some(mesh), ..Self::new(mesh.points()) }
    }

    /// Points, duplicates too.
    ///
    /// # Errors
    /// [`InputError`] for a non-finite point or too many.
    ///
    /// ```
    /// use planum_io::{OutputFormat, Shapes};
    ///
    /// let mut node = Vec::new();
    /// Shapes::points([[0.5, 2.0]])?.write_to(&mut node, OutputFormat::Node)?;
    /// assert_eq!(node, b"1 2 0 0\n0 0.5 2.0\n");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn points(points: impl IntoIterator<Item: ToPoint>) -> Result<Self, InputError> {
        collect_points(points).map(Self::new)
    }

    /// A graph, whose edges keep their order and direction and may cross.
    ///
    /// # Errors
    /// [`StructureError`] for a non-finite point, too many, or an edge with an unknown end.
    ///
    /// ```
    /// use planum_io::{OutputFormat, Shapes};
    ///
    /// let mut wkt = Vec::new();
    /// Shapes::edges([[0, 0], [4, 3]], [[1, 0]])?.write_to(&mut wkt, OutputFormat::Wkt)?;
    /// assert_eq!(wkt, b"GEOMETRYCOLLECTION (\nLINESTRING (4.0 3.0, 0.0 0.0)\n)\n");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn edges(
        points: impl IntoIterator<Item: ToPoint>,
        edges: impl IntoIterator<Item: Borrow<[u32; 2]>>,
    ) -> Result<Self, StructureError> {
        let shapes = Self::points(points)?;
        let edges: Vec<[u32; 2]> = edges.into_iter().map(|edge| *edge.borrow()).collect();
        match edges.as_flattened().iter().find(|&&end| end as usize >= shapes.points.len()) {
            Some(&unknown) => Err(StructureError::UnknownVertex(unknown)),
            None => Ok(Self { edges: Some(edges), ..shapes }),
        }
    }

    /// Separate polygons of one open ring each, such as Voronoi cells. One with fewer than three
    /// corners is written as a line, a point or an empty polygon.
    ///
    /// # Errors
    /// [`InputError`] for a non-finite point or too many.
    ///
    /// ```
    /// use planum_io::{OutputFormat, Shapes, parse_polygon};
    ///
    /// let mut geojson = Vec::new();
    /// Shapes::polygons([[[0, 0], [4, 0], [0, 3]]])?.write_to(&mut geojson, OutputFormat::GeoJson)?;
    /// assert_eq!(parse_polygon(geojson)?.points().len(), 3);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn polygons(
        rings: impl IntoIterator<Item: IntoIterator<Item: ToPoint>>,
    ) -> Result<Self, InputError> {
        let (all, mut indices) = (Polygon::new(rings)?, 0..);
        let polygons = all.rings().map(|ring| indices.by_ref().take(ring.len()).collect());
        Ok(Self { polygons: Some(polygons.collect()), ..Self::new(all.points().to_vec()) })
    }

    /// Writes a file in the format of its extension. It appears whole or not at all.
    ///
    /// # Errors
    /// [`WriteError`] for an unknown extension, or as for [`write_as`](Self::write_as).
    pub fn write(&self, path: impl AsRef<Path>) -> Result<(), WriteError> {
        self.write_as(&path, OutputFormat::of_path(&path)?)
    }

    /// Writes a file in the given format. It appears whole or not at all.
    ///
    /// Triangle's formats come together: a `.node` file, an `.ele` file for a triangulation, and an
    /// `.edge` file when some edge is in no triangle.
    ///
    /// # Errors
    /// [`WriteError`] when a file cannot be written, or for polygons in Triangle's formats.
    pub fn write_as(&self, path: impl AsRef<Path>, format: OutputFormat) -> Result<(), WriteError> {
        let path = path.as_ref();
        let mut files = vec![(path.to_owned(), self.writer(format)?)];
        if matches!(format, OutputFormat::Node | OutputFormat::Ele) {
            let beside: [(bool, &str, Writer); 3] = [
                (format == OutputFormat::Ele, "node", indexed::node),
                (format == OutputFormat::Node && self.mesh.is_some(), "ele", indexed::ele),
                (!self.lone_edges().is_empty(), "edge", indexed::edge),
            ];
            let needed = beside.into_iter().filter(|file| file.0);
            files.extend(needed.map(|(_, end, writer)| (path.with_extension(end), writer)));
            if files[1..].iter().any(|file| file.0 == path) {
                let cause =
                    io::Error::other("the extension is that of another of Triangle's files");
                return Err(WriteError::File { file: path.to_owned(), cause });
            }
        }
        let staged = files.iter().map(|(path, writer)| Staged::new(path, |out| writer(self, out)));
        staged.collect::<Result<Vec<_>, _>>()?.into_iter().try_for_each(Staged::commit)
    }

    /// Writes to a stream, which needs no buffer of its own. Of Triangle's files only the one named
    /// is written.
    ///
    /// # Errors
    /// [`WriteError`] when the stream fails, or for polygons in Triangle's formats.
    pub fn write_to(&self, mut out: impl Write, format: OutputFormat) -> Result<(), WriteError> {
        Ok(self.writer(format)?(self, &mut out)?)
    }

    fn writer(&self, format: OutputFormat) -> Result<Writer, WriteError> {
        Ok(match format {
            OutputFormat::Node | OutputFormat::Ele if self.polygons.is_some() => {
                return Err(WriteError::Unsupported(format));
            }
            OutputFormat::Json => indexed::json,
            OutputFormat::GeoJson => spatial::geojson,
            OutputFormat::Wkt => spatial::wkt,
            OutputFormat::Obj => indexed::obj,
            OutputFormat::Node => indexed::node,
            OutputFormat::Ele => indexed::ele,
            OutputFormat::Svg => |shapes, out| out.write_all(shapes.figure().to_svg().as_bytes()),
        })
    }

    fn figure(&self) -> Figure {
        let (mut figure, points) = (Figure::new(), &*self.points);
        let width = Figure::line_width(points.len());
        let style = Style::new(Colour::palette(0)).width(width);
        if let Some(mesh) = self.mesh {
            figure.triangulation(mesh);
        } else if let Some(polygons) = &self.polygons {
            figure
                .rings(polygons.iter().map(|ring| ring.iter().map(|&v| points[v as usize])), style);
        } else {
            figure.edges(points, self.lone_edges().iter().copied(), style);
            figure.points(points, Style::new(Colour::INK).width(width));
        }
        figure
    }

    fn triangles(&self) -> &[[u32; 3]] {
        self.mesh.map_or(&[], Triangulation::triangles)
    }

    /// The edges that are in no triangle.
    fn lone_edges(&self) -> &[[u32; 2]] {
        self.mesh.map(Triangulation::loose_edges).or(self.edges.as_deref()).unwrap_or(&[])
    }

    /// The parts are the polygons, or else the triangles and then the lone edges.
    fn part_count(&self) -> usize {
        self.polygons.as_ref().map_or(self.triangles().len() + self.lone_edges().len(), Vec::len)
    }

    #[inline]
    fn part(&self, index: usize) -> &[u32] {
        match (&self.polygons, self.triangles().get(index)) {
            (Some(polygons), _) => &polygons[index],
            (_, Some(triangle)) => triangle,
            _ => &self.lone_edges()[index - self.triangles().len()],
        }
    }

    /// The points in no part, but for those that another stands for in a triangulation.
    fn isolated_points(&self) -> Vec<u32> {
        let mut shown = vec![false; self.points.len()];
        let repeated = self.mesh.iter().flat_map(|mesh| mesh.duplicates()).map(|pair| &pair[0]);
        let used = (0..self.part_count()).flat_map(|index| self.part(index));
        used.chain(repeated).for_each(|&vertex| shown[vertex as usize] = true);
        (0..self.points.len() as u32).filter(|&vertex| !shown[vertex as usize]).collect()
    }
}

/// The shapes with more members in their JSON object.
pub fn with_members<'a>(
    shapes: Shapes<'a>,
    members: &serde_json::Map<String, serde_json::Value>,
) -> Shapes<'a> {
    let key = |name: &String| serde_json::Value::from(name.as_str());
    let members = members.iter().map(|(name, value)| format!(",{}:{value}", key(name)));
    Shapes { members: members.collect(), ..shapes }
}
