//! Simulated learners, one for each kind of mistake, worked in machine integers.
//!
//! `cargo test naming_rates -- --nocapture` prints the table in `docs/learning.md`.

use std::collections::BTreeSet;

use super::*;

const TABLES: usize = 1200;
const DIVISORS: [i64; 8] = [7, 11, 13, 17, 19, 23, 29, 37];

/// One step as the learner sees it.
#[derive(Clone, Copy)]
enum Seen<'a> {
    Add { carry: i64, above: &'a [i64] },
    Reduce { value: i64, is_first: bool },
    Multiply { value: i64 },
    FindQ,
    Remainder { c: i64, right: i64 },
}

struct Paper {
    digits: Vec<i64>,
    d: i64,
    q: i64,
}

impl Paper {
    fn right(&self, row: usize, seen: Seen) -> i64 {
        match seen {
            Seen::Add { carry, .. } => self.digits[row] + carry,
            Seen::Reduce { value, .. } => value % self.d,
            Seen::Multiply { value } => value * self.q,
            Seen::FindQ => self.q,
            Seen::Remainder { right, .. } => right,
        }
    }

    /// Every answer that a learner with this habit might give.
    fn slips(&self, mistake: Mistake, row: usize, seen: Seen) -> Vec<i64> {
        use Seen::*;
        let Self { digits, d, q } = self;
        let (digit, right) = (digits[row], self.right(row, seen));
        let neighbours = [row.wrapping_sub(1), row + 1].into_iter().filter_map(|r| digits.get(r));
        let mirrored = digits[digits.len() - 1 - row];
        let qs = [q.rem_euclid(*d), q.rem_euclid(*d) - d];
        match (mistake.name, seen) {
            ("no-carry", Add { .. }) => vec![digit],
            ("wrong-carry", Add { above, .. }) => above.iter().map(|cell| digit + cell).collect(),
            ("wrong-digit", Add { carry, .. }) => neighbours.map(|other| other + carry).collect(),
            ("wrong-digit", Reduce { is_first: true, .. }) => {
                neighbours.map(|other| other % d).collect()
            }
            ("wrong-end", Add { carry, .. }) => vec![mirrored + carry],
            ("wrong-end", Reduce { is_first: true, .. }) => vec![mirrored % d],
            ("quotient", Reduce { value, .. }) => vec![value / d],
            ("last-digit", Reduce { value, .. }) => vec![value % 10],
            ("complement", Reduce { value, .. }) => vec![(-value).rem_euclid(*d)],
            ("added-q", Multiply { value }) => vec![value + q],
            ("no-multiply", Multiply { value }) => vec![value],
            ("times-divisor", Multiply { value }) => vec![value * d],
            ("times-digit", Multiply { .. }) => vec![digit * q],
            ("times-table", Multiply { value }) if value.abs() <= 1 => vec![right - q, right + q],
            ("times-table", Multiply { value }) => {
                vec![right - q, right + q, right - value, right + value]
            }
            ("sign", Add { carry, .. }) => vec![digit - carry, carry - digit, -right],
            ("sign", Reduce { .. } | Multiply { .. }) => vec![-right],
            ("swapped", _) => swaps(right),
            ("m-for-q", FindQ) => {
                qs.iter().flat_map(|q| [(10 * q - 1).abs(), (10 * q - 1).abs() / d]).collect()
            }
            ("q-sign", FindQ) => qs.map(|q| -q).into(),
            ("q-tens", FindQ) => vec![qs[0] * 10, qs[0] - 1, qs[1] * 10],
            ("c-is-remainder", Remainder { c, .. }) => vec![c],
            ("wrong-count", Remainder { c, right }) => {
                vec![c * 10 % d, right * 10 % d, (right * q).rem_euclid(*d)]
            }
            _ => Vec::new(),
        }
    }
}

fn swaps(value: i64) -> Vec<i64> {
    let digits: Vec<char> = value.abs().to_string().chars().collect();
    let swap = |index: usize| {
        let mut digits = digits.clone();
        digits.swap(index - 1, index);
        (digits[0] != '0')
            .then(|| String::from_iter(digits).parse::<i64>().unwrap() * value.signum())
    };
    (1..digits.len()).filter_map(swap).collect()
}

#[derive(Default, Clone, Copy)]
struct Rate {
    wrong: usize,
    alone: usize,
    named: usize,
}

/// Tries every slip at the tutor's current question. `slips` gives the answers for a kind.
fn try_slips(tutor: &Tutor, rates: &mut [Rate], slips: impl Fn(Mistake) -> Vec<i64>) {
    let question = tutor.question().unwrap();
    let d = i64::try_from(question.proof().divisor.unwrap().value()).unwrap();
    let right = i64::try_from(question.answer().number().unwrap()).unwrap();
    let is_counted = question.cell().is_some_and(|cell| cell.column.name() != "product");
    let is_miscount =
        |typed: i64| is_counted && [1, d - 1].contains(&(typed - right).rem_euclid(d));
    let all: Vec<_> = Tally::known().iter().map(|&kind| (kind, slips(kind))).collect();
    for ((kind, answers), rate) in all.iter().zip(rates) {
        for typed in answers.iter().collect::<BTreeSet<_>>() {
            let reply = say(&mut tutor.clone(), &typed.to_string());
            if reply.word != ReplyWord::NotQuite {
                continue;
            }
            let is_alone = all.iter().filter(|(_, others)| others.contains(typed)).count() == 1
                && !is_miscount(*typed);
            let is_named = reply.mistake == Some(*kind);
            assert!(is_named || !is_alone, "{kind:?} at {:?}: {typed}: {reply}", tutor.prompt());
            if tutor.level() == Level::Rows && tutor.question().unwrap().cell().is_some() {
                assert!(is_alone || reply.mistake.is_none(), "{kind:?}: {typed}: {reply}");
            }
            rate.wrong += 1;
            rate.alone += usize::from(is_alone);
            rate.named += usize::from(is_named);
        }
    }
}

