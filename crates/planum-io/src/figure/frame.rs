//! From the plane to pixels.

use super::Figure;
use planum_dcel::{Point, Rect};

const MARGIN: f64 = 16.0;
/// In pixels; what lies farther outside the view is drawn here.
const FARTHEST: f64 = 1e9;

/// A place in the picture: x to the right and y downward.
pub(super) type Pixel = [f64; 2];

/// Maps the view of a figure to pixels, at one scale for both axes.
pub(super) struct Frame {
    bounds: Rect,
    /// 1, or 1/2 where a difference of coordinates would overflow.
    shrink: f64,
    /// The longer side of the bounds, shrunk.
    extent: f64,
    /// The same side in pixels.
    size: f64,
}

impl Frame {
    pub(super) fn new(figure: &Figure, size: f64) -> Self {
        let of_layers = figure.layers.iter().flat_map(|layer| &layer.points);
        let of_sets = figure.sets.points.iter().filter(|point| point.is_finite());
        let around = || Rect::bounding(of_layers.chain(of_sets));
        let bounds = figure.view.or_else(around).unwrap_or(Rect::new(0.0, 0.0, 1.0, 1.0));
        let shrink = if bounds.width().max(bounds.height()).is_finite() { 1.0 } else { 0.5 };
        let span = |low: f64, high: f64| high * shrink - low * shrink;
        let extent = span(bounds.min.x, bounds.max.x).max(span(bounds.min.y, bounds.max.y));
        Self { bounds, shrink, extent: if extent > 0.0 { extent } else { 1.0 }, size }
    }

    pub(super) fn pixel(&self, point: Point) -> Pixel {
        let along = |from: f64, to: f64| {
            let pixels = (to * self.shrink - from * self.shrink) / self.extent * self.size;
            (MARGIN + pixels).clamp(-FARTHEST, FARTHEST)
        };
        [along(self.bounds.min.x, point.x), along(point.y, self.bounds.max.y)]
    }

    /// The width and height of the view with its margins, in whole pixels.
    pub(super) fn far_corner(&self) -> Pixel {
        let lower_right = Point::new(self.bounds.max.x, self.bounds.min.y);
        self.pixel(lower_right).map(|pixels| (pixels + MARGIN).ceil())
    }
}
