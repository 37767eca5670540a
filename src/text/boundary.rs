//! `str::floor_char_boundary`, until `rust-version` reaches 1.91.

pub trait CharStart {
    /// The start of the character that holds this byte, or the text's end.
    fn char_start(&self, byte: usize) -> usize;
}

impl CharStart for str {
    fn char_start(&self, byte: usize) -> usize {
        let mut start = byte.min(self.len());
        while !self.is_char_boundary(start) {
            start -= 1;
        }
        start
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_byte_leads_to_its_characters_start() {
        assert_eq!([0, 1, 2, 3, 4, 9].map(|byte| "a−".char_start(byte)), [0, 1, 1, 1, 4, 4]);
    }
}
