//! No sequence of valid answers is ever marked wrong.

use proptest::prelude::*;

use super::*;

/// Works every answer out in machine integers, choosing the sign of each residue.
struct Learner {
    tutor: Tutor,
    signs: Vec<bool>,
}

impl Learner {
    fn says(&mut self, typed: impl ToString) {
        answer(&mut self.tutor, &typed.to_string());
    }

    fn reduces(&mut self, value: i128, d: i128) -> i128 {
        self.signs.rotate_left(1);
        let residue = value.rem_euclid(d);
        let written = if self.signs[0] && residue > 0 { residue - d } else { residue };
        self.says(written);
        written
    }

    /// `digits` are units first. Returns C.
    fn works_table(&mut self, digits: &[i128], d: i128, q: i128) -> i128 {
        let level = self.tutor.level();
        if level == Level::Mental {
            return self.reduces(digits.iter().fold(0, |c, digit| (c * q + digit) % d), d);
        }
        let mut reduced = self.reduces(digits[0], d);
        for digit in &digits[1..] {
            let mut carry = reduced * q;
            if level == Level::Cells {
                self.says(carry);
                carry = self.reduces(carry, d);
                self.says(digit + carry);
            }
            reduced = self.reduces(digit + carry, d);
        }
        reduced
    }

    /// Types the links that lead up to the last of `times` multiplications, and returns its product.
    fn works_chain(&mut self, mut value: i128, factor: i128, times: usize, d: i128) -> i128 {
        for left in (0..times).rev() {
            let is_asked = left > 0 && value != 0 && self.tutor.level() == Level::Cells;
            value = if is_asked { self.reduces(value * factor, d) } else { value * factor % d };
        }
        value
    }
}

fn digits_of(text: &str) -> Vec<i128> {
    text.chars().rev().map(|c| c.to_digit(10).unwrap_or(0).into()).collect()
}

prop_compose! {
    fn multipliers()(tens in 0..30i128, ending in prop::sample::select(&[1, 3, 7, 9][..]), shift in -2..2i128) -> (i128, i128) {
        let d = tens * 10 + ending;
        (d, (1..=d).find(|q| (10 * q - 1) % d == 0).unwrap() + shift * d)
    }
}

prop_compose! {
    fn learner_of()(level in prop::sample::select(&[Level::Cells, Level::Rows, Level::Mental][..]), signs in prop::collection::vec(any::<bool>(), 17)) -> (Level, Vec<bool>) {
        (level, signs)
    }
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn valid_answers_finish_a_table_with_full_marks(
        number in "[1-9][0-9]{0,11}",
        (d, q) in multipliers(),
        (twos_and_fives, tail) in prop::sample::select(&[(1, 0), (1, 0), (2, 1), (5, 1), (4, 2), (40, 3)][..]),
        (level, signs) in learner_of(),
    ) {
        let (value, whole): (i128, _) = (number.parse().unwrap(), d * twos_and_fives);
        let remainder = if tail == 0 { " remainder" } else { "" };
        let task = task(&format!("table {number} {whole} {q}{remainder}"));
        let tutor = Tutor::new(task.script(), level, Rules::FREE);
        let mut learner = Learner { tutor, signs };
        let passes = tail == 0 || learner.reduces(value % 10i128.pow(tail), twos_and_fives) == 0;
        let c = (passes && (d > 1 || tail == 0)).then(|| learner.works_table(&digits_of(&number), d, q));
        learner.says(if value % whole == 0 { "yes" } else { "no" });
        if let (Some(c), 0) = (c, tail) {
            learner.works_chain(c, 10, number.len() - 1, d);
            learner.says(value % d);
        }
        prop_assert!(learner.tutor.is_clean());
        prop_assert!(Record::of(&task, &learner.tutor).replay(Tutor::new(task.script(), level, Rules::FREE)).unwrap().is_clean());
    }

    #[test]
    fn valid_answers_fill_a_gap_with_full_marks(
        number in "([1-9][0-9]{0,4})?\\?[0-9]{0,4}",
        (d, q) in multipliers(),
        (level, signs) in learner_of(),
    ) {
        let mut learner = Learner { tutor: tutor(&format!("missing-digit {number} {d} ask"), level), signs };
        if level == Level::Cells { learner.says((10 * q - 1).abs()); }
        learner.says(q);
        learner.works_table(&digits_of(&number), d, q);
        let rows_after = number.find('?').unwrap();
        if rows_after > 0 {
            let weight = learner.works_chain(1, q, rows_after, d);
            learner.reduces(weight, d);
        }
        let fits = |digit: &u8| number.replace('?', &digit.to_string()).parse::<i128>().unwrap() % d == 0;
        let digit = (u8::from(rows_after == 0)..=9).rev().find(fits);
        learner.says(digit.map_or("none".into(), |digit| digit.to_string()));
        prop_assert!(learner.tutor.is_clean());
    }

    #[test]
    fn any_input_is_survived_and_replays_alike(
        line in prop::sample::select(&["table 3942 7 ask remainder", "table 5 1 smallest remainder", "table 48 12 ask", "missing-digit 1?3 11", "mod -8 3", "rule - 1", "table 154 7 5 -1,25,4", "shuffle 154 7 5 2,-6,14", "factor 91 -"][..]),
        level in prop::sample::select(&[Level::Watch, Level::Cells, Level::Rows, Level::Mental][..]),
        inputs in prop::collection::vec(prop::option::of("\\?|cells|less|next|-?[0-9]{1,2}|y|n|[a-d]|prime|(?s:.){0,6}"), 0..40),
    ) {
        let mut tutor = tutor(line, level);
        for typed in inputs {
            tutor.submit(&typed.map_or_else(|| right_move(&tutor), |typed| Move::read(&typed)));
            let _ = (tutor.prompt(), tutor.explanation(), tutor.closing());
        }
        let stored: Vec<_> = tutor.moves().iter().map(|made| RecordedMove::try_from(made.to_string()).unwrap()).collect();
        let replayed = super::tutor(line, level).replay(&stored, Judging::LATEST);
        prop_assert_eq!(replayed.moves(), tutor.moves());
        prop_assert_eq!((replayed.prompt(), replayed.score()), (tutor.prompt(), tutor.score()));
    }
}
