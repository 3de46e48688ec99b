//! The JSON that this crate and the binary write.

use crate::read::content::{Chains, Content, Segments};
use crate::read::error::{ReadError, ReadErrorKind, from_json, geometry};
use planum_dcel::low_level::{Parts, edge_key};
use planum_dcel::{Point, StructureError, Triangulation};

/// Everything but the points.
#[derive(serde::Deserialize)]
pub(super) struct Links {
    triangles: Option<Vec<[u32; 3]>>,
    edges: Option<Vec<[u32; 2]>>,
    loose_edges: Option<Vec<[u32; 2]>>,
    duplicates: Option<Vec<[u32; 2]>>,
    polygons: Option<Vec<Part>>,
    cells: Option<Vec<Cell>>,
}

#[derive(serde::Deserialize)]
#[serde(untagged, expecting = "a polygon is a list of indices, or a list of such rings")]
enum Part {
    Ring(Vec<u32>),
    Rings(Vec<Vec<u32>>),
}

impl Part {
    fn rings(&self) -> &[Vec<u32>] {
        match self {
            Self::Ring(ring) => std::slice::from_ref(ring),
            Self::Rings(rings) => rings,
        }
    }
}

/// A cell of a Voronoi diagram.
#[derive(serde::Deserialize)]
struct Cell {
    polygon: Vec<[f64; 2]>,
}

impl Links {
    pub(super) fn parse(text: &str) -> Result<Self, ReadError> {
        serde_json::from_str(text).map_err(from_json)
    }

    /// An alpha shape has both edges and polygons; its segments are the edges.
    pub(super) fn segments(mut self, points: Vec<Point>) -> Result<Content, ReadError> {
        self.polygons = self.polygons.filter(|_| self.edges.is_none());
        self.content(points)
    }

    /// The rings around the triangles, or else what [`Self::content`] gives.
    pub(super) fn outline(self, points: Vec<Point>) -> Result<Content, ReadError> {
        if self.triangles.is_none() {
            return self.content(points);
        }
        let mesh = self.triangulation(points)?;
        rings(mesh.points(), &mesh.boundary_rings())
    }

    fn content(self, points: Vec<Point>) -> Result<Content, ReadError> {
        if let Some(cells) = &self.cells {
            let mut chains = Chains::default();
            for cell in cells {
                chains.add(cell.polygon.iter().map(|&corner| corner.into()), true);
            }
            return Ok(Content::Chains(chains));
        }
        let (points, edges) = match (&self.polygons, &self.triangles, &self.edges) {
            (Some(polygons), ..) => return rings(&points, polygons.iter().flat_map(Part::rings)),
            (_, None, None) => return Ok(Content::List(points)),
            (_, None, Some(edges)) => {
                edges.as_flattened().iter().try_for_each(|&end| at(&points, end).map(drop))?;
                (points, edges.iter().copied().map(edge_key).collect())
            }
            _ => {
                let mesh = self.triangulation(points)?;
                let edges = mesh.edges().collect();
                (Parts::take(mesh).points, edges)
            }
        };
        Ok(Content::Segments(Segments { points, edges, holes: Vec::new() }))
    }

    /// The triangulation, which every list that the file holds must agree with.
    pub(super) fn triangulation(self, points: Vec<Point>) -> Result<Triangulation, ReadError> {
        let Some(triangles) = self.triangles else {
            let cause = "expected a triangulation, but there are no triangles and no edges";
            let edges = self.edges.ok_or_else(|| ReadErrorKind::Unsupported.because(cause))?;
            return Triangulation::from_edges(points, edges).map_err(geometry);
        };
        let checked = |points, triangles, loose| {
            Parts::checked(points, triangles, loose).map(Parts::assemble).map_err(geometry)
        };
        let lists_loose = self.loose_edges.is_some();
        let mut mesh = checked(points, triangles, self.loose_edges.unwrap_or_default())?;
        if let Some(edges) = self.edges.filter(|edges| !mesh.edges().eq(edges.iter().copied())) {
            let loose: Vec<_> = edges.iter().copied().filter(|&e| !mesh.has_edge(e)).collect();
            if !lists_loose && !loose.is_empty() {
                let parts = Parts::take(mesh);
                mesh = checked(parts.points, parts.triangles, loose)?;
            }
            check_edges(&mesh, edges)?;
        }
        if self.duplicates.is_some_and(|listed| listed != mesh.duplicates()) {
            return Err(geometry("the duplicates are not those of the points"));
        }
        Ok(mesh)
    }
}

fn check_edges(mesh: &Triangulation, mut listed: Vec<[u32; 2]>) -> Result<(), ReadError> {
    let vertex = |end: u32| mesh.vertex(end).map_or(end, |vertex| vertex.id().into());
    listed.iter_mut().for_each(|edge| *edge = edge_key(edge.map(vertex)));
    listed.sort_unstable();
    if let Some(twice) = listed.windows(2).find(|pair| pair[0] == pair[1]) {
        Err(geometry(StructureError::RepeatedEdge(twice[0])))
    } else if let Some(edge) = listed.iter().find(|&&edge| !mesh.has_edge(edge)) {
        Err(geometry(format!("edge {edge:?} is in no triangle and is not a loose edge")))
    } else if let Some(edge) = mesh.edges().find(|edge| listed.binary_search(edge).is_err()) {
        Err(geometry(format!("edge {edge:?} is missing from the edges")))
    } else {
        Ok(())
    }
}

fn at(points: &[Point], index: u32) -> Result<Point, ReadError> {
    let unknown = || geometry(StructureError::UnknownVertex(index));
    points.get(index as usize).copied().ok_or_else(unknown)
}

fn rings<'r>(
    points: &[Point],
    rings: impl IntoIterator<Item = &'r Vec<u32>>,
) -> Result<Content, ReadError> {
    let (mut corners, mut ends) = (Vec::new(), Vec::new());
    for ring in rings {
        for &index in ring {
            corners.push(at(points, index)?);
        }
        ends.push(corners.len());
    }
    Ok(Content::Chains(Chains::of_rings(corners, &ends)))
}
