//! Random tasks. Seeds are promised for good, so the order of the draws here must not change.

use divtutor::engine::{BigInt, Divisor, Number, QChoice};
use num_integer::Integer;
use num_traits::{One, Pow};

use super::{Dice, Divisors, GapTask, Invalid, Lengths, ModTask, QRule, RuleTask, TableTask, Task};
use crate::text::show::elided;

/// More divisors than this are drawn freely, not dealt in rounds.
const LARGEST_PACK: usize = 400;
/// How often a draw is repeated to avoid an unwanted number.
const REDRAWS: usize = 20;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    /// A table. Half of the numbers are multiples.
    Table {
        remainder: bool,
    },
    /// A table in which every C is as likely as any other.
    EvenResidues,
    Rule,
    MissingDigit,
    Mod,
}

/// A description of random tasks, every one of which can be made.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Recipe {
    shape: Shape,
    divisors: Divisors,
    lengths: Option<Lengths>,
    q: QRule,
}

pub fn length_of(divisor: &Divisor) -> usize {
    divisor.to_string().len()
}

impl Recipe {
    pub fn new(
        shape: Shape,
        divisors: Divisors,
        lengths: Option<Lengths>,
        q: QRule,
    ) -> Result<Self, Invalid> {
        let recipe = Self { shape, divisors: divisors.sorted(), lengths, q };
        for divisor in recipe.divisors.extremes() {
            recipe.check(divisor)?;
        }
        if let QRule::Told(QChoice::Given(_)) = recipe.q {
            // Neighbours in a range share no q for long, so this ends within a few steps.
            for divisor in recipe.divisors.iter() {
                recipe.check(&divisor)?;
            }
        }
        Ok(recipe)
    }

    fn check(&self, divisor: &Divisor) -> Result<(), Invalid> {
        let (needed, most) = (length_of(divisor), self.lengths_for(divisor).most);
        if most < needed && !matches!(self.shape, Shape::Mod | Shape::Rule) {
            return Err(Invalid::NoMultiple { divisor: divisor.clone(), most, needed });
        }
        self.task_on(BigInt::one(), divisor, 0).map(drop)
    }

    /// A few words for a list: "random tables by 7,13".
    pub fn label(&self) -> String {
        let what = match self.shape {
            Shape::Table { remainder: false } | Shape::EvenResidues => "tables by",
            Shape::Table { remainder: true } => "remainders by",
            Shape::Rule => "q for",
            Shape::MissingDigit => "missing digits by",
            Shape::Mod => "numbers mod",
        };
        format!("random {what} {}", elided(&self.divisors.to_string(), 30))
    }

    fn lengths_for(&self, divisor: &Divisor) -> Lengths {
        let least = length_of(divisor);
        self.lengths.unwrap_or(match self.shape {
            Shape::Rule => Lengths::exactly(1),
            Shape::Mod => Lengths::exactly(least + 1),
            _ => Lengths { least: least.max(2) + 2, most: least.max(2) + 3 },
        })
    }

    /// The most digits that one of its numbers can have.
    pub fn longest(&self) -> usize {
        let lengths = self.divisors.extremes().map(|divisor| self.lengths_for(divisor).most);
        lengths.max().unwrap_or(0)
    }

    /// What the recipe asks for, in a form that must never change: seeds are made from it.
    pub fn identity(&self) -> String {
        let shape = match self.shape {
            Shape::Table { remainder: false } => "table",
            Shape::Table { remainder: true } => "remainder",
            Shape::EvenResidues => "even",
            Shape::Rule => "rule",
            Shape::MissingDigit => "missing-digit",
            Shape::Mod => "mod",
        };
        let lengths = self.lengths.map(|lengths| lengths.to_string()).unwrap_or_default();
        format!("random {shape} {} {lengths} {}", self.divisors, self.q)
    }

    pub fn draw(&self, divisor: &Divisor, dice: &mut Dice) -> Result<Task, Invalid> {
        let shortest = if self.shape == Shape::Mod { 1 } else { length_of(divisor) };
        let length = self.lengths_for(divisor).draw(shortest, dice);
        let span = Span::of_length(length);
        let value = match self.shape {
            Shape::Table { .. } if dice.coin() => span.multiple(divisor.value(), dice),
            Shape::Table { .. } => span.non_multiple(divisor, dice),
            Shape::MissingDigit => span.multiple(divisor.value(), dice),
            Shape::EvenResidues | Shape::Rule | Shape::Mod => span.any(dice),
        };
        let gap = if self.shape == Shape::MissingDigit { dice.index(length) } else { 0 };
        self.task_on(value, divisor, gap)
    }

