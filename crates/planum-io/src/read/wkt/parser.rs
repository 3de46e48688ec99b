//! One geometry, by recursive descent.
//!
//! The `wkt` crate would not do: it refuses `NaN` measures, empty members and untagged heights in
//! a collection, recurses without a limit and names no position.

use super::keywords::{Shape, Tag, after_empty, split_head, split_srid, split_word};
use crate::read::dataset::{Crs, Draft, Position, Role};
use crate::read::error::{ReadError, ReadErrorKind, quote};
use planum_dcel::Point;

const MAX_DEPTH: usize = 127;

pub(super) struct Parser<'a> {
    /// The whole file, for line numbers.
    text: &'a str,
    /// What is still to be read. It never begins with a blank.
    pub(super) rest: &'a str,
    depth: usize,
    /// The positions of the current line or ring.
    positions: Vec<Position>,
}

type Parsed<T = ()> = Result<T, ReadError>;

impl<'a> Parser<'a> {
    pub(super) fn new(text: &'a str, rest: &'a str) -> Self {
        Self { text, rest: rest.trim_start(), depth: 0, positions: Vec::new() }
    }

    /// Reads `SRID=n;`, if that comes next. To PostGIS, 0 and -1 mean that there is none.
    pub(super) fn srid(&mut self, draft: &mut Draft<Point>) -> Parsed<bool> {
        let Some((code, rest)) = split_srid(self.rest) else { return Ok(false) };
        match code.parse::<i32>().map_err(|_| self.expected("a number after SRID="))? {
            ..=0 => {}
            srid if draft.has_srid(srid.unsigned_abs()) => {}
            srid => {
                let crs = Crs::from_srid(srid.unsigned_abs());
                draft.set_crs(crs).map_err(|error| error.at(self.text, code))?;
            }
        }
        self.rest = rest;
        Ok(true)
    }

    pub(super) fn geometry(&mut self, draft: &mut Draft<Point>) -> Parsed {
        self.member(draft, Tag::None)
    }

    /// A geometry with its type. Without a tag of its own it has that of its collection.
    fn member(&mut self, draft: &mut Draft<Point>, inherited: Tag) -> Parsed {
        if let Some(rest) = after_empty(self.rest).filter(|_| self.depth > 0) {
            self.rest = rest;
            return Ok(());
        }
        let name = split_word(self.rest).0;
        let Some((shape, tag, body)) = split_head(self.rest) else {
            return Err(self.expected("a geometry such as POINT, LINESTRING or POLYGON"));
        };
        let tag = if tag == Tag::None { inherited } else { tag };
        self.rest = body;
        match shape {
            Shape::Point => self.point(draft, tag),
            Shape::Line => self.chain(draft, tag, Role::Line),
            Shape::Polygon => self.polygon(draft, tag),
            Shape::Points => self.list(|parser| parser.point_of_many(draft, tag)),
            Shape::Lines => self.list(|parser| parser.chain(draft, tag, Role::Line)),
            Shape::Polygons => self.list(|parser| parser.polygon(draft, tag)),
            Shape::Collection => self.list(|parser| parser.member(draft, tag)),
            Shape::Curved => self.list(|parser| {
                let cause = format!("{} is a curved type, which is not read", name.to_uppercase());
                let error = ReadErrorKind::Unsupported.because(cause).at(parser.text, name);
                Err(error.advising("turn its arcs into straight sides first"))
            }),
        }
    }

    /// `EMPTY`, or items between brackets and commas.
    fn list(&mut self, mut item: impl FnMut(&mut Self) -> Parsed) -> Parsed {
        if let Some(rest) = after_empty(self.rest) {
            self.rest = rest;
            return Ok(());
        }
        if !self.take('(') {
            return Err(self.expected("\"(\" or EMPTY"));
        }
        if self.depth == MAX_DEPTH {
            let cause = format!("brackets are nested beyond the limit of {MAX_DEPTH} levels");
            return Err(ReadErrorKind::Limit.because(cause).at(self.text, self.rest));
        }
        self.depth += 1;
        // Some writers have `()` for `EMPTY`.
        let mut has_more = !self.rest.starts_with(')');
        while has_more {
            item(self)?;
            has_more = self.take(',');
        }
        self.depth -= 1;
        if self.take(')') { Ok(()) } else { Err(self.expected("\",\" or \")\"")) }
    }

