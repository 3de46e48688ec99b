//! Sets of points, drawn like the lines of a metro map.
//!
//! Each set has a *strand* of its colour along its edges, and those that share an edge run side by
//! side. A point is a disc with one sector for each of its sets, wide enough to hide the strands'
//! ends, so that only the disc has to show who belongs where. An edge swerves round a disc that
//! is not its end, at which it would otherwise seem to stop.

use super::Colour;
use super::frame::{Frame, Pixel};
use super::path::{hex, write_line};
use planum_dcel::Point;
use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::f64::consts::TAU;
use std::fmt::{self, Write};

/// The width of a strand in pixels, where the points are few.
const WIDEST_STRAND: f64 = 4.0;
/// The white rim of an edge, on each side and in strands. It shows which edge passes over which.
const CASING: f64 = 0.25;
/// With more points than this the discs are specks, and no edge swerves for them.
const MOST_AVOIDED: usize = 1000;

/// One set of a figure.
#[derive(Clone, Debug)]
pub(super) struct NamedSet {
    pub(super) name: String,
    pub(super) members: Vec<u32>,
    pub(super) edges: Vec<[u32; 2]>,
}

/// Sets whose members and edges are indices of finite points.
#[derive(Clone, Debug, Default)]
pub(super) struct Sets {
    pub(super) points: Vec<Point>,
    pub(super) sets: Vec<NamedSet>,
}

/// The sets along one edge, ascending.
struct Bundle {
    ends: [u32; 2],
    sets: Vec<usize>,
}

/// A point in the picture.
struct Disc {
    centre: Pixel,
    radius: f64,
    sets: Vec<usize>,
}

impl Sets {
    pub(super) fn write(&self, svg: &mut String, frame: &Frame) -> fmt::Result {
        let strand = (45.0 / (self.points.len() as f64).sqrt()).clamp(0.3, WIDEST_STRAND);
        let discs = self.discs(frame, strand);
        for bundle in self.bundles() {
            bundle.write(svg, &discs, strand);
        }
        let finite = discs.iter().zip(&self.points).filter(|(_, point)| point.is_finite());
        let mut drawn: Vec<&Disc> = finite.map(|(disc, _)| disc).collect();
        // Small discs go on top, where they are seen, but the points of no set hide no other.
        drawn.sort_by_key(|disc| (!disc.sets.is_empty(), Reverse(disc.sets.len())));
        for disc in drawn {
            disc.write(svg, strand / 4.0)?;
        }
        Ok(())
    }

    /// The disc of each point.
    fn discs(&self, frame: &Frame, strand: f64) -> Vec<Disc> {
        let in_no_set = |&point: &Point| Disc {
            centre: frame.pixel(point),
            radius: 0.7 * strand,
            sets: Vec::new(),
        };
        let mut discs: Vec<Disc> = self.points.iter().map(in_no_set).collect();
        for (index, set) in self.sets.iter().enumerate() {
            for &member in &set.members {
                let disc = &mut discs[member as usize];
                disc.sets.push(index);
                disc.radius = strand * (1.0 + disc.sets.len() as f64 / 2.0);
            }
        }
        discs
    }

    fn bundles(&self) -> impl Iterator<Item = Bundle> {
        let mut by_edge: BTreeMap<[u32; 2], Vec<usize>> = BTreeMap::new();
        for (index, set) in self.sets.iter().enumerate() {
            for &[a, b] in &set.edges {
                by_edge.entry([a.min(b), a.max(b)]).or_default().push(index);
            }
        }
        by_edge.into_iter().map(|(ends, sets)| Bundle { ends, sets })
    }
}

