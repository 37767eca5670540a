//! What a learner most needs next, judged from their mastery.

use divtutor::engine::Divisor;

use crate::{
    exercise::{Dice, Divisors, length_of},
    progress::{Estimate, Mastery},
    tutor::Level,
};

/// The order in which play brings divisors in: small values of q first.
pub const LADDER: [u8; 24] =
    [7, 9, 19, 11, 13, 29, 17, 3, 21, 39, 31, 23, 49, 41, 27, 59, 37, 51, 43, 91, 47, 53, 79, 97];
const FIRST_RUNGS: usize = 3;
/// A larger set is sampled afresh for each exercise.
const LARGEST_POOL: usize = 64;
/// The pull of a divisor that is fully known, so that it still comes up now and then.
const LEAST_PULL: f64 = 0.05;

/// With no `given` divisors, each one mastered brings in another.
pub fn pool(given: Option<&Divisors>, mastery: &Mastery, dice: &mut Dice) -> Vec<Divisor> {
    match given {
        Some(given) if given.count() <= LARGEST_POOL.into() => given.iter().collect(),
        Some(given) => (0..LARGEST_POOL).map(|_| given.draw(dice)).collect(),
        None => {
            let mastered =
                mastery.divisors().filter(|(_, estimate)| estimate.is_mastered()).count();
            let rungs = LADDER.into_iter().filter_map(|rung| Divisor::new(rung).ok());
            let is_open = |(index, rung): &(usize, Divisor)| {
                *index < FIRST_RUNGS + mastered || mastery.of_divisor(rung).exercises > 0
            };
            rungs.enumerate().filter(is_open).map(|(_, rung)| rung).collect()
        }
    }
}

/// Draws a divisor with a chance that follows how far it is from being known.
pub fn weak_one(pool: &[Divisor], mastery: &Mastery, dice: &mut Dice) -> Option<Divisor> {
    const GRAINS: usize = 1 << 20;
    let pull = |divisor| 1.0 - mastery.of_divisor(divisor).known + LEAST_PULL;
    let mut point = pool.iter().map(pull).sum::<f64>() * dice.index(GRAINS) as f64 / GRAINS as f64;
    let drawn = pool.iter().find(|divisor| {
        point -= pull(divisor);
        point < 0.0
    });
    drawn.or(pool.last()).cloned()
}

/// The level at which a divisor starts a sitting.
pub fn opening_level(estimate: Estimate) -> Level {
    match estimate {
        _ if estimate.known >= 0.95 && estimate.exercises >= 6 => Level::Mental,
        _ if estimate.known >= 0.8 => Level::Rows,
        _ => Level::Cells,
    }
}

/// A round of factoring has several tests, which would be slow going in cells.
pub fn factoring_level(mastery: &Mastery) -> Level {
    if mastery.divisors().any(|(_, estimate)| estimate.is_mastered()) {
        Level::Mental
    } else {
        Level::Rows
    }
}

/// From three digits for a beginner to six for a master, and longer for a long divisor.
pub fn length(divisor: &Divisor, mastery: &Mastery) -> usize {
    let estimate = mastery.of_divisor(divisor);
    let usual = match estimate {
        _ if estimate.is_mastered() && estimate.exercises >= 8 => 6,
        _ if estimate.known >= 0.8 => 5,
        _ if estimate.known >= 0.4 || estimate.exercises == 0 => 4,
        _ => 3,
    };
    usual + length_of(divisor).saturating_sub(2)
}

/// For someone who keeps failing.
pub fn easy_length(divisor: &Divisor) -> usize {
    length_of(divisor) + 1
}
