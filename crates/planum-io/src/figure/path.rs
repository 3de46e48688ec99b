//! Layers as `<path>` elements, each short enough for any XML reader.
//!
//! libxml2, which most tools read SVG with, refuses an attribute above 10 MB. A point takes at most
//! 26 bytes here, and about 12 inside the view.

use super::frame::{Frame, Pixel};
use super::{Colour, Kind, Layer, Style, scan};

/// The points after which dots and lines go on in a new element.
const POINTS_IN_A_PATH: usize = 5_000;

/// The most points of rings that are filled by one element.
pub(super) const POINTS_IN_AN_AREA: usize = 200_000;

/// Draws a layer in a panel of the given width and height.
pub(super) fn write_layer(svg: &mut String, layer: &Layer, frame: &Frame, panel: Pixel) {
    let Style { colour, width, opacity } = layer.style;
    let colour = hex(colour);
    let width = if layer.kind == Kind::Dots { 4.0 * width } else { width };
    let line = format!(r#"stroke="{colour}" stroke-width="{width:.2}""#);
    let fill = format!(r#"fill="{colour}" fill-opacity="{opacity}""#);
    let unfilled = format!(r#"{line} fill="none""#);
    let strokes = layer.strokes().map(|stroke| stroke.iter().map(|&point| frame.pixel(point)));
    match layer.kind {
        // A dot is a line of no length, of which only the round caps show.
        Kind::Dots => write_split(svg, &unfilled, strokes, "h0"),
        Kind::Lines => write_split(svg, &unfilled, strokes, ""),
        Kind::Area if layer.points.len() <= POINTS_IN_AN_AREA => {
            open(svg, &format!(r#"{line} {fill} fill-rule="evenodd""#));
            for ring in strokes {
                push_ring(svg, ring);
            }
            close(svg);
        }
        // The even-odd rule holds within one element only: rings in different ones would fill each
        // other's holes. Disjoint boxes can go into any number of them.
        Kind::Area => {
            let closed = || {
                let rings = layer.strokes().map(|ring| ring.iter().chain(ring.first()));
                rings.map(|ring| ring.map(|&point| frame.pixel(point)))
            };
            let boxes = scan::even_odd_boxes(closed(), panel);
            write_split(svg, &fill, boxes.into_iter().map(<[Pixel; 4]>::into_iter), "z");
            if width > 0.0 {
                write_split(svg, &unfilled, closed(), "");
            }
        }
    }
}

pub(super) fn hex(Colour(red, green, blue): Colour) -> String {
    format!("#{red:02x}{green:02x}{blue:02x}")
}

/// Draws one line through some pixels.
pub(super) fn write_line(
    svg: &mut String,
    colour: Colour,
    width: f64,
    line: impl Iterator<Item = Pixel>,
) {
    let attributes = format!(r#"stroke="{}" stroke-width="{width:.2}" fill="none""#, hex(colour));
    write_split(svg, &attributes, std::iter::once(line), "");
}

/// Writes strokes, each followed by `end`, in as many elements as they need.
fn write_split(
    svg: &mut String,
    attributes: &str,
    strokes: impl Iterator<Item: Iterator<Item = Pixel>>,
    end: &str,
) {
    let next_element = |svg: &mut String| {
        close(svg);
        open(svg, attributes);
    };
    open(svg, attributes);
    let mut written = 0;
    for stroke in strokes {
        if written >= POINTS_IN_A_PATH {
            next_element(svg);
            written = 0;
        }
        for (step, pixel) in stroke.enumerate() {
            push_point(svg, step == 0, pixel);
            written += 1;
            // A long line goes on from the same point, where round caps look like a round join.
            if step > 0 && step % POINTS_IN_A_PATH == 0 {
                next_element(svg);
                push_point(svg, true, pixel);
                written = 1;
            }
        }
        svg.push_str(end);
    }
    close(svg);
}

fn open(svg: &mut String, attributes: &str) {
    svg.extend(["<path ", attributes, " d=\""]);
}

fn close(svg: &mut String) {
    svg.push_str("\"/>\n");
}

/// Adds a closed ring to the data of a path.
pub(super) fn push_ring(svg: &mut String, ring: impl Iterator<Item = Pixel>) {
    for (step, pixel) in ring.enumerate() {
        push_point(svg, step == 0, pixel);
    }
    svg.push('z');
}

fn push_point(svg: &mut String, begins_stroke: bool, [x, y]: Pixel) {
    svg.push(if begins_stroke { 'M' } else { ' ' });
    push_tenths(svg, x);
    svg.push(' ');
    push_tenths(svg, y);
}

/// Rounds to a tenth. A large mesh has millions of these, too many for `write!`.
fn push_tenths(svg: &mut String, pixels: f64) {
    let tenths = (pixels.abs() * 10.0 + 0.5) as u64;
    if pixels < 0.0 && tenths > 0 {
        svg.push('-');
    }
    push_whole(svg, tenths / 10);
    if !tenths.is_multiple_of(10) {
        svg.push('.');
        svg.push(last_digit(tenths));
    }
}

fn push_whole(svg: &mut String, number: u64) {
    if number >= 10 {
        push_whole(svg, number / 10);
    }
    svg.push(last_digit(number));
}

fn last_digit(number: u64) -> char {
    char::from(b'0' + (number % 10) as u8)
}
