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
    let mut whole = Some(WholePart::default());
    for symbol in text.strip_suffix('°').unwrap_or(text).chars().map(ascii_form) {
        if symbol.is_ascii_digit() {
            if let Some(whole) = &mut whole {
                whole.add_digit(symbol);
            }
        } else if symbol == group || matches!(symbol, ' ' | '\'') {
            whole.as_mut()?.end_group()?;
            continue;
        } else if symbol == decimal || symbol == 'e' {
            if whole.take().is_some_and(|whole| !whole.is_complete()) {
                return None;
            }
        } else if !matches!(symbol, '+' | '-') || (whole.is_some() && !plain.is_empty()) {
            return None;
        }
        plain.push(if symbol == decimal { '.' } else { symbol });
    }
    fast_float2::parse(plain).ok().filter(|_| whole.is_none_or(|whole| whole.is_complete()))
}

/// The digits before the decimal mark, which may come in groups of three, as in `12,345,678`.
#[derive(Default)]
struct WholePart {
    /// The length of the current group.
    digits: usize,
    begins_with_zero: bool,
    is_grouped: bool,
}

impl WholePart {
    fn add_digit(&mut self, digit: char) {
        self.begins_with_zero |= digit == '0' && self.digits == 0 && !self.is_grouped;
        self.digits += 1;
    }

    /// `None` if no group can end here.
    fn end_group(&mut self) -> Option<()> {
        let may_lead = !self.is_grouped && (1..=3).contains(&self.digits) && !self.begins_with_zero;
        let may_follow = self.is_grouped && self.digits == 3;
        self.digits = 0;
        self.is_grouped = true;
        (may_lead || may_follow).then_some(())
    }

    fn is_complete(&self) -> bool {
        !self.is_grouped || self.digits == 3
    }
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
    let fault = ReadErrorKind::Number.because(format!("{} {cause}", quote(text)));
    Err(if is_no_value(text) { fault.for_missing() } else { fault })
}

pub(super) fn missing() -> ReadError {
    ReadErrorKind::Number.because("the coordinate is missing").for_missing()
}

/// Whether R, pandas, a database or a spreadsheet writes this for a value that it does not have.
pub(super) fn is_no_value(text: &str) -> bool {
    const WORDS: [&str; 14] = [
        "na", "n/a", "#n/a", "#nv", "<na>", "nan", "-nan", "null", "\\n", "none", "nil", "?", "-",
        ".",
    ];
    WORDS.iter().any(|word| word.eq_ignore_ascii_case(text))
}

/// A number whose comma may mark decimals or thousands.
pub(super) struct Doubt<'a>(pub(super) &'a str);

impl Doubt<'_> {
    pub(super) fn error(&self) -> ReadError {
        let cause = format!("the comma in {} may mark decimals or thousands", quote(self.0));
        ReadErrorKind::Ambiguous.because(cause).advising("say which with --decimal-mark")
    }
}

/// The mark that the first number with only one reading shows. `None` if nothing shows it and no
/// number has a comma.
pub(super) fn mark_of<'a>(
    cells: impl Iterator<Item = &'a str>,
    expects_comma: bool,
) -> Result<Option<DecimalMark>, Doubt<'a>> {
    let mut with_comma = None;
    let mut has_point = false;
    for cell in cells {
        match [DecimalMark::Point, DecimalMark::Comma].map(|mark| number(cell, mark)) {
            [Some(_), None] => return Ok(Some(DecimalMark::Point)),
            [None, Some(_)] => return Ok(Some(DecimalMark::Comma)),
            [None, None] => {}
            _ if cell.contains(',') => with_comma = with_comma.or(Some(cell)),
            _ => has_point |= cell.contains('.'),
        }
    }
    match with_comma {
        None => Ok(None),
        Some(_) if expects_comma && !has_point => Ok(Some(DecimalMark::Comma)),
        Some(cell) => Err(Doubt(cell)),
    }
}