    fn task_on(&self, value: BigInt, divisor: &Divisor, gap: usize) -> Result<Task, Invalid> {
        let table = |value| TableTask::new(Number::new(value)?, divisor.clone(), &self.q);
        Ok(match self.shape {
            Shape::Table { remainder } => Task::Table(table(value)?.with_remainder(remainder)?),
            Shape::EvenResidues if !divisor.has_multiplier() => {
                return Err(Invalid::NeedsMultiplier {
                    what: "a sprint",
                    divisor: divisor.clone(),
                });
            }
            Shape::EvenResidues => Task::Table(table(value)?),
            Shape::Rule => Task::Rule(RuleTask::new(divisor, &self.q)?),
            Shape::MissingDigit => {
                let digits = value.to_string();
                let hide = |(index, digit)| if index == gap { '?' } else { digit };
                let text: String = digits.chars().enumerate().map(hide).collect();
                Task::MissingDigit(GapTask::new(text.parse()?, divisor, &self.q)?)
            }
            Shape::Mod => Task::Mod(ModTask { number: value, divisor: divisor.clone() }),
        })
    }
}

/// The numbers of one length: `low` … `end` − 1.
struct Span {
    low: BigInt,
    end: BigInt,
}

impl Span {
    fn of_length(length: usize) -> Self {
        let low: BigInt = Pow::pow(BigInt::from(10), length - 1);
        Self { end: &low * 10, low }
    }

    fn any(&self, dice: &mut Dice) -> BigInt {
        &self.low + dice.below(&(&self.end - &self.low))
    }

    fn multiple(&self, of: &BigInt, dice: &mut Dice) -> BigInt {
        let factors = Self { low: self.low.div_ceil(of), end: self.end.div_ceil(of) };
        factors.any(dice) * of
    }

    /// Half of these pass the test of the last digits, so that passing it gives nothing away.
    /// Every number is a multiple of 1, so the draws are counted.
    fn non_multiple(&self, divisor: &Divisor, dice: &mut Dice) -> BigInt {
        let split = divisor.split();
        let passes = split.needs_last_digits() && split.needs_table() && dice.coin();
        let step = if passes { split.twos_and_fives().value() } else { &BigInt::one() };
        (0..REDRAWS)
            .map(|_| self.multiple(step, dice))
            .find(|value| !divisor.divides(value))
            .unwrap_or_else(|| self.low.clone())
    }
}

/// Deals from a recipe like a pack of cards: each divisor in turn, and no task twice running.
#[derive(Debug, Clone)]
pub struct Dealer {
    recipe: Recipe,
    dice: Dice,
    undealt: Vec<Divisor>,
    last: Option<Task>,
}

impl Dealer {
    pub fn new(recipe: Recipe, dice: Dice) -> Self {
        Self { recipe, dice, undealt: Vec::new(), last: None }
    }

    fn next_divisor(&mut self) -> Divisor {
        let divisors = &self.recipe.divisors;
        if divisors.count() > LARGEST_PACK.into() {
            return divisors.draw(&mut self.dice);
        }
        if self.undealt.is_empty() {
            self.undealt.extend(divisors.iter());
        }
        self.undealt.swap_remove(self.dice.index(self.undealt.len()))
    }
}

/// Endless, because [`Recipe::new`] has checked that every draw can be made.
impl Iterator for Dealer {
    type Item = Task;

    fn next(&mut self) -> Option<Task> {
        let divisor = self.next_divisor();
        let mut task = self.recipe.draw(&divisor, &mut self.dice).ok()?;
        for _ in 0..REDRAWS {
            if self.recipe.shape == Shape::Rule || self.last.as_ref() != Some(&task) {
                break;
            }
            task = self.recipe.draw(&divisor, &mut self.dice).ok()?;
        }
        self.last = Some(task.clone());
        Some(task)
    }
}

#[cfg(test)]
mod tests;
