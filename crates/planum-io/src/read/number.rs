//! Numbers as people and spreadsheets write them.

use super::DecimalMark;
use super::error::{ReadError, ReadErrorKind, quote};

/// The float nearest to the text. It may be NaN or infinite.
pub(super) fn number(text: &str, mark: DecimalMark) -> Option<f64> {
    let (decimal, group) = match mark {
        DecimalMark::Point => ('.', ','),
        DecimalMark::Comma => (',', '.'),
    };
    if (mark == DecimalMark::Point || !text.contains('.'))
        && let Ok(value) = fast_float2::parse(text)
    {
        return Some(value);
    }
    // A comma at either end is a delimiter.
    if text.starts_with(',') || text.ends_with(',') {
        return None;
    }
    let mut plain = String::with_capacity(text.len());
    let (mut digits, mut grouped, mut in_whole_part) = (0, false, true);
    for symbol in text.strip_suffix('°').unwrap_or(text).chars().map(ascii_form) {
        if symbol.is_ascii_digit() {
            digits += 1;
        } else if symbol == group || matches!(symbol, ' ' | '\'') {
            let leads =
                (1..=3).contains(&digits) && !plain[plain.len() - digits..].starts_with('0');
            if !in_whole_part || !if grouped { digits == 3 } else { leads } {
                return None;
            }
            (digits, grouped) = (0, true);
            continue;
        } else if symbol == decimal || symbol == 'e' {
            if in_whole_part && grouped && digits != 3 {
                return None;
            }
            in_whole_part = false;
        } else if !matches!(symbol, '+' | '-') || (in_whole_part && !plain.is_empty()) {
            return None;
        }
        plain.push(if symbol == decimal { '.' } else { symbol });
    }
    if in_whole_part && grouped && digits != 3 { None } else { fast_float2::parse(plain).ok() }
}

fn ascii_form(symbol: char) -> char {
    match symbol {
        'E' => 'e',
        '\u{2212}' | '\u{2013}' => '-',
        '\u{a0}' | '\u{2009}' | '\u{202f}' => ' ',
        '\u{2019}' => '\'',
        // The full-width forms of East Asian keyboards.
        '\u{ff0b}'..='\u{ff19}' => char::from((u32::from(symbol) - 0xfee0) as u8),
        _ => symbol,
    }
}

/// Whether the text is a number with either decimal mark.
pub(super) fn is_number(text: &str) -> bool {
    number(text, DecimalMark::Point).or_else(|| number(text, DecimalMark::Comma)).is_some()
}

/// A finite number, or an error that says what the text is instead.
pub(super) fn coordinate(text: &str, mark: DecimalMark) -> Result<f64, ReadError> {
    let cause = match number(text, mark) {
        Some(value) if value.is_finite() => return Ok(value),
        Some(_) => "is not a finite number",
        None if text.is_empty() => return Err(missing()),
        None if !is_number(text) => "is not a number",
        None if mark == DecimalMark::Point => "has a decimal comma, where a point is expected",
        None => "has a decimal point, where a comma is expected",
    };
    Err(ReadErrorKind::Number.because(format!("{} {cause}", quote(text))))
}

pub(super) fn missing() -> ReadError {
    ReadErrorKind::Number.because("the coordinate is missing")
}