fn work_in_cells(paper: &Paper, line: &str, rates: &mut [Rate]) {
    let mut tutor = tutor(line, Level::Cells);
    let mut work = |row, seen: Seen| {
        try_slips(&tutor, rates, |kind| paper.slips(kind, row, seen));
        answer(&mut tutor, &paper.right(row, seen).to_string());
        paper.right(row, seen)
    };
    let (mut above, mut carry) = (Vec::new(), 0);
    for (row, &digit) in paper.digits.iter().enumerate() {
        let sum = if row == 0 { digit } else { work(row, Seen::Add { carry, above: &above }) };
        let reduced = work(row, Seen::Reduce { value: sum, is_first: row == 0 });
        if row + 1 < paper.digits.len() {
            let product = work(row, Seen::Multiply { value: reduced });
            carry = work(row, Seen::Reduce { value: product, is_first: false });
            above = vec![digit, sum, reduced, product];
        }
    }
}

fn work_in_rows(paper: &Paper, line: &str, rates: &mut [Rate]) {
    let Paper { digits, d, q } = paper;
    let mut tutor = tutor(line, Level::Rows);
    let (mut sum, mut reduced) = (digits[0], digits[0] % d);
    answer(&mut tutor, &reduced.to_string());
    for row in 1..digits.len() {
        let (digit, product) = (digits[row], reduced * q);
        let (above, carry) = ([digits[row - 1], sum, reduced], product % d);
        sum = digit + carry;
        try_slips(&tutor, rates, |kind| {
            let early = [
                Seen::Multiply { value: reduced },
                Seen::Reduce { value: product, is_first: false },
            ];
            let late =
                [Seen::Add { carry, above: &above }, Seen::Reduce { value: sum, is_first: false }];
            let early = early
                .into_iter()
                .flat_map(|seen| paper.slips(kind, row - 1, seen))
                .map(|slip| slip + digit);
            let late = late.into_iter().flat_map(|seen| paper.slips(kind, row, seen));
            early.chain(late).map(|slip| slip.rem_euclid(*d)).collect()
        });
        reduced = sum % d;
        answer(&mut tutor, &reduced.to_string());
    }
}

fn work_the_ends(paper: &Paper, number: i64, rates: &mut [Rate]) {
    let Paper { digits, d, q } = paper;
    let mut tutor = tutor(&format!("table {number} {d} ask remainder"), Level::Mental);
    try_slips(&tutor, rates, |kind| {
        if kind.name == "swapped" {
            swaps(tutor.right_answer().unwrap().number().unwrap().try_into().unwrap())
        } else {
            paper.slips(kind, 0, Seen::FindQ)
        }
    });
    let c = digits.iter().fold(0, |c, digit| (c * q + digit).rem_euclid(*d));
    answer(&mut tutor, &format!("{q} {c} {}", if c == 0 { "yes" } else { "no" }));
    try_slips(&tutor, rates, |kind| paper.slips(kind, 0, Seen::Remainder { c, right: number % d }));
}

#[test]
fn naming_rates() {
    let mut dice = Dice::new(&["learners"]);
    let [mut cells, mut rows] = [(); 2].map(|()| vec![Rate::default(); Tally::known().len()]);
    for table in 0..TABLES {
        let (number, d) = (10_000 + dice.index(90_000) as i64, DIVISORS[table % DIVISORS.len()]);
        let q = (1..d).find(|q| (10 * q - 1) % d == 0).unwrap() - if dice.coin() { d } else { 0 };
        let paper =
            Paper { digits: (0..5).map(|place| number / 10i64.pow(place) % 10).collect(), d, q };
        work_the_ends(&paper, number, &mut cells);
        if table < TABLES / 4 {
            let line = format!("table {number} {d} {q}");
            work_in_cells(&paper, &line, &mut cells);
            work_in_rows(&paper, &line, &mut rows);
        }
    }
    let mut lines = Vec::new();
    for (level, rates) in [("cells", &cells), ("rows", &rows)] {
        let total = |part: fn(&Rate) -> usize| rates.iter().map(part).sum::<usize>();
        let (wrong, alone, named) = (total(|r| r.wrong), total(|r| r.alone), total(|r| r.named));
        let line = format!(
            "| `{level}` | {wrong} | {}% | {}% |",
            alone * 100 / wrong,
            named * 100 / wrong
        );
        println!("{line}");
        lines.push(line);
    }
    let table = lines.join("\n");
    assert!(
        include_str!("../../../docs/learning.md").contains(&table),
        "the manual lacks\n{table}"
    );
    for (kind, rate) in Tally::known().iter().zip(cells) {
        assert!(rate.alone > 0 || kind.name == "no-weight", "{kind:?} never stood alone");
    }
}
