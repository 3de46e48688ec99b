//! The names of a figure's sets beside their colours, in a column on its right.

use super::Colour;
use super::frame::Pixel;
use super::path::write_line;
use super::sets::Sets;
use super::style::SET_COLOURS;
use super::text::{LETTER_WIDTH, write_text};
use std::fmt;

const ROW_HEIGHT: f64 = 22.0;
/// Where in a row the sample of the colour lies, and where the name starts.
const SAMPLE: [f64; 2] = [12.0, 36.0];
const NAME_START: f64 = 46.0;
/// A longer name is cut short.
const MOST_LETTERS: usize = 40;

pub(super) struct Legend {
    /// The last has no colour when it stands for the sets whose colours repeat.
    rows: Vec<(Option<Colour>, String)>,
}

impl Legend {
    pub(super) fn of(sets: &Sets) -> Self {
        let named = sets.sets.iter().take(SET_COLOURS.len()).enumerate();
        let mut rows: Vec<_> =
            named.map(|(index, set)| (Some(Colour::of_set(index)), shortened(&set.name))).collect();
        let further = sets.sets.len() - rows.len();
        if further > 0 {
            rows.push((None, format!("and {further} more, in these colours")));
        }
        Self { rows }
    }

    /// The width and the height, in whole pixels. Without sets it takes no room.
    pub(super) fn size(&self) -> Pixel {
        let letters = self.rows.iter().map(|(_, name)| name.chars().count()).max();
        letters.map_or([0.0; 2], |letters| {
            let width = NAME_START + LETTER_WIDTH * (letters + 3) as f64;
            [width.ceil(), ROW_HEIGHT * (self.rows.len() + 1) as f64]
        })
    }

    /// Draws it from its upper left corner.
    pub(super) fn write(&self, svg: &mut String, [left, top]: Pixel) -> fmt::Result {
        for ((colour, name), row) in self.rows.iter().zip(1..) {
            let y = top + ROW_HEIGHT * f64::from(row);
            if let Some(colour) = *colour {
                write_line(svg, colour, 6.0, SAMPLE.map(|x| [left + x, y]).into_iter());
            }
            write_text(svg, name, [left + NAME_START, y + 5.0], "start")?;
        }
        Ok(())
    }
}

fn shortened(name: &str) -> String {
    match name.char_indices().nth(MOST_LETTERS) {
        Some((end, _)) => format!("{}…", &name[..end]),
        None => name.to_owned(),
    }
}
