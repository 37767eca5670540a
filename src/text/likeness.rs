//! Comparing names as children type them. No seed depends on this: those come from `Name::key`.

use std::borrow::Borrow;

use unicode_normalization::UnicodeNormalization;

use super::name::key_of;

const APOSTROPHES: [char; 6] = ['\'', '‘', '`', 'ʼ', 'ʻ', '′'];
const HYPHENS: [char; 6] = ['-', '‐', '‒', '–', '—', '−'];
/// From this many letters, a name is still recognised with two slips in it.
const LONG_NAME: usize = 8;
/// With fewer letters than this, one slip makes another name.
const SHORT_NAME: usize = 3;

/// Lower case, with no accents, and with letters such as ı and ø as an English keyboard has them.
pub fn unaccented(text: &str) -> String {
    let mut plain = String::new();
    // The marks of other scripts, such as the vowels of Devanagari, are no accents.
    for c in key_of(text).nfd().filter(|c| !matches!(c, '\u{300}'..='\u{36f}')) {
        match c {
            'ı' => plain.push('i'),
            'ø' => plain.push('o'),
            'ł' => plain.push('l'),
            'đ' | 'ð' => plain.push('d'),
            'ħ' => plain.push('h'),
            'ə' => plain.push('e'),
            'æ' => plain.push_str("ae"),
            'œ' => plain.push_str("oe"),
            'þ' => plain.push_str("th"),
            _ => plain.push(c),
        }
    }
    plain
}

/// "müller" as "mueller".
fn spelt_out(key: &str) -> String {
    let pairs = [('ä', "ae"), ('ö', "oe"), ('ø', "oe"), ('ü', "ue"), ('å', "aa"), ('đ', "dj")];
    pairs.into_iter().fold(key.into(), |text, (letter, pair)| text.replace(letter, pair))
}

fn words_of(plain: &str) -> Vec<String> {
    let words = plain.split([' ', ',', '.']).filter(|word| !word.is_empty());
    words.map(String::from).collect()
}

fn in_order(mut words: Vec<String>) -> String {
    words.sort();
    words.join(" ")
}

/// A name without what people leave out or change when they type it.
#[derive(Debug, Clone)]
pub struct Spelling {
    words: Vec<String>,
    forms: Vec<String>,
}

impl Spelling {
    pub fn of(name: &str) -> Self {
        // Folding would turn the accent that stands in for an apostrophe into a space.
        let key = key_of(&name.replace('´', "'"));
        let (plain, spelt_out) = (unaccented(&key), unaccented(&spelt_out(&key)));
        let words = |text: &str, apostrophe, hyphen| {
            words_of(&text.replace(APOSTROPHES, apostrophe).replace(HYPHENS, hyphen))
        };
        let mut forms = Vec::new();
        for text in [&plain, &spelt_out] {
            for (apostrophe, hyphen) in [("", " "), (" ", " "), ("", "")] {
                let form = in_order(words(text, apostrophe, hyphen));
                if !form.is_empty() && !forms.contains(&form) {
                    forms.push(form);
                }
            }
        }
        Self { words: words(&plain, "", " "), forms }
    }

    /// Two names that share a form differ only in accents, hyphens, apostrophes or order.
    pub fn forms(&self) -> &[String] {
        &self.forms
    }

    /// 0 for two spellings of one name, more for a near miss, and `None` for different names.
    pub fn distance(&self, other: &Self) -> Option<usize> {
        if self.forms.iter().any(|form| other.forms.contains(form)) {
            return Some(0);
        }
        // Logins are numbered, and s01 is no slip for s02.
        let (ours, theirs) = (self.digits(), other.digits());
        if ours != theirs && !ours.is_empty() && !theirs.is_empty() {
            return None;
        }
        let is_part = || self.is_part_of(other) || other.is_part_of(self);
        let in_order = || slips(self.forms.first()?, other.forms.first()?);
        let as_typed = slips(&self.words.concat(), &other.words.concat());
        as_typed.or_else(in_order).map(|slips| slips.max(1)).or_else(|| is_part().then_some(3))
    }

    fn digits(&self) -> String {
        self.words.iter().flat_map(|word| word.chars()).filter(char::is_ascii_digit).collect()
    }