    fn point(&mut self, draft: &mut Draft<Point>, tag: Tag) -> Parsed {
        self.list(|parser| {
            parser.bare_point(draft, tag)?;
            if parser.rest.starts_with(',') { Err(parser.expected("\")\"")) } else { Ok(()) }
        })
    }

    /// The points of a `MULTIPOINT` may lack their brackets.
    fn point_of_many(&mut self, draft: &mut Draft<Point>, tag: Tag) -> Parsed {
        if self.rest.starts_with('(') || after_empty(self.rest).is_some() {
            return self.point(draft, tag);
        }
        self.bare_point(draft, tag)
    }

    fn bare_point(&mut self, draft: &mut Draft<Point>, tag: Tag) -> Parsed {
        let start = self.rest;
        let position = self.position(tag)?;
        // This is an empty point that has been through well-known binary.
        if position.point.x.is_nan() && position.point.y.is_nan() {
            return Ok(());
        }
        self.check_finite(position, start)?;
        draft.add(position.point, position.height);
        Ok(())
    }

    fn polygon(&mut self, draft: &mut Draft<Point>, tag: Tag) -> Parsed {
        let count_before = draft.records.len();
        self.list(|parser| {
            let is_first = draft.records.len() == count_before;
            parser.chain(draft, tag, if is_first { Role::Outer } else { Role::Hole })
        })
    }

    fn chain(&mut self, draft: &mut Draft<Point>, tag: Tag, role: Role) -> Parsed {
        self.positions.clear();
        self.list(|parser| {
            let start = parser.rest;
            let position = parser.position(tag)?;
            parser.check_finite(position, start)?;
            parser.positions.push(position);
            Ok(())
        })?;
        draft.add_chain(&self.positions, role);
        Ok(())
    }

    fn position(&mut self, tag: Tag) -> Parsed<Position> {
        let (least, most) = match tag {
            Tag::None => (2, 4),
            Tag::Z | Tag::M => (3, 3),
            Tag::Zm => (4, 4),
        };
        let mut values = [f64::NAN; 4];
        for (place, value) in values.iter_mut().enumerate().take(most) {
            let is_at_end = self.rest.is_empty() || self.rest.starts_with([',', ')', '(']);
            match (is_at_end, place < least) {
                (true, true) => return Err(self.expected("a coordinate")),
                (true, false) => break,
                (false, _) => *value = self.number()?,
            }
        }
        let [x, y, third, _] = values;
        Ok(Position {
            point: Point::new(x, y),
            height: if tag == Tag::M { f64::NAN } else { third },
        })
    }

    /// A number, which may be NaN. SQL Server writes `NULL` for a height that it lacks.
    fn number(&mut self) -> Parsed<f64> {
        let ends_word =
            |byte: &u8| byte.is_ascii_whitespace() || matches!(byte, b',' | b'(' | b')');
        let (value, length) = fast_float2::parse_partial(self.rest).unwrap_or((f64::NAN, 0));
        let unread = self.rest.bytes().skip(length).take_while(|byte| !ends_word(byte)).count();
        let (word, rest) = self.rest.split_at(length + unread);
        if unread > 0 && !word.eq_ignore_ascii_case("NULL") {
            let cause = format!("{} is not a number", quote(word));
            return Err(ReadErrorKind::Number.because(cause).at(self.text, word));
        }
        self.rest = rest.trim_start();
        Ok(value)
    }

    fn check_finite(&self, position: Position, start: &str) -> Parsed {
        if position.point.is_finite() {
            return Ok(());
        }
        let written = start[..start.len() - self.rest.len()].trim_end();
        let cause = format!("a coordinate of {} is not a finite number", quote(written));
        Err(ReadErrorKind::Number.because(cause).at(self.text, start))
    }

    fn take(&mut self, symbol: char) -> bool {
        let Some(rest) = self.rest.strip_prefix(symbol) else { return false };
        self.rest = rest.trim_start();
        true
    }

    #[cold]
    fn expected(&self, wanted: &str) -> ReadError {
        let found = self.rest.lines().next().map_or("the end".to_owned(), quote);
        let cause = format!("expected {wanted}, but found {found}");
        ReadErrorKind::Syntax.because(cause).at(self.text, self.rest)
    }
}
