//! The options as tests on one triangle. A triangle that fails one is *bad*.

use crate::options::SizeFunction;
use crate::shape::Shape;
use crate::{MeshError, MeshOptions};
use planum_dcel::Point;
use std::cell::OnceCell;

/// Beyond this many degrees, new points make bad triangles faster than they mend them.
const HIGHEST_AIM: f64 = 41.0;
/// Lets an angle that is exactly at the bound, such as 45° in a lattice, pass despite rounding.
const TOLERANCE: f64 = 1e-12;
/// The area of the equilateral triangle of unit side.
pub(crate) const EQUILATERAL_AREA: f64 = 0.433_012_701_892_219_3;

pub(crate) struct Bounds {
    /// The least angle that is worked for, in degrees.
    pub(crate) angle: f64,
    /// The tangent of `angle`.
    pub(crate) tangent: f64,
    /// The tangent of the least angle that was asked for.
    asked_tangent: f64,
    max_area: f64,
    /// The bound in each source triangle. Empty if no region has one.
    source_areas: Vec<f64>,
    size_function: Option<SizeFunction>,
    /// The first fault of the size function.
    fault: OnceCell<MeshError>,
}

impl Bounds {
    pub(crate) fn new(options: &MeshOptions, source_areas: Vec<f64>) -> Self {
        let tangent = |degrees: f64| degrees.to_radians().tan() * (1.0 - TOLERANCE);
        let angle = options.min_angle.min(HIGHEST_AIM);
        Self {
            angle,
            tangent: tangent(angle),
            asked_tangent: tangent(options.min_angle),
            max_area: options.max_area,
            source_areas,
            size_function: options.size_function.clone(),
            fault: OnceCell::new(),
        }
    }

    /// The greatest area at a position, in the part of the mesh that holds a source triangle.
    #[inline]
    pub(crate) fn max_area(&self, source: u32, at: impl FnOnce() -> Point) -> f64 {
        let mut bound = self.max_area;
        if let Some(&area) = self.source_areas.get(source as usize) {
            bound = bound.min(area);
        }
        if let Some(function) = &self.size_function {
            bound = bound.min(self.ask(function, at()));
        }
        bound
    }

    fn ask(&self, function: &SizeFunction, point: Point) -> f64 {
        // Only a position that has overflowed is not finite, and nothing is put there.
        let area = if point.is_finite() { function.0(point) } else { f64::INFINITY };
        if area > 0.0 {
            return area;
        }
        self.fault.get_or_init(|| MeshError::SizeFunction { point, area });
        f64::INFINITY
    }

    pub(crate) fn limits_area(&self) -> bool {
        self.max_area.is_finite() || !self.source_areas.is_empty() || self.size_function.is_some()
    }

    pub(crate) fn fault(&self) -> Option<&MeshError> {
        self.fault.get()
    }

    #[inline]
    pub(crate) fn is_large(&self, shape: &Shape, source: u32) -> bool {
        shape.area() > self.max_area(source, || shape.centroid())
    }

    #[inline]
    pub(crate) fn is_bad(&self, shape: &Shape, source: u32) -> bool {
        shape.is_skinny(self.tangent) || self.is_large(shape, source)
    }

    /// Whether a triangle misses what was asked for, which may be more than was worked for.
    pub(crate) fn is_unmet(&self, shape: &Shape, source: u32) -> bool {
        let is_skinny = self.asked_tangent > 0.0 && shape.is_skinny(self.asked_tangent);
        is_skinny || self.is_large(shape, source)
    }
}
