//! Text in a picture.

use super::frame::Pixel;
use std::fmt::{self, Write};

/// About the width of a letter.
pub(super) const LETTER_WIDTH: f64 = 7.5;

/// One line, whose `anchor` (`start` or `middle`) stands at the pixel.
pub(super) fn write_text(svg: &mut String, text: &str, [x, y]: Pixel, anchor: &str) -> fmt::Result {
    let font = r#"font-family="sans-serif" font-size="14""#;
    let text = escaped(text);
    writeln!(svg, r#"<text x="{x}" y="{y}" text-anchor="{anchor}" {font}>{text}</text>"#)
}

/// One line of XML text. A character that XML forbids becomes a blank.
pub(super) fn escaped(text: &str) -> String {
    let is_forbidden = |c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}');
    text.replace(is_forbidden, " ").replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
