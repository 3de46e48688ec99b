//! TSPLIB (Reinelt, 1991). Coordinates are taken as written, whatever the edge weight type.

use super::error::{ReadError, ReadErrorKind, quote};
use super::text::lines;
use super::triangle::numbered_point;
use planum_dcel::Point;

const KEYS: [&str; 4] = ["NAME", "TYPE", "DIMENSION", "EDGE_WEIGHT_TYPE"];

/// Whether the first lines are those of a TSPLIB file.
pub(super) fn recognise(text: &str) -> bool {
    let keys = || lines(text).take(100).filter_map(keyword).map(|(key, _)| key);
    let section = keys().any(|key| key.ends_with("_SECTION"));
    keys().any(|key| key == "NODE_COORD_SECTION")
        || (section && keys().any(|key| KEYS.contains(&key.as_str())))
}

/// The key in capitals and the value, for a line such as `DIMENSION : 52` or `EOF`.
fn keyword(line: &str) -> Option<(String, &str)> {
    if !line.starts_with(|first: char| first.is_ascii_alphabetic()) {
        return None;
    }
    let end = line.find(|c: char| !c.is_ascii_alphabetic() && c != '_').unwrap_or(line.len());
    let (key, rest) = (line[..end].to_ascii_uppercase(), line[end..].trim());
    let is_known = key == "EOF" || key.ends_with("_SECTION") || KEYS.contains(&key.as_str());
    rest.strip_prefix(':').or(is_known.then_some(rest)).map(|value| (key, value.trim()))
}

pub(super) fn parse(text: &str) -> Result<Vec<Point>, ReadError> {
    // The node coordinates, and the display data that stand in for them.
    let mut sections: [Option<Vec<Point>>; 2] = [None, None];
    let (mut section, mut dimension, mut width) = (None, None, None);
    for line in lines(text) {
        let located = |error: ReadError| error.at(text, line);
        let Some((key, value)) = keyword(line) else {
            if let Some(points) = section.and_then(|at: usize| sections[at].as_mut()) {
                points.push(numbered_point(line, usize::MAX, &mut width).map_err(located)?.1);
            }
            continue;
        };
        match key.as_str() {
            "EOF" => section = None,
            "DIMENSION" => {
                let cause = || format!("the DIMENSION {} is not a count", quote(value));
                let count = value.parse::<usize>();
                let count = count.map_err(|_| located(ReadErrorKind::Syntax.because(cause())))?;
                dimension = Some((count, line));
            }
            _ if key.ends_with("_SECTION") => {
                let known = ["NODE_COORD_SECTION", "DISPLAY_DATA_SECTION"];
                (section, width) = (known.iter().position(|name| *name == key), None);
                if section.is_some_and(|at| sections[at].replace(Vec::new()).is_some()) {
                    return Err(located(ReadErrorKind::Syntax.because(format!("a second {key}"))));
                }
            }
            _ => {}
        }
    }
    let cause = "the file has no coordinates: no NODE_COORD_SECTION and no DISPLAY_DATA_SECTION";
    let points = sections.into_iter().flatten().next();
    let points = points.ok_or_else(|| ReadErrorKind::Unsupported.because(cause))?;
    match dimension {
        Some((count, line)) if count != points.len() => {
            let cause = format!("the DIMENSION is {count}, but {} points follow", points.len());
            Err(ReadErrorKind::Count.because(cause).at(text, line))
        }
        _ => Ok(points),
    }
}
