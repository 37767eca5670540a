//! Trial division, which is quick enough for six digits.

use std::collections::HashMap;

/// `number` must be 2 or more.
pub fn least_factor(number: u32) -> u32 {
    (2..=number.isqrt()).find(|&divisor| number.is_multiple_of(divisor)).unwrap_or(number)
}

pub fn is_prime(number: u32) -> bool {
    number >= 2 && least_factor(number) == number
}

pub fn up_to(bound: u32) -> impl Iterator<Item = u32> {
    (2..=bound).filter(|&number| is_prime(number))
}

/// Smallest first, each as often as it divides.
pub fn factors(mut number: u32) -> Vec<u32> {
    let mut factors = Vec::new();
    while number > 1 {
        let factor = least_factor(number);
        factors.push(factor);
        number /= factor;
    }
    factors
}

/// The fewest tests that someone who knew the factors would need: one for each that is divided
/// out, and one for each prime up to the square root of the factor that is left.
pub fn par(number: u32) -> usize {
    fn fewest(rest: u32, known: &mut HashMap<u32, usize>) -> usize {
        if let Some(&tests) = known.get(&rest) {
            return tests;
        }
        let allowed = factors(rest).into_iter().filter(|&factor| factor <= rest.isqrt());
        let tests = allowed.map(|factor| 1 + fewest(rest / factor, known)).min();
        let tests = tests.unwrap_or_else(|| up_to(rest.isqrt()).count());
        known.insert(rest, tests);
        tests
    }
    fewest(number, &mut HashMap::new())
}
