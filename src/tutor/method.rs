/// The method on one small screen.
pub const METHOD: &str = "\
Find q: take a multiple of the divisor that ends in 9, add 1, and drop the 0. For 7: 49, 50, q = 5.

Start at the units digit. In each row, add the carry to the digit, reduce, multiply by q, and reduce again. To reduce, or \"mod\", is to keep the remainder.

    91 by 7:  digit  add  mod 7  × 5  mod 7
                  1           1    5      5
                  9   14      0

The last reduced sum is C. The number is divisible when C is 0, and only then.";
