//! Records in lists of any depth, read as they stream by: `[1, 2]` or `{"x": 1, "y": 2}`.

use crate::read::DecimalMark;
use crate::read::error::{ReadError, ReadErrorKind, from_json};
use crate::read::number::{coordinate, missing};
use crate::read::record::{self, Places, Record};
use serde::de::{DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Visitor};
use serde_json::Value;
use std::fmt;

pub(super) struct Records<'o, R> {
    pub(super) records: Vec<R>,
    /// Where each innermost list ends.
    pub(super) list_ends: Vec<usize>,
    chosen: &'o [String],
    array_places: Option<Places>,
    /// The keys of the last object, and the places that they gave.
    keys: Vec<String>,
    key_places: Option<Places>,
    /// Our own error, while serde's carries its position out.
    fault: Option<ReadError>,
}

#[derive(PartialEq)]
pub(super) enum Found {
    Number(f64),
    Text(String),
    Nothing,
    Record,
    List,
}

impl Found {
    #[inline]
    fn coordinate(&self) -> Result<f64, ReadError> {
        match self {
            Self::Number(value) => Ok(*value),
            Self::Text(text) => coordinate(text.trim(), DecimalMark::Point),
            _ => Err(missing()),
        }
    }
}

impl<'o, R: Record> Records<'o, R> {
    pub(super) fn new(chosen: &'o [String]) -> Self {
        let array_places =
            if chosen.is_empty() { Some([0, 1, 2, 3]) } else { record::positions(chosen) };
        let (records, list_ends, keys) = (Vec::new(), Vec::new(), Vec::new());
        Self { records, list_ends, chosen, array_places, keys, key_places: None, fault: None }
    }

    /// The error behind one of serde's.
    pub(super) fn explain(&mut self, error: serde_json::Error) -> ReadError {
        match self.fault.take() {
            Some(fault) if error.line() == 0 => fault,
            Some(fault) => fault.at_line(error.line()),
            None => from_json(error),
        }
    }

    #[cold]
    fn fail<E: Error>(&mut self, fault: ReadError) -> E {
        self.fault = Some(fault.within(format_args!("item {}", self.records.len())));
        E::custom("")
    }

    #[inline]
    fn push<E: Error>(&mut self, record: Result<R, ReadError>) -> Result<Found, E> {
        let record = record.map_err(|fault| self.fail(fault))?;
        self.records.push(record);
        Ok(Found::Record)
    }

    fn mixed<E: Error>(&mut self) -> E {
        let cause = format!("expected {} numbers in an array or an object", R::WIDTH);
        self.fail(ReadErrorKind::Syntax.because(cause))
    }

    /// The rest of an array that began with a plain value.
    #[inline]
    fn array<'de, A: SeqAccess<'de>>(
        &mut self,
        first: Found,
        mut rest: A,
    ) -> Result<Found, A::Error> {
        let Some(places) = self.array_places else {
            return Err(self.fail(record::unnamed::<R>(&[""; 0], self.chosen)));
        };
        let (mut values, mut next, mut count) = ([0.0; 4], Some(first), 0);
        while let Some(found) = next {
            if matches!(found, Found::Record | Found::List) {
                return Err(self.mixed());
            }
            for value in (0..R::WIDTH).filter(|&value| places[value] == count) {
                values[value] = found.coordinate().map_err(|fault| self.fail(fault))?;
            }
            (next, count) = (rest.next_element_seed(&mut *self)?, count + 1);
        }
        if places[..R::WIDTH].iter().any(|&place| place >= count) {
            return Err(self.fail(missing()));
        }
        // Beyond x, y and z the array is more likely a flat list of many points.
        if self.chosen.is_empty() && count > R::WIDTH + 1 {
            let cause = format!("the array has {count} values, where {} are needed", R::WIDTH);
            return Err(self.fail(record::undecided::<R>(&cause, &[""; 0])));
        }
        self.push(R::new(values))
    }

    fn object(&mut self, keys: Vec<String>, members: &[Value]) -> Result<R, ReadError> {
        let places = match self.key_places.filter(|_| keys == self.keys) {
            Some(places) => places,
            None => record::find::<R>(&keys, self.chosen)
                .unwrap_or_else(|| Err(record::unnamed::<R>(&keys, self.chosen)))?,
        };
        (self.keys, self.key_places) = (keys, Some(places));
        of_values(places[..R::WIDTH].iter().map(|&place| members.get(place)))
    }
}

pub(super) fn of_values<'v, R: Record>(
    members: impl Iterator<Item = Option<&'v Value>>,
) -> Result<R, ReadError> {
    let mut values = [0.0; 4];
    for (value, member) in values.iter_mut().zip(members) {
        *value = match member {
            Some(Value::String(text)) => coordinate(text.trim(), DecimalMark::Point)?,
            other => other.and_then(Value::as_f64).ok_or_else(missing)?,
        };
    }
    R::new(values)
}

impl<'de, R: Record> DeserializeSeed<'de> for &mut Records<'_, R> {
    type Value = Found;

    #[inline]
    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Found, D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de, R: Record> Visitor<'de> for &mut Records<'_, R> {
    type Value = Found;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("coordinates")
    }

    fn visit_f64<E>(self, value: f64) -> Result<Found, E> {
        Ok(Found::Number(value))
    }

    fn visit_i64<E>(self, value: i64) -> Result<Found, E> {
        Ok(Found::Number(value as f64))
    }

    fn visit_u64<E>(self, value: u64) -> Result<Found, E> {
        Ok(Found::Number(value as f64))
    }

    fn visit_str<E>(self, text: &str) -> Result<Found, E> {
        Ok(Found::Text(text.to_owned()))
    }

    fn visit_bool<E>(self, value: bool) -> Result<Found, E> {
        Ok(Found::Text(value.to_string()))
    }

    fn visit_unit<E>(self) -> Result<Found, E> {
        Ok(Found::Nothing)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Found, A::Error> {
        let kind = match items.next_element_seed(&mut *self)? {
            None => Found::Record,
            Some(kind @ (Found::Record | Found::List)) => {
                while let Some(found) = items.next_element_seed(&mut *self)? {
                    if found != kind {
                        return Err(self.mixed());
                    }
                }
                kind
            }
            Some(first) => return self.array(first, items),
        };
        self.list_ends.extend((kind == Found::Record).then_some(self.records.len()));
        Ok(Found::List)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Found, A::Error> {
        let (mut keys, mut members) = (Vec::new(), Vec::new());
        while let Some((key, member)) = map.next_entry()? {
            keys.push(key);
            members.push(member);
        }
        let record = self.object(keys, &members);
        self.push(record)
    }
}
