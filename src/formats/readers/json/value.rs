//! A JSON value whose objects keep the order of their keys, which tells ids from counts and the first column from others.

use std::fmt;

use serde::de::{Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};

#[derive(Debug)]
pub(super) enum Json {
    /// `null`, `true` or `false`, none of which is a word or a count.
    Constant,
    Number(String),
    Text(String),
    Array(Vec<Json>),
    Object(Vec<(String, Json)>),
}

impl Json {
    /// The value as the cell of a table. One that has others in it is an empty cell.
    pub fn cell(&self) -> &str {
        match self {
            Self::Number(text) | Self::Text(text) => text,
            Self::Constant | Self::Array(_) | Self::Object(_) => "",
        }
    }

    pub fn is_container(&self) -> bool {
        matches!(self, Self::Array(_) | Self::Object(_))
    }
}

impl<'de> Deserialize<'de> for Json {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(JsonVisitor)
    }
}

struct JsonVisitor;

impl<'de> Visitor<'de> for JsonVisitor {
    type Value = Json;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a JSON value")
    }

    fn visit_unit<E>(self) -> Result<Json, E> {
        Ok(Json::Constant)
    }

    fn visit_bool<E>(self, _: bool) -> Result<Json, E> {
        Ok(Json::Constant)
    }

    fn visit_u64<E>(self, number: u64) -> Result<Json, E> {
        Ok(Json::Number(number.to_string()))
    }

    fn visit_i64<E>(self, number: i64) -> Result<Json, E> {
        Ok(Json::Number(number.to_string()))
    }

    /// In a table `1.234` may be a thousand and more. A further zero keeps this from being read so.
    fn visit_f64<E>(self, number: f64) -> Result<Json, E> {
        let text = number.to_string();
        let looks_grouped = text
            .split_once('.')
            .is_some_and(|(_, decimals)| decimals.len() == 3);
        Ok(Json::Number(if looks_grouped { text + "0" } else { text }))
    }

    fn visit_str<E>(self, text: &str) -> Result<Json, E> {
        Ok(Json::Text(text.trim().into()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Json, A::Error> {
        let all = std::iter::from_fn(|| items.next_element().transpose());
        all.collect::<Result<_, _>>().map(Json::Array)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut members: A) -> Result<Json, A::Error> {
        let all = std::iter::from_fn(|| members.next_entry().transpose());
        all.collect::<Result<_, _>>().map(Json::Object)
    }
}
