//! What `help` says.

/// The method, short enough for the smallest screen.
pub const METHOD: &str = "\
To find q, take a multiple of the divisor that ends in 9, add 1, and drop the 0. 49 gives 5.

From the units digit up: add the carry, reduce, multiply by q, reduce. To reduce, or \"mod\", is to keep the remainder. The carry is the last number of the row above. Here is 91 by 7:

    digit  add  mod 7  × 5  mod 7
        1           1    5      5
        9   14      0

The last reduced sum is C. The number is divisible when C is 0, and only then.";

/// What the later lessons add, for a screen that has room.
pub const METHOD_EXTRAS: &str = "\
A multiple that ends in 1 gives a negative q: 21 gives −2.
For the remainder, multiply C by 10 and reduce, once for each row but the first.
For 2s and 5s, test the last digits: 28 is 4 × 7.";
