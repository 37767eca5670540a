//! Telling which older encoding a file is in, when it is not in Unicode.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, MACINTOSH, WINDOWS_1252};

const SAMPLE_BYTES: usize = 64 * 1024;
/// The detector leans towards the encoding of a domain that it is given: any Western one will do.
const WESTERN_DOMAIN: &[u8] = b"fr";

pub fn guess(bytes: &[u8]) -> &'static Encoding {
    let lines = bytes.split_inclusive(|byte| matches!(byte, b'\n' | b'\r'));
    let sample: Vec<u8> =
        lines.filter(|line| !line.is_ascii()).flatten().take(SAMPLE_BYTES).copied().collect();
    let oddities_in =
        |encoding: &'static Encoding| oddities(&encoding.decode_without_bom_handling(&sample).0);
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&sample, sample.len() < SAMPLE_BYTES);
    // A few accents are little evidence, so text that reads well as Western needs more than that.
    let leaning = (oddities_in(WINDOWS_1252) == 0).then_some(WESTERN_DOMAIN);
    let detected = detector.guess(leaning, Utf8Detection::Deny);
    // The detector knows no Mac Roman, whose small accented letters are these bytes.
    let has_mac_accent = sample
        .windows(2)
        .any(|pair| pair[0].is_ascii_alphabetic() && matches!(pair[1], 0x87..=0x9f));
    let has_mac_line_ends = bytes.contains(&b'\r') && !bytes.contains(&b'\n');
    let best_first = if has_mac_accent && has_mac_line_ends {
        [MACINTOSH, detected, WINDOWS_1252]
    } else {
        [detected, WINDOWS_1252, MACINTOSH]
    };
    best_first.into_iter().min_by_key(|&encoding| oddities_in(encoding)).unwrap_or(detected)
}

/// How many characters stand where no language puts them, as in "RenŽe", "Pi¹ty" and "Ñåìü".
fn oddities(text: &str) -> usize {
    let is_latin =
        |c: char| c.is_alphabetic() && matches!(c, 'A'..='\u{24f}' | '\u{1e00}'..='\u{1eff}');
    let is_accented = |c: char| is_latin(c) && !c.is_ascii();
    let padded: Vec<char> = "  ".chars().chain(text.chars()).chain([' ']).collect();
    let is_odd = |earlier: char, before: char, c: char, after: char| match c {
        _ if c.is_ascii() || c.is_whitespace() => false,
        '’' | '´' | '–' | '—' | '…' | '·' | '×' | '÷' | '\u{ad}' => false,
        '“' | '”' | '«' | '»' | '„' | '²' | '³' | '°' | 'º' | 'ª' | '®' | '™' => {
            is_latin(before) && is_latin(after)
        }
        '‘' | '‚' | '¿' | '¡' => is_latin(before),
        _ if c.is_control() || c == char::REPLACEMENT_CHARACTER => true,
        _ if is_latin(c) && c != 'ƒ' => {
            let is_capital_inside = c.is_uppercase()
                && (before.is_lowercase() || (before.is_uppercase() && after.is_lowercase()));
            is_capital_inside || [earlier, before, after].into_iter().all(is_accented)
        }
        // A symbol, or a letter of another alphabet.
        _ => is_latin(before) || is_latin(after),
    };
    padded.windows(4).filter(|run| is_odd(run[0], run[1], run[2], run[3])).count()
}

#[cfg(test)]
mod tests {
    use encoding_rs::*;

    use crate::text::decode::decode;

    fn assert_read(encoding: &'static Encoding, texts: &[&str]) {
        let misread = |text: &&str| {
            let (bytes, _, is_lossy) = encoding.encode(text);
            assert!(!is_lossy, "{text}");
            let read = decode(&bytes).unwrap_or_else(|error| error.to_string());
            (read != text.replace('\r', "\n")).then_some(read)
        };
        assert_eq!(texts.iter().filter_map(misread).collect::<Vec<_>>(), [""; 0]);
    }

    #[test]
    fn western_text_stays_western_however_little_there_is() {
        assert_read(
            WINDOWS_1252,
            &[
                "créée “à”",
                "Zoë",
                "title = 'Crème'",
                "title = 'Règle de 7'",
                "title = 'Übung'",
                "title = 'Größe'",
                "title = 'Año 1'",
                "title = '¿Divisible?'",
                "title = 'Divisão'",
                "title = 'Divisibilità'",
                "title = 'Prøve på 7'",
                "title = 'Året'",
                "it’s 3 × 7 – or 21 ÷ 3—see q² and ½",
                "“Sevens” cost £7 or €8…",
                "‘q’ • 5",
                "Name\nSøren Kjær\nFrançois\nÞórður Guðmundsson\nÉlodie",
            ],
        );
    }

    #[test]
    fn other_alphabets_are_told_apart() {
        assert_read(WINDOWS_1250, &["Łukasz Wiśniewski\nMałgorzata Dąbrowska"]);
        assert_read(WINDOWS_1250, &["Jméno;Příjmení\nJiří;Dvořák\nZdeněk;Černý\nAnežka;Růžičková"]);
        assert_read(WINDOWS_1250, &["Név\nSzőke Gergő\nSzűcs Enikő\nTóth Ágnes\nErdős Győző"]);
        assert_read(ISO_8859_2, &["Łukasz Wiśniewski\nMałgorzata Dąbrowska"]);
        assert_read(WINDOWS_1254, &["Adı;Soyadı\nIşık;Yılmaz\nÇağla;Şahin", "Name\nIşık Yılmaz"]);
        assert_read(WINDOWS_1251, &["title = 'Семь'", "Имя;Фамилия\nАнна;Иванова"]);
        assert_read(WINDOWS_1253, &["Όνομα;Επώνυμο\nΜαρία;Παπαδοπούλου"]);
        assert_read(WINDOWS_1257, &["Vardas;Pavardė\nŽygimantas;Šimkūnas\nEglė;Kazlauskaitė"]);
        assert_read(SHIFT_JIS, &["title = \"7の倍数\"", "note = \"表をうめて、qを求めなさい。\""]);
        assert_read(GBK, &["title = \"判断一个数能否被七整除\""]);
        assert_read(EUC_KR, &["title = \"칠의 배수를 찾아봅시다\""]);
    }

    #[test]
    fn an_old_mac_file_shows_by_its_words_or_its_line_ends() {
        assert_read(MACINTOSH, &["Renée Müller\n", "Zoë Ray\n", "François\n", "José Díaz\n"]);
        assert_read(MACINTOSH, &["Name\rAna Díaz\rBjörn Muñoz\r"]);
    }
}
