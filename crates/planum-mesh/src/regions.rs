//! The region and the area bound of each source triangle.

use crate::{MeshError, MeshOptions};
use planum_dcel::low_level::NONE;
use planum_dcel::{Face, Locator, Place, Point};
use planum_triangulate::{ConstrainedTriangulation, FeatureTriangulation};

#[derive(Default)]
pub(crate) struct Regions {
    /// The region of each source triangle, or `NONE`. Empty if there are no regions.
    pub(crate) numbers: Vec<u32>,
    /// The area bound of each source triangle. Empty if no region has one.
    pub(crate) areas: Vec<f64>,
}

impl Regions {
    pub(crate) fn of_seeds(
        source: &ConstrainedTriangulation,
        options: &MeshOptions,
    ) -> Result<Self, MeshError> {
        let seeds = &options.region_seeds;
        check_known(options, seeds.len())?;
        if seeds.is_empty() {
            return Ok(Self::default());
        }
        let locator = Locator::of(source);
        let mut numbers = vec![NONE; source.triangles().len()];
        // The last seed in a part counts, so it goes first, and each part is filled once.
        for (region, &point) in seeds.iter().enumerate().rev() {
            let region = region as u32;
            let start = face_of_seed(source, &locator, point);
            let mut open = vec![start.ok_or(MeshError::Seed { region, point })?];
            while let Some(face) = open.pop() {
                if numbers[face.index()] == NONE {
                    numbers[face.index()] = region;
                    let sides = face.half_edges().into_iter();
                    let free = sides.filter(|side| !source.is_constrained(side.ends()));
                    open.extend(free.filter_map(|side| Some(side.opposite()?.face())));
                }
            }
        }
        let mut areas = Vec::new();
        if !options.region_areas.is_empty() {
            areas.extend(numbers.iter().map(|&region| area_of(options, region)));
        }
        Ok(Self { numbers, areas })
    }

    pub(crate) fn of_features(
        source: &FeatureTriangulation,
        options: &MeshOptions,
    ) -> Result<Self, MeshError> {
        if !options.region_seeds.is_empty() {
            return Err(MeshError::SeedsAmongFeatures);
        }
        check_known(options, source.feature_count())?;
        let mut regions = Self::default();
        for face in source.faces() {
            let features = source.features_of(face.id());
            regions.numbers.push(features.last().copied().unwrap_or(NONE));
            if !options.region_areas.is_empty() {
                let areas = features.iter().map(|&feature| area_of(options, feature));
                regions.areas.push(areas.fold(f64::INFINITY, f64::min));
            }
        }
        Ok(regions)
    }
}

fn area_of(options: &MeshOptions, region: u32) -> f64 {
    options.region_areas.get(&region).copied().unwrap_or(f64::INFINITY)
}

fn check_known(options: &MeshOptions, count: usize) -> Result<(), MeshError> {
    match options.region_areas.keys().find(|&&region| region as usize >= count) {
        Some(&region) => Err(MeshError::UnknownRegion { region, count }),
        None => Ok(()),
    }
}

/// A triangle that touches a seed, unless the seed is outside or a segment lies between two such.
fn face_of_seed<'a>(
    source: &ConstrainedTriangulation,
    locator: &'a Locator<'_>,
    seed: Point,
) -> Option<Face<'a>> {
    let edges = match locator.locate(seed) {
        Place::Face(face) => return Some(face),
        Place::Edge(edge) => vec![edge],
        Place::Vertex(vertex) => vertex.outgoing().collect(),
        Place::LooseEdge(_) | Place::Outside => return None,
    };
    let is_ambiguous =
        edges.iter().any(|edge| edge.opposite().is_some() && source.is_constrained(edge.ends()));
    edges.first().filter(|_| !is_ambiguous).map(|edge| edge.face())
}
