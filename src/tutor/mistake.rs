//! The kinds of mistake. Their names appear in JSON and in the database, so they must not change.

use std::{cmp::Reverse, collections::BTreeMap};

use serde::{Serialize, Serializer};

use super::Skill;

/// Declares each kind once: its name, the skill at fault, what the learner did, and the cure.
macro_rules! mistakes {
    ($($kind:ident $name:literal $skill:ident $deed:literal $advice:literal;)*) => {
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
        pub enum Mistake { $($kind),* }

        impl Mistake {
            pub const ALL: &[Self] = &[$(Self::$kind),*];

            pub fn name(self) -> &'static str {
                match self { $(Self::$kind => $name),* }
            }

            pub fn skill(self) -> Skill {
                match self { $(Self::$kind => Skill::$skill),* }
            }

            /// Follows "you" or "they".
            pub fn deed(self) -> &'static str {
                match self { $(Self::$kind => $deed),* }
            }

            pub fn advice(self) -> &'static str {
                match self { $(Self::$kind => $advice),* }
            }
        }
    };
}

mistakes! {
    NoCarry "no-carry" Adding "left out the carry"
        "Say the carry aloud before you look at the next digit.";
    WrongCarry "wrong-carry" Adding "carried the wrong cell"
        "The carry is always the last cell of the row above.";
    WrongDigit "wrong-digit" Adding "skipped or repeated a digit"
        "Keep a finger on the digit, and move it one place left for each row.";
    WrongEnd "wrong-end" Adding "read the number from the left"
        "Start at the units digit, on the right.";
    Quotient "quotient" Reducing "gave the quotient"
        "Mod asks what is left over, not how many times it goes.";
    LastDigit "last-digit" Reducing "kept the last digit"
        "Take away the divisor, not tens.";
    Complement "complement" Reducing "counted up to the next multiple"
        "Count from the multiple just below the number.";
    AddedQ "added-q" Multiplying "added q"
        "Say \"times q\" as you do it: only the digit is added.";
    NoMultiply "no-multiply" Multiplying "forgot to multiply"
        "Every row multiplies by q before it carries.";
    TimesDivisor "times-divisor" Multiplying "multiplied by the divisor"
        "The divisor only reduces. It is q that multiplies.";
    TimesDigit "times-digit" Multiplying "multiplied the digit"
        "Multiply the reduced sum, the cell just to the left.";
    TimesTable "times-table" Multiplying "took a neighbouring times-table fact"
        "Run through the times table of q before you start.";
    Sign "sign" Signs "lost or flipped a sign"
        "Settle the sign first, then the size.";
    Swapped "swapped" Multiplying "swapped two digits"
        "Read your answer once before you press Enter.";
    MForQ "m-for-q" FindingQ "gave m or the multiple, not q"
        "Go on to the nearest ten, and count the tens.";
    QSign "q-sign" FindingQ "gave q with the wrong sign"
        "A multiple that ends in 1 gives a negative q, one that ends in 9 a positive q.";
    QTens "q-tens" FindingQ "miscounted the tens"
        "Add 1 to the multiple first, then drop the 0.";
    CIsRemainder "c-is-remainder" Reducing "took C for the remainder"
        "Multiply C by 10 and reduce, once for each row but the first.";
    WrongCount "wrong-count" Multiplying "multiplied too few or too many times"
        "Count the rows on your fingers as you go.";
    NoWeight "no-weight" Multiplying "left out the gap's weight"
        "The missing digit is multiplied by its weight before it joins C.";
}

impl Mistake {
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|mistake| mistake.name() == name)
    }
}

/// How often each kind was made. In JSON it is an object from names to counts.
#[derive(Debug, Clone, Default)]
pub struct Tally(BTreeMap<Mistake, usize>);

impl Tally {
    pub fn add(&mut self, mistake: Mistake, count: usize) {
        *self.0.entry(mistake).or_default() += count;
    }

    pub fn commonest_first(&self) -> Vec<(Mistake, usize)> {
        let mut counts: Vec<_> = self.0.iter().map(|(&mistake, &count)| (mistake, count)).collect();
        counts.sort_by_key(|&(_, count)| Reverse(count));
        counts
    }
}

impl Serialize for Tally {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let counts = self.commonest_first().into_iter();
        serializer.collect_map(counts.map(|(mistake, count)| (mistake.name(), count)))
    }
}
