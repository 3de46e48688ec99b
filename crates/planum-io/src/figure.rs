//! Pictures of geometry, as SVG.

use planum_dcel::{Point, Rect, ToPoint, Triangulation};
use std::fmt::{self, Write};

const SIZE: f64 = 640.0;
const MARGIN: f64 = 16.0;
const CAPTION_HEIGHT: f64 = 24.0;
/// In pixels; what lies farther outside the view is drawn here.
const FARTHEST: f64 = 1e9;

/// A colour, as red, green and blue.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Colour(pub u8, pub u8, pub u8);

impl Colour {
    /// Nearly black.
    pub const INK: Self = Self(0x22, 0x2b, 0x38);
    /// For what stays in the background.
    pub const GREY: Self = Self(0xa8, 0xb0, 0xba);

    /// Well-separated colours, which repeat after seven: blue, red, green, amber, and so on.
    pub const fn palette(index: usize) -> Self {
        let colours: [u32; 7] =
            [0x1f6fb5, 0xd4462a, 0x1a9468, 0xe09a14, 0x8a52b8, 0x2aa9c4, 0xc45a92];
        let [_, red, green, blue] = colours[index % colours.len()].to_be_bytes();
        Self(red, green, blue)
    }
}

/// How shapes are drawn: lines and dots in a colour, and areas in a tint of it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Style {
    colour: Colour,
    width: f64,
    opacity: f64,
}

impl Style {
    /// Lines one pixel wide and a light fill.
    pub const fn new(colour: Colour) -> Self {
        Self { colour, width: 1.0, opacity: 0.15 }
    }

    /// The width of lines in pixels. Dots grow with it.
    #[must_use]
    pub const fn width(self, width: f64) -> Self {
        Self { width, ..self }
    }

    /// The opacity of areas, from 0 to 1.
    #[must_use]
    pub const fn fill(self, opacity: f64) -> Self {
        Self { opacity, ..self }
    }
}

