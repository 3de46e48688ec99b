//! The one place where files become text.

use super::error::{ReadError, ReadErrorKind, from_io};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::borrow::Cow;
use std::fs::File;
use std::io::Read;
use std::path::Path;

/// How many bytes tell text from other data.
const HEAD: usize = 1024;
const RECORD_SEPARATOR: char = '\x1e';

/// The bytes of a file, or of standard input for `-`.
pub(super) fn load(path: &Path, limit: u64) -> Result<Vec<u8>, ReadError> {
    if path == Path::new("-") {
        return drain(std::io::stdin().lock(), 0, limit);
    }
    let file = File::open(path).map_err(from_io)?;
    let size = file.metadata().map_err(from_io)?.len();
    check_size(size, limit)?;
    drain(file, size, limit)
}

fn drain(source: impl Read, size: u64, limit: u64) -> Result<Vec<u8>, ReadError> {
    let mut source = source.take(limit.saturating_add(1));
    let mut bytes = Vec::new();
    source.by_ref().take(HEAD as u64).read_to_end(&mut bytes).map_err(from_io)?;
    encoding(&bytes)?;
    // A terminal would wait for a second end of input.
    if bytes.len() == HEAD {
        bytes.try_reserve_exact(size as usize).map_err(|error| from_io(error.into()))?;
        source.read_to_end(&mut bytes).map_err(from_io)?;
    }
    Ok(bytes)
}

fn check_size(size: u64, limit: u64) -> Result<(), ReadError> {
    if size <= limit {
        return Ok(());
    }
    Err(ReadErrorKind::Limit
        .because(format!("the input is beyond the size limit of {limit} bytes")))
}

/// The text, with no byte-order mark and with every line ended by `\n` or `\r\n`.
pub(super) fn decode(bytes: &[u8], limit: u64) -> Result<Cow<'_, str>, ReadError> {
    check_size(bytes.len() as u64, limit)?;
    let (marked, mark_length) = encoding(bytes)?;
    let bytes = &bytes[mark_length..];
    // DOS ends a file with Ctrl-Z.
    let bytes = if marked.is_none() { bytes.strip_suffix(b"\x1a").unwrap_or(bytes) } else { bytes };
    let text = match marked {
        Some(encoding) => encoding.decode_without_bom_handling(bytes).0,
        None => UTF_8
            .decode_without_bom_handling_and_without_replacement(bytes)
            .unwrap_or_else(|| WINDOWS_1252.decode_without_bom_handling(bytes).0),
    };
    // RFC 8142 puts a record separator before each GeoJSON text of a sequence.
    let is_sequence = text.trim_start().starts_with(RECORD_SEPARATOR);
    let text = if is_sequence { text.replace(RECORD_SEPARATOR, " ").into() } else { text };
    let is_lone = |at: usize| text.as_bytes().get(at + 1) != Some(&b'\n');
    if memchr::memchr_iter(b'\r', text.as_bytes()).any(is_lone) {
        return Ok(text.replace("\r\n", "\n").replace('\r', "\n").into());
    }
    Ok(text)
}

/// The encoding that the first bytes show, if any, and the length of their byte-order mark.
fn encoding(bytes: &[u8]) -> Result<(Option<&'static Encoding>, usize), ReadError> {
    let head = &bytes[..bytes.len().min(HEAD)];
    let refuse = |cause: &str| Err(ReadErrorKind::Encoding.because(cause));
    match head {
        [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            return refuse("this is a workbook or an archive, not text; save the table as CSV");
        }
        [0x1f, 0x8b, ..] => return refuse("this is compressed with gzip; unpack it first"),
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => {
            return refuse("UTF-32 is not read; save the file as UTF-8");
        }
        _ => {}
    }
    if let Some((encoding, length)) = Encoding::for_bom(head) {
        return Ok((Some(encoding), length));
    }
    let mostly_zero = |parity: usize| {
        4 * head.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count() > head.len()
    };
    let is_control =
        |symbol: char| symbol < ' ' && !symbol.is_ascii_whitespace() && symbol != RECORD_SEPARATOR;
    let controls = head.iter().filter(|&&byte| is_control(byte.into())).count();
    match (mostly_zero(0), mostly_zero(1)) {
        (false, true) => Ok((Some(UTF_16LE), 0)),
        (true, false) => Ok((Some(UTF_16BE), 0)),
        _ if controls > 8 + head.len() / 16 => refuse("this is binary data, not text"),
        _ => Ok((None, 0)),
    }
}

/// The lines that are not empty, trimmed and without `#` comments.
pub(super) fn lines(text: &str) -> impl Iterator<Item = &str> + Clone {
    let uncommented = text.lines().map(|line| line.split_once('#').map_or(line, |parts| parts.0));
    uncommented.map(str::trim).filter(|line| !line.is_empty())
}
