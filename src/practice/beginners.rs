//! What is said first to someone who plays before they have taken a lesson.

const MOD: &str = "\"Mod 7\" means: take away as many 7s as you can, and keep what is left. That is called reducing. So 17 mod 7 = 3. Below zero, add 7s instead: −4 mod 7 = 3.";
const HELP: &str = "If you are stuck, ? gives a hint. Lesson 1 explains it all from the start.";

pub fn tables() -> String {
    format!(
        "You fill in a table, with a row for each digit. Each row goes: add, reduce, multiply by the number q, reduce. The last reduced sum is called C, and C = 0 means yes.\n\n{MOD}\n\n{HELP}"
    )
}

pub fn factoring() -> String {
    format!(
        "Break the number into primes: try 2, then 3, 5, 7 and so on, and you are taken through a test for each. Par is the fewest tests that could do it.\n\n{MOD}\n\n{HELP}"
    )
}