impl From<Colour> for Style {
    fn from(colour: Colour) -> Self {
        Self::new(colour)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Kind {
    Dots,
    Lines,
    Area,
}

#[derive(Clone, Debug)]
struct Layer {
    kind: Kind,
    style: Style,
    /// Each point, and whether it begins a new stroke.
    path: Vec<(Point, bool)>,
}

/// A drawing in the plane's own coordinates, with y upward. Later shapes cover earlier ones,
/// and points that are not finite are passed over.
///
/// ```
/// use planum_io::{Colour, Figure};
///
/// let mut figure = Figure::new();
/// figure.segments([[[0, 0], [4, 3]]], Colour::palette(0)).points([[0, 0], [4, 3]], Colour::INK);
/// assert!(figure.to_svg().starts_with("<svg"));
/// ```
#[derive(Clone, Debug, Default)]
pub struct Figure {
    layers: Vec<Layer>,
    caption: String,
    view: Option<Rect>,
}

impl Figure {
    /// An empty figure.
    pub fn new() -> Self {
        Self::default()
    }

    /// Draws dots.
    pub fn points(
        &mut self,
        points: impl IntoIterator<Item: ToPoint>,
        style: impl Into<Style>,
    ) -> &mut Self {
        self.add(Kind::Dots, points.into_iter().map(|point| [point]), style.into())
    }

    /// Draws segments, or open paths of any length.
    pub fn segments(
        &mut self,
        paths: impl IntoIterator<Item: IntoIterator<Item: ToPoint>>,
        style: impl Into<Style>,
    ) -> &mut Self {
        self.add(Kind::Lines, paths, style.into())
    }

    /// Draws edges given as indices into `points`. An edge with an unknown end is not drawn.
    pub fn edges(
        &mut self,
        points: &[impl ToPoint],
        edges: impl IntoIterator<Item = [u32; 2]>,
        style: impl Into<Style>,
    ) -> &mut Self {
        let ends = |[a, b]: [u32; 2]| Some([points.get(a as usize)?, points.get(b as usize)?]);
        self.segments(edges.into_iter().filter_map(ends), style)
    }

    /// Draws closed rings, and fills them together by the even-odd rule.
    pub fn rings(
        &mut self,
        rings: impl IntoIterator<Item: IntoIterator<Item: ToPoint>>,
        style: impl Into<Style>,
    ) -> &mut Self {
        self.add(Kind::Area, rings, style.into())
    }

    /// Draws a triangulation: its area, edges and points, finer as it grows.
    pub fn triangulation(&mut self, mesh: &Triangulation) -> &mut Self {
        let (points, style) = (mesh.points(), Style::new(Colour::palette(0)));
        let width = Self::line_width(points.len());
        let rings = mesh
            .boundary_rings()
            .into_iter()
            .map(|ring| ring.into_iter().map(|v| points[v as usize]));
        self.rings(rings, style.width(0.0).fill(0.1)).edges(
            points,
            mesh.edges(),
            style.width(width),
        );
        self.points(points, Style::new(Colour::INK).width(width))
    }

    /// A line width that keeps a drawing of so many points readable.
    pub fn line_width(point_count: usize) -> f64 {
        (25.0 / (point_count as f64).sqrt()).clamp(0.1, 1.25)
    }

    /// Sets a line of text below the drawing.
    pub fn caption(&mut self, text: impl Into<String>) -> &mut Self {
        self.caption = text.into();
        self
    }

    /// Shows this part of the plane, in place of the box around all shapes.
    pub fn view(&mut self, view: impl Into<Rect>) -> &mut Self {
        self.view = Some(view.into());
        self
    }

    /// The SVG document.
    pub fn to_svg(&self) -> String {
        Self::grid_svg(std::slice::from_ref(self), 1)
    }

    /// One SVG document with the figures side by side, in rows of `columns`.
    pub fn grid_svg(figures: &[Self], columns: usize) -> String {
        let mut svg = String::new();
        // Writing to a string cannot fail.
        let _ = write_grid(&mut svg, figures, columns.clamp(1, figures.len().max(1)));
        svg
    }

    fn add(
        &mut self,
        kind: Kind,
        paths: impl IntoIterator<Item: IntoIterator<Item: ToPoint>>,
        style: Style,
    ) -> &mut Self {
        let strokes = paths.into_iter().flat_map(|path| path.into_iter().enumerate());
        let path = strokes.map(|(step, point)| (point.to_point(), step == 0));
        self.layers.push(Layer { kind, style, path: path.collect() });
        self
    }
}

/// Maps the plane to pixels.
struct Frame {
    bounds: Rect,
    /// 1, or 1/2 where a difference of coordinates would overflow.
    shrink: f64,
    extent: f64,
    size: f64,
}

impl Frame {
    fn new(figure: &Figure, size: f64) -> Self {
        let drawn = figure.layers.iter().flat_map(|layer| &layer.path).map(|step| step.0);
        let around = || Rect::bounding(drawn.filter(|point| point.is_finite()));
        let bounds = figure.view.or_else(around).unwrap_or(Rect::new(0.0, 0.0, 1.0, 1.0));
        let shrink = if bounds.width().max(bounds.height()).is_finite() { 1.0 } else { 0.5 };
        let span = |low: f64, high: f64| high * shrink - low * shrink;
        let extent = span(bounds.min.x, bounds.max.x).max(span(bounds.min.y, bounds.max.y));
        Self { bounds, shrink, extent: if extent > 0.0 { extent } else { 1.0 }, size }
    }

    fn pixel(&self, point: Point) -> [f64; 2] {
        let along = |from: f64, to: f64| {
            MARGIN + (to * self.shrink - from * self.shrink) / self.extent * self.size
        };
        [along(self.bounds.min.x, point.x), along(point.y, self.bounds.max.y)]
    }

    fn far_corner(&self) -> [f64; 2] {
        self.pixel(Point::new(self.bounds.max.x, self.bounds.min.y))
            .map(|pixels| (pixels + MARGIN).ceil())
    }
}

fn write_grid(svg: &mut String, figures: &[Figure], columns: usize) -> fmt::Result {
    let size = if columns == 1 { SIZE } else { (1.4 * SIZE / columns as f64).max(SIZE / 4.0) };
    let frames: Vec<Frame> = figures.iter().map(|figure| Frame::new(figure, size)).collect();
    let [mut width, height] =
        [0, 1].map(|axis| frames.iter().map(|frame| frame.far_corner()[axis]).fold(1.0, f64::max));
    let longest = figures.iter().map(|figure| figure.caption.chars().count()).max().unwrap_or(0);
    width = width.max(7.5 * longest as f64);
    let pitch = height + if longest > 0 { CAPTION_HEIGHT } else { 0.0 };
    let (w, h) = (width * columns as f64, pitch * figures.len().div_ceil(columns).max(1) as f64);
    writeln!(
        svg,
        r##"<svg xmlns="http://www.w3.org/2000/svg" width="{w}" height="{h}" viewBox="0 0 {w} {h}" style="max-width:100%;height:auto" stroke-linecap="round" stroke-linejoin="round"><rect width="{w}" height="{h}" fill="#fff"/>"##
    )?;
    for (place, (figure, frame)) in figures.iter().zip(&frames).enumerate() {
        let (x, y) = ((place % columns) as f64 * width, (place / columns) as f64 * pitch);
        writeln!(svg, r#"<svg x="{x}" y="{y}" width="{width}" height="{height}">"#)?;
        figure.layers.iter().try_for_each(|layer| write_layer(svg, layer, frame))?;
        svg.push_str("</svg>\n");
        if !figure.caption.is_empty() {
            let text = figure
                .caption
                .replace(|c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'), " ")
                .replace('&', "&amp;")
                .replace('<', "&lt;")
                .replace('>', "&gt;");
            let (x, y) = (x + width / 2.0, y + height + CAPTION_HEIGHT / 2.0);
            writeln!(
                svg,
                r#"<text x="{x}" y="{y}" text-anchor="middle" font-family="sans-serif" font-size="14">{text}</text>"#
            )?;
        }
    }
    writeln!(svg, "</svg>")
}

fn write_layer(svg: &mut String, layer: &Layer, frame: &Frame) -> fmt::Result {
    let Style { colour: Colour(red, green, blue), width, opacity } = layer.style;
    let colour = format!("#{red:02x}{green:02x}{blue:02x}");
    let (width, end) = match layer.kind {
        Kind::Dots => (4.0 * width, "h0"),
        Kind::Lines => (width, ""),
        Kind::Area => (width, "z"),
    };
    write!(svg, r#"<path stroke="{colour}" stroke-width="{width:.2}" "#)?;
    if layer.kind == Kind::Area {
        write!(svg, r#"fill="{colour}" fill-opacity="{opacity}" fill-rule="evenodd" d=""#)?;
    } else {
        svg.push_str(r#"fill="none" d=""#);
    }
    for stroke in layer.path.chunk_by(|_, step| !step.1) {
        let drawn = stroke.iter().map(|step| step.0).filter(|point| point.is_finite());
        let mut lead = 'M';
        for [x, y] in drawn.map(|point| frame.pixel(point)) {
            svg.push(std::mem::replace(&mut lead, ' '));
            push_pixels(svg, x);
            svg.push(' ');
            push_pixels(svg, y);
        }
        svg.push_str(if lead == 'M' { "" } else { end });
    }
    writeln!(svg, r#""/>"#)
}

/// Rounds to a tenth. A large mesh has millions of these, too many for `write!`.
fn push_pixels(svg: &mut String, pixels: f64) {
    let tenths = (pixels.abs().min(FARTHEST) * 10.0 + 0.5) as u64;
    let digit = |value: u64| char::from(b'0' + (value % 10) as u8);
    if pixels < 0.0 && tenths > 0 {
        svg.push('-');
    }
    let (mut digits, mut count, mut whole) = (['0'; 10], 0, tenths / 10);
    while count == 0 || whole > 0 {
        (digits[count], count, whole) = (digit(whole), count + 1, whole / 10);
    }
    digits[..count].iter().rev().for_each(|&digit| svg.push(digit));
    if digit(tenths) != '0' {
        svg.extend(['.', digit(tenths)]);
    }
}
