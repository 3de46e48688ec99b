//! The `.node` and `.poly` files of Shewchuk's Triangle.

use super::content::Segments;
use super::error::{ReadError, ReadErrorKind, quote};
use super::number::coordinate;
use super::text::lines;
use super::{DecimalMark, InputFormat, Source};
use planum_dcel::Point;
use planum_dcel::low_level::edge_key;

/// The format, if the text begins with a count line and numbered vertices that match it.
pub(super) fn recognise(text: &str) -> Option<InputFormat> {
    let mut rows = lines(text);
    let head = rows.next()?.split_ascii_whitespace().take(5).map(|word| word.parse().ok());
    let [count, 2, attributes, markers @ 0..=1] = head.collect::<Option<Vec<usize>>>()?[..] else {
        return None;
    };
    let first = rows.clone().next().and_then(|row| whole(row.split_ascii_whitespace().next()).ok());
    let is_vertex = |(row, place): (&str, usize)| {
        let mut words = row.split_ascii_whitespace();
        whole(words.next()).ok() == first.filter(|&first| first <= 1).map(|first| first + place)
            && words.count() == attributes.saturating_add(2 + markers)
    };
    let is_triangle =
        count > 0 && first.is_some() && rows.clone().zip(0..count.min(3)).all(is_vertex);
    let has_segments =
        || rows.nth(count).is_some_and(|row| row.split_ascii_whitespace().count() <= 2);
    is_triangle
        .then(has_segments)
        .map(|poly| if poly { InputFormat::Poly } else { InputFormat::Node })
}

fn whole(word: Option<&str>) -> Result<usize, ReadError> {
    let word = word.ok_or_else(|| ReadErrorKind::Syntax.because("the line is too short"))?;
    let cause = || format!("{} is not a whole number", quote(word));
    word.parse().map_err(|_| ReadErrorKind::Syntax.because(cause()))
}

/// A row `number x y …`. Up to `most` words count, and `width` holds how many the first row had.
pub(super) fn numbered_point(
    line: &str,
    most: usize,
    width: &mut Option<usize>,
) -> Result<(usize, Point), ReadError> {
    let mut words = line.split_ascii_whitespace();
    let number = whole(words.next())?;
    let mut next = || coordinate(words.next().unwrap_or(""), DecimalMark::Point);
    let point = Point::new(next()?, next()?);
    let found = most.min(3 + words.count());
    match *width.get_or_insert(found) {
        expected if expected == found => Ok((number, point)),
        expected => Err(ReadErrorKind::Syntax
            .because(format!("the row has {found} columns, but the first row has {expected}"))),
    }
}

struct Sections<'a, L> {
    text: &'a str,
    lines: L,
}

/// The vertices, and the number of the first, which segments count from.
struct Vertices {
    points: Vec<Point>,
    base: usize,
}

