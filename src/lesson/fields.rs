//! The keys of one TOML table, read forgivingly, with every problem kept and located.

use divtutor::engine::BigInt;
use toml::{
    Spanned,
    de::{DeTable, DeValue},
};

use super::problem::{MOST_EXAMINED, Problem, Span};
use crate::{
    exercise::{Invalid, values},
    limits,
    text::show::{grouped, listed, nearest, printable, quoted},
};

pub type Value<'a> = Spanned<DeValue<'a>>;

/// The part of a lesson file that a table is.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Section {
    Top,
    Exercise,
}

impl Section {
    pub fn keys(self) -> &'static [&'static str] {
        match self {
            Self::Top => {
                &["format", "title", "id", "intro", "summary", "support", "hints", "exercise"]
            }
            Self::Exercise => &[
                "kind",
                "number",
                "divisor",
                "q",
                "support",
                "note",
                "digits",
                "count",
                "streak",
                "remainder",
                "places",
            ],
        }
    }

    fn cure_for(self, key: &str) -> String {
        match self {
            Self::Top if Self::Exercise.keys().contains(&key) => {
                "put it below an [[exercise]] line".into()
            }
            Self::Exercise if Self::Top.keys().contains(&key) => {
                "move it above the first [[exercise]] line".into()
            }
            _ => match nearest(key, self.keys().iter().copied()) {
                Some(known) => format!("did you mean `{known}`?"),
                None => format!("the keys here are {}", listed(self.keys(), "and")),
            },
        }
    }
}

struct Field<'a> {
    name: &'static str,
    key_span: Span,
    value: &'a Value<'a>,
}

pub struct Fields<'a> {
    fields: Vec<Field<'a>>,
    /// Keys that were probably meant, and so should not also be reported as missing.
    misspelt: Vec<&'static str>,
    pub problems: Vec<Problem>,
}

/// A value was present but unusable, and its problem has been noted.
#[derive(Debug, Clone, Copy)]
pub struct Noted;

pub type Read<T> = Result<Option<T>, Noted>;

impl<'a> Fields<'a> {
    pub fn new(table: &'a DeTable<'a>, section: Section) -> Self {
        let mut this = Self { fields: Vec::new(), misspelt: Vec::new(), problems: Vec::new() };
        let mut pairs: Vec<_> = table.iter().collect();
        pairs.sort_by_key(|(key, _)| key.span().start);
        for (key, value) in pairs.into_iter().take(MOST_EXAMINED) {
            let word = values::keyword(key.get_ref());
            match section.keys().iter().find(|&&known| known == word) {
                Some(&name) if name != "exercise" && this.has(name) => {
                    this.note(key.span(), format!("`{name}` is given twice: remove one"));
                }
                Some(&name) => this.fields.push(Field { name, key_span: key.span(), value }),
                None => {
                    this.misspelt.extend(nearest(&word, section.keys().iter().copied()));
                    let cure = section.cure_for(&word);
                    this.note(key.span(), format!("unknown key {}: {cure}", quoted(key.get_ref())));
                }
            }
        }
        this
    }

    pub fn note(&mut self, span: Span, message: impl ToString) -> Noted {
        self.problems.push(Problem::new(span, message));
        Noted
    }

    /// Notes a problem with the value of `name`.
    pub fn blame(&mut self, name: &str, message: impl ToString) -> Noted {
        self.note(self.value(name).map_or(0..0, Spanned::span), message)
    }

    pub fn missing(&mut self, name: &str, span: Span, message: &str) -> Noted {
        if !self.misspelt.contains(&name) {
            self.problems.push(Problem::absence(span, message));
        }
        Noted
    }

    /// Notes a key that is present but has no meaning here.
    pub fn refuse(&mut self, name: &str, reason: &str) {
        if let Some(field) = self.fields.iter().find(|field| field.name == name) {
            self.note(field.key_span.clone(), format!("`{name}` {reason}"));
        }
    }

    pub fn has(&self, name: &str) -> bool {
        self.value(name).is_some()
    }

    pub fn value(&self, name: &str) -> Option<&'a Value<'a>> {
        self.all(name).next()
    }

    /// `[[exercise]]` and `[[Exercise]]` are two keys to TOML, and one here.
    pub fn all(&self, name: &str) -> impl Iterator<Item = &'a Value<'a>> {
        self.fields.iter().filter(move |field| field.name == name).map(|field| field.value)
    }

    /// Reads one value, whether or not it is in quotes.
    pub fn scalar<T, E: ToString>(
        &mut self,
        name: &str,
        read: impl FnOnce(&str) -> Result<T, E>,
    ) -> Read<T> {
        let Some(value) = self.value(name) else { return Ok(None) };
        let text = self.text_of(name, value)?;
        read(&text).map(Some).map_err(|error| self.blame(name, error))
    }

    /// Reads `[1, 2]` with `list`, and anything else with `single`.
    pub fn scalar_or_list<T>(
        &mut self,
        name: &str,
        single: impl FnOnce(&str) -> Result<T, Invalid>,
        list: impl FnOnce(&[String]) -> Result<T, Invalid>,
    ) -> Read<T> {
        let Some(DeValue::Array(items)) = self.value(name).map(Spanned::get_ref) else {
            return self.scalar(name, single);
        };
        // One past the limit is enough for `list` to refuse.
        let items = items.iter().take(limits::NUMBER_DIGITS + 1);
        let texts: Vec<_> = items.map(|item| self.text_of(name, item)).collect::<Result<_, _>>()?;
        list(&texts).map(Some).map_err(|error| self.blame(name, error))
    }

    pub fn prose(&mut self, name: &str) -> Read<String> {
        let prose = self.scalar(name, |text| {
            Ok::<_, String>(
                printable(&text.replace("\r\n", "\n"))
                    .trim_end()
                    .trim_start_matches('\n')
                    .to_string(),
            )
        });
        Ok(prose?.filter(|text| !text.is_empty()))
    }

    pub fn boolean(&mut self, name: &str) -> Read<bool> {
        self.scalar(name, |text| match values::keyword(text).as_str() {
            "true" | "yes" | "on" => Ok(true),
            "false" | "no" | "off" => Ok(false),
            _ => Err(format!("`{name}` is on or off: write true or false")),
        })
    }

    pub fn count(&mut self, name: &str) -> Read<usize> {
        let most = limits::LESSON_EXERCISES;
        self.scalar(name, |text| {
            match usize::try_from(
                values::integer(text, limits::FACTOR_DIGITS).map_err(|e| e.to_string())?,
            ) {
                Ok(count) if (1..=most).contains(&count) => Ok(count),
                _ => Err(format!(
                    "`{name}` is out of range: use 1 or more, up to the limit of {} exercises",
                    grouped(most)
                )),
            }
        })
    }

    fn text_of(&mut self, name: &str, value: &Value) -> Result<String, Noted> {
        Ok(match value.get_ref() {
            DeValue::String(text) => text.to_string(),
            DeValue::Boolean(boolean) => boolean.to_string(),
            DeValue::Float(float) => float.as_str().into(),
            DeValue::Integer(integer) if integer.radix() == 10 => integer.as_str().into(),
            DeValue::Integer(integer) if integer.as_str().len() <= limits::FACTOR_DIGITS => {
                BigInt::parse_bytes(integer.as_str().as_bytes(), integer.radix())
                    .unwrap_or_default()
                    .to_string()
            }
            other => {
                let found = other.type_str();
                let message = format!(
                    "`{name}` takes one plain value, not this {found}: write a number, or text in quotes"
                );
                return Err(self.note(value.span(), message));
            }
        })
    }
}