impl Bundle {
    fn write(&self, svg: &mut String, discs: &[Disc], strand: f64) {
        let [first, second] = self.ends.map(|end| &discs[end as usize]);
        // Running all edges from left to right keeps each set on one side along most of a path.
        let [from, to] =
            if first.centre < second.centre { [first, second] } else { [second, first] };
        let Some(axis) = Axis::between(from.centre, to.centre) else { return };
        let count = self.sets.len() as f64;
        let width = strand * (count + 2.0 * CASING);

        let mut course = vec![[0.0, 0.0], [axis.length, 0.0]];
        let avoided = if discs.len() <= MOST_AVOIDED { discs } else { &[] };
        for disc in avoided {
            let [along, aside] = axis.place_of(disc.centre);
            let clearance = disc.radius + (width + strand) / 2.0;
            // Beside its own discs an edge has no room to swerve.
            let has_room =
                (from.radius + clearance..axis.length - to.radius - clearance).contains(&along);
            if has_room && aside.abs() < clearance {
                course.push([along, aside - clearance.copysign(aside)]);
            }
        }
        course.sort_by(|a, b| a[0].total_cmp(&b[0]));

        let shifted = |shift: f64| {
            course.iter().map(move |&[along, aside]| axis.pixel_at([along, aside + shift]))
        };
        write_line(svg, Colour::WHITE, width, shifted(0.0));
        for (place, &set) in self.sets.iter().enumerate() {
            let shift = strand * (place as f64 - (count - 1.0) / 2.0);
            write_line(svg, Colour::of_set(set), 0.85 * strand, shifted(shift));
        }
    }
}

/// Coordinates along an edge from its start, and aside from it, in pixels.
#[derive(Clone, Copy)]
struct Axis {
    start: Pixel,
    direction: [f64; 2],
    length: f64,
}

impl Axis {
    fn between(start: Pixel, end: Pixel) -> Option<Self> {
        let [dx, dy] = [end[0] - start[0], end[1] - start[1]];
        let length = dx.hypot(dy);
        (length > 0.0).then_some(Self { start, direction: [dx / length, dy / length], length })
    }

    fn place_of(self, [x, y]: Pixel) -> [f64; 2] {
        let [dx, dy] = [x - self.start[0], y - self.start[1]];
        let [cosine, sine] = self.direction;
        [dx * cosine + dy * sine, dy * cosine - dx * sine]
    }

    fn pixel_at(self, [along, aside]: [f64; 2]) -> Pixel {
        let [x, y] = self.start;
        let [cosine, sine] = self.direction;
        [x + along * cosine - aside * sine, y + along * sine + aside * cosine]
    }
}

impl Disc {
    fn write(&self, svg: &mut String, rim: f64) -> fmt::Result {
        let Self { centre: [x, y], radius, ref sets } = *self;
        let circle = format!(r#"<circle cx="{x:.1}" cy="{y:.1}" r="{radius:.1}""#);
        let outline =
            |colour: Colour| format!(r#"stroke="{}" stroke-width="{rim:.2}""#, hex(colour));
        let fill = |set: usize| format!(r#"fill="{}""#, hex(Colour::of_set(set)));
        match sets[..] {
            [] => return writeln!(svg, r#"{circle} fill="{}"/>"#, hex(Colour::GREY)),
            [only] => return writeln!(svg, "{circle} {} {}/>", fill(only), outline(Colour::INK)),
            _ => {}
        }
        // The sectors run clockwise from the top.
        let on_rim = |place: usize| {
            let (sine, cosine) = (TAU * place as f64 / sets.len() as f64).sin_cos();
            format!("{:.1} {:.1}", x + radius * sine, y - radius * cosine)
        };
        for (place, &set) in sets.iter().enumerate() {
            let arc =
                format!("{}A{radius:.1} {radius:.1} 0 0 1 {}", on_rim(place), on_rim(place + 1));
            let style = format!("{} {}", fill(set), outline(Colour::WHITE));
            writeln!(svg, r#"<path {style} d="M{x:.1} {y:.1}L{arc}z"/>"#)?;
        }
        writeln!(svg, r#"{circle} fill="none" {}/>"#, outline(Colour::INK))
    }
}