    /// "Ann", "Ann L" and "Sam Ray" are parts of "Ann Lee" and "Samuel J Ray".
    fn is_part_of(&self, whole: &Self) -> bool {
        let mut unused: Vec<&String> = whole.words.iter().collect();
        let mut take = |word: &String| {
            let found = unused.iter().position(|known| known.starts_with(word.as_str()));
            found.map(|at| unused.remove(at)).is_some()
        };
        self.words.iter().any(|word| whole.words.contains(word)) && self.words.iter().all(&mut take)
    }
}

fn slips(a: &str, b: &str) -> Option<usize> {
    let lengths = [a, b].map(|text| text.chars().count());
    let allowed = match lengths[0].min(lengths[1]) {
        ..SHORT_NAME => 0,
        SHORT_NAME..LONG_NAME => 1,
        LONG_NAME.. => 2,
    };
    let could_be = !a.is_empty() && lengths[0].abs_diff(lengths[1]) <= allowed;
    could_be.then(|| strsim::osa_distance(a, b)).filter(|&slips| slips <= allowed)
}

/// Those of `known` that `name` is most nearly, in their order. It is empty if none is near.
pub fn nearest<T, S: Borrow<Spelling>>(
    name: &str,
    known: impl IntoIterator<Item = (T, S)>,
) -> Vec<T> {
    let name = Spelling::of(name);
    let measure = |(item, spelling): (T, S)| Some((name.distance(spelling.borrow())?, item));
    let near: Vec<_> = known.into_iter().filter_map(measure).collect();
    let least = near.iter().map(|&(distance, _)| distance).min();
    near.into_iter()
        .filter(|&(distance, _)| Some(distance) == least)
        .map(|(_, item)| item)
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn distance(a: &str, b: &str) -> Option<usize> {
        let [a, b] = [a, b].map(Spelling::of);
        assert_eq!(a.distance(&b), b.distance(&a));
        a.distance(&b)
    }

    #[test]
    fn accents_hyphens_apostrophes_and_order_make_no_other_name() {
        for (a, b) in [
            ("Işık", "IŞIK"),
            ("İpek", "ipek"),
            ("Díaz", "Diaz"),
            ("Søren Łoś", "soren los"),
            ("Müller", "Mueller"),
            ("Anne-Marie", "Anne Marie"),
            ("Anne–Marie", "Annemarie"),
            ("O’Neil", "ONeil"),
            ("O´Neil", "O Neil"),
            ("Nguyễn Văn Đức", "Duc Nguyen Van"),
            ("Lee, Ann", "Ann Lee"),
        ] {
            assert_eq!(distance(a, b), Some(0), "{a} and {b}");
        }
    }

    #[test]
    fn a_near_miss_is_near_and_never_the_same() {
        for (a, b) in [
            ("Ann Lee", "Anne Lee"),
            ("Ann Lee", "Lee Anne"),
            ("Ann Abel", "Anna Bel"),
            ("Ann Lee", "annlee"),
            ("Ann Lee", "Ann"),
            ("Ann Lee", "Ann L."),
            ("Samuel J Ray", "Sam Ray"),
            ("Katherine Fox", "Kathrine Fxo"),
            ("कमला", "कमल"),
        ] {
            assert!(distance(a, b).is_some_and(|distance| distance > 0), "{a} and {b}");
        }
    }

    #[test]
    fn classmates_are_not_near() {
        for (a, b) in [
            ("Ann Lee", "Ben Lee"),
            ("Ann Lee", "Ann Ray"),
            ("s01", "s02"),
            ("Al", "Ed"),
            ("-", "'"),
        ] {
            assert_eq!(distance(a, b), None, "{a} and {b}");
        }
    }

    #[test]
    fn only_the_nearest_are_offered() {
        let known = || ["Ann Lee", "Ann Ray", "Zoë"].map(|name| (name, Spelling::of(name)));
        assert_eq!(nearest("zoe", known()), ["Zoë"]);
        assert_eq!(nearest("Ann Le", known()), ["Ann Lee"]);
        assert_eq!(nearest("Ann", known()), ["Ann Lee", "Ann Ray"]);
        assert!(nearest("Ben", known()).is_empty());
    }
}