impl<'a, L: Iterator<Item = &'a str>> Sections<'a, L> {
    /// As many items as the line `head` declares.
    fn items<T>(
        &mut self,
        head: &'a str,
        name: &str,
        mut item: impl FnMut(&'a str) -> Result<T, ReadError>,
    ) -> Result<Vec<T>, ReadError> {
        let count =
            whole(head.split_ascii_whitespace().next()).map_err(|e| e.at(self.text, head))?;
        let mut items = Vec::new();
        for line in self.lines.by_ref().take(count) {
            items.push(item(line).map_err(|error| error.at(self.text, line))?);
        }
        if items.len() < count {
            let cause = format!("{count} {name} are declared, but {} follow", items.len());
            return Err(ReadErrorKind::Count.because(cause).at(self.text, head));
        }
        Ok(items)
    }

    fn vertices(&mut self) -> Result<Vertices, ReadError> {
        let empty = || ReadErrorKind::Syntax.because("there is no line with the vertex count");
        let head = self.lines.next().ok_or_else(empty)?;
        let words = head.split_ascii_whitespace().skip(1).chain(["0"; 3]).take(3);
        let sizes: Result<Vec<usize>, _> = words.map(|word| whole(Some(word))).collect();
        let sizes = sizes.map_err(|error| error.at(self.text, head))?;
        if !matches!(sizes[0], 0 | 2) {
            let cause = format!("the dimension is {}, not 2", sizes[0]);
            return Err(ReadErrorKind::Unsupported.because(cause).at(self.text, head));
        }
        let most = sizes[1].saturating_add(sizes[2]).saturating_add(3);
        let (mut width, mut base, mut place) = (None, None, 0);
        let points = self.items(head, "vertices", |line| {
            let (number, point) = numbered_point(line, most, &mut width)?;
            let expected = *base.get_or_insert(number.min(1)) + place;
            place += 1;
            let cause = || format!("expected vertex {expected}, but found vertex {number}");
            (number == expected)
                .then_some(point)
                .ok_or_else(|| ReadErrorKind::Syntax.because(cause()))
        })?;
        Ok(Vertices { points, base: base.unwrap_or(0) })
    }

    /// The points of a section that may be left out.
    fn marks(&mut self, name: &str) -> Result<Vec<Point>, ReadError> {
        let Some(head) = self.lines.next() else { return Ok(Vec::new()) };
        self.check_head(head, name, 1)?;
        self.items(head, name, |line| Ok(numbered_point(line, 3, &mut None)?.1))
    }

    /// A longer line in the place of a count is an item that the count before it left out.
    fn check_head(&self, head: &str, name: &str, most: usize) -> Result<(), ReadError> {
        if head.split_ascii_whitespace().take_while(|word| word.parse::<f64>().is_ok()).count()
            <= most
        {
            return Ok(());
        }
        let cause = format!("expected the number of {name}; the count above may be too low");
        Err(ReadErrorKind::Count.because(cause).at(self.text, head))
    }

    fn finish(mut self) -> Result<(), ReadError> {
        let cause = "there are more rows than the file declares";
        self.lines
            .next()
            .map_or(Ok(()), |line| Err(ReadErrorKind::Count.because(cause).at(self.text, line)))
    }
}

fn node_file(text: &str) -> Result<Vertices, ReadError> {
    let mut sections = Sections { text, lines: lines(text) };
    let vertices = sections.vertices()?;
    sections.finish().map(|()| vertices)
}

pub(super) fn parse_node(text: &str) -> Result<Vec<Point>, ReadError> {
    Ok(node_file(text)?.points)
}

pub(super) fn parse_poly(source: &Source<'_>) -> Result<Segments, ReadError> {
    let text = source.text;
    let mut sections = Sections { text, lines: lines(text) };
    let mut vertices = sections.vertices()?;
    if vertices.points.is_empty() {
        let cause = "the vertices are in a separate .node file, which needs the name of this one";
        let path = source.path.ok_or_else(|| ReadErrorKind::Unsupported.because(cause))?;
        let beside = path.with_extension("node");
        vertices = super::from_file(&beside, source.options, |node| node_file(node.text))?;
    }
    let Vertices { points, base } = vertices;
    let cause = "the file ends before the number of segments";
    let head = sections.lines.next().ok_or_else(|| ReadErrorKind::Syntax.because(cause))?;
    sections.check_head(head, "segments", 2)?;
    let edges = sections.items(head, "segments", |line| {
        let mut words = line.split_ascii_whitespace().skip(1);
        let mut end = || match whole(words.next())? {
            end if (base..base + points.len()).contains(&end) => Ok((end - base) as u32),
            end => Err(ReadErrorKind::Geometry.because(format!("there is no vertex {end}"))),
        };
        Ok(edge_key([end()?, end()?]))
    })?;
    let holes = sections.marks("holes")?;
    sections.marks("regions")?;
    sections.finish().map(|()| Segments { points, edges, holes })
}
