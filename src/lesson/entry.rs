//! One `[[exercise]]`, checked as far as anything that could fail in class.

use divtutor::engine::{self, Divisor, Places};

use super::{
    Entry, Source,
    fields::{Fields, Noted, Read},
    problem::Span,
};
use crate::{
    exercise::{
        Divisors, GapTask, Invalid, Kind, ModTask, QRule, Recipe, RuleTask, Shape, Support,
        TableTask, Task, values,
    },
    limits,
};

fn keys_without_meaning(kind: Kind) -> &'static [&'static str] {
    match kind {
        Kind::Table => &[],
        Kind::MissingDigit => &["remainder", "places"],
        Kind::Mod => &["q", "remainder", "places"],
        Kind::Rule => &["number", "digits", "remainder", "places"],
        Kind::Text => {
            &["number", "divisor", "q", "digits", "count", "streak", "remainder", "places"]
        }
    }
}

/// Each value is read before any is unwrapped, so that one run reports them all.
pub fn read(fields: &mut Fields, heading: Span, default_support: Support) -> Result<Entry, Noted> {
    let kind = fields.scalar("kind", str::parse::<Kind>);
    let support = fields.scalar("support", str::parse::<Support>);
    let (note, streak) = (fields.prose("note"), fields.count("streak"));
    let kind = kind?.unwrap_or(Kind::Table);
    for key in keys_without_meaning(kind) {
        fields
            .refuse(key, &format!("has no meaning when `kind` is \"{}\": remove it", kind.name()));
    }
    let (source, support) = match kind {
        Kind::Text if matches!(note, Ok(None)) => {
            return Err(fields.missing(
                "note",
                heading,
                "this page has nothing to read: add a `note` with its text",
            ));
        }
        Kind::Text => (Source::Fixed(Box::new(Task::Text)), Support::CELLS),
        _ => (source(fields, heading, kind)?, support?.unwrap_or(default_support)),
    };
    Ok(Entry { source, support, streak: streak?, note: note?.map(Into::into) })
}

fn source(fields: &mut Fields, heading: Span, kind: Kind) -> Result<Source, Noted> {
    let q = fields.scalar("q", str::parse::<QRule>).map(Option::unwrap_or_default);
    let remainder = fields.boolean("remainder").map(Option::unwrap_or_default);
    let count = fields.count("count");
    if !fields.has("divisor") {
        fields.missing(
            "divisor",
            heading,
            "this exercise has no divisor: add a line such as divisor = 7",
        );
    }
    if fields.has("number") && kind != Kind::Rule {
        fields.refuse(
            "digits",
            "asks for random numbers, and `number` gives one: remove one of them",
        );
        if matches!(count, Ok(Some(2..))) {
            fields.refuse(
                "count",
                "would repeat one number: remove it, or use `digits` in place of `number`",
            );
        }
        return Ok(Source::Fixed(Box::new(fixed(fields, kind, q, remainder)?)));
    }
    fields.refuse("places", "is a shuffle of one number: add that `number`");
    let divisors = fields.scalar_or_list("divisor", str::parse, |texts| {
        Divisors::of(texts.iter().map(String::as_str))
    });
    let lengths = fields.scalar("digits", str::parse);
    let (divisors, lengths, q, count) =
        (divisors?.ok_or(Noted)?, lengths?, q?, count?.unwrap_or(1));
    let shape = match (kind, divisors.only()) {
        (Kind::Rule, Some(divisor)) if count == 1 => {
            let task = RuleTask::new(divisor, &q).map_err(|error| blame(fields, error))?;
            return Ok(Source::Fixed(Box::new(Task::Rule(task))));
        }
        (Kind::Rule, _) => Shape::Rule,
        (Kind::MissingDigit, _) => Shape::MissingDigit,
        (Kind::Mod, _) => Shape::Mod,
        _ => Shape::Table { remainder: remainder? },
    };
    let recipe = Recipe::new(shape, divisors, lengths, q).map_err(|error| blame(fields, error))?;
    Ok(Source::Random { recipe, count })
}

fn fixed(
    fields: &mut Fields,
    kind: Kind,
    q: Result<QRule, Noted>,
    remainder: Result<bool, Noted>,
) -> Result<Task, Noted> {
    let divisor = one_divisor(fields).and_then(|divisor| divisor.ok_or(Noted));
    let task = match kind {
        Kind::MissingDigit => {
            let number = fields.scalar("number", values::gap_number)?.ok_or(Noted)?;
            GapTask::new(number, &divisor?, &q?).map(Task::MissingDigit)
        }
        Kind::Mod => {
            let number =
                fields.scalar("number", |text| values::integer(text, limits::NUMBER_DIGITS));
            Ok(Task::Mod(ModTask { number: number?.ok_or(Noted)?, divisor: divisor? }))
        }
        _ => {
            let places = places(fields);
            let number = fields.scalar("number", |text| match text.contains('?') {
                true => Err("this number has a gap: add kind = \"missing-digit\"".into()),
                false => values::number(text).map_err(|error| error.to_string()),
            });
            let (number, places, remainder) = (number?.ok_or(Noted)?, places?, remainder?);
            TableTask::new(number, divisor?, &q?)
                .and_then(|task| task.shuffled(places)?.with_remainder(remainder))
                .map(Task::Table)
        }
    };
    task.map_err(|error| blame(fields, error))
}

fn one_divisor(fields: &mut Fields) -> Read<Divisor> {
    let only = |divisors: Divisors| {
        divisors.only().cloned().ok_or_else(|| Invalid::Unknown {
            typed: divisors.to_string(),
            what: "one divisor",
            cure: "give one for this `number`, or use `digits` for random numbers".into(),
        })
    };
    fields.scalar_or_list(
        "divisor",
        |text| values::divisor(text).or_else(|error| text.parse().map_or(Err(error), only)),
        |texts| only(Divisors::of(texts.iter().map(String::as_str))?),
    )
}

fn places(fields: &mut Fields) -> Read<Places> {
    fields.scalar_or_list("places", values::places, |texts| {
        values::places_of(texts.iter().map(String::as_str))
    })
}

/// Points a clash between two values at the one that is likelier to be wrong.
fn blame(fields: &mut Fields, error: Invalid) -> Noted {
    let key = match error {
        Invalid::Method(engine::Error::InvalidQ { .. }) => "q",
        Invalid::Method(engine::Error::PlacesMismatch { .. })
        | Invalid::NothingToShuffle { .. } => "places",
        Invalid::NoMultiple { .. } => "digits",
        _ => "divisor",
    };
    fields.blame(key, error)
}
