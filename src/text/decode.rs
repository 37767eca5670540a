//! From a file's bytes to text with `\n` line ends, in the encodings that editors write.

use std::{
    fs::File,
    io::{self, Read},
    path::Path,
};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

#[derive(Debug, thiserror::Error)]
pub enum Undecodable {
    #[error("there is no such file: check the name and the folder")]
    Missing,
    #[error("it cannot be read ({0}): check that it is a file you may open")]
    Unreadable(io::Error),
    #[error("it is past the limit of {0} MiB: split it, or check that it is the right file")]
    TooLarge(u64),
    #[error("it is {0}, not plain text: save it again as plain text (UTF-8)")]
    NotText(&'static str),
    #[error("it is cut short or mixes encodings: save it again as UTF-8")]
    Malformed,
    #[error(
        "it is in an older encoding, for an alphabet that cannot be told: save it again as UTF-8"
    )]
    OtherAlphabet,
}

pub fn read_file(path: &Path, most_mib: u64) -> Result<String, Undecodable> {
    let most = most_mib << 20;
    let failed = |error: io::Error| match error.kind() {
        io::ErrorKind::NotFound => Undecodable::Missing,
        _ => Undecodable::Unreadable(error),
    };
    let file = File::open(path).map_err(failed)?;
    if file.metadata().map_err(failed)?.len() > most {
        return Err(Undecodable::TooLarge(most_mib));
    }
    // A pipe or a device reports no length, so the read has a limit of its own.
    let mut bytes = Vec::new();
    file.take(most + 1).read_to_end(&mut bytes).map_err(failed)?;
    if bytes.len() as u64 > most {
        return Err(Undecodable::TooLarge(most_mib));
    }
    decode(&bytes)
}

pub fn decode(bytes: &[u8]) -> Result<String, Undecodable> {
    if let Some(kind) = document_kind(bytes) {
        return Err(Undecodable::NotText(kind));
    }
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (guess(bytes), 0));
    if encoding == WINDOWS_1252 {
        check_western(bytes)?;
    }
    let text = encoding
        .decode_without_bom_handling_and_without_replacement(&bytes[mark..])
        .ok_or(Undecodable::Malformed)?;
    // Some tools add a second mark, and old Windows ones end a file with Ctrl+Z.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}');
    if text.contains('\0') {
        return Err(Undecodable::NotText("binary data or UTF-32"));
    }
    Ok(if text.contains('\r') {
        let text = text.replace("\r\r\n", "\n").replace("\r\n", "\n");
        text.replace('\r', "\n")
    } else {
        text.into()
    })
}

fn document_kind(bytes: &[u8]) -> Option<&'static str> {
    const SIGNATURES: [(&[u8], &str); 5] = [
        (b"{\\rtf", "an RTF document from a word processor"),
        (b"PK\x03\x04", "a Word, Excel or zip file"),
        (b"\xd0\xcf\x11\xe0", "a Word or Excel file"),
        (b"%PDF", "a PDF document"),
        (b"\x1f\x8b", "a gzip archive"),
    ];
    SIGNATURES
        .into_iter()
        .find_map(|(signature, kind)| bytes.starts_with(signature).then_some(kind))
}

/// Without a mark, UTF-16 shows itself by the zero byte beside each ASCII character.
fn guess(bytes: &[u8]) -> &'static Encoding {
    let sample = &bytes[..bytes.len().min(512)];
    let zeros_from = |start| sample.iter().skip(start).step_by(2).filter(|&&b| b == 0).count();
    let (even, odd) = (zeros_from(0), zeros_from(1));
    if even.max(odd) > sample.len() / 8 {
        if odd > even { UTF_16LE } else { UTF_16BE }
    } else if str::from_utf8(bytes).is_ok() {
        UTF_8
    } else {
        WINDOWS_1252
    }
}

/// Windows-1252 can decode any bytes at all, so this looks for signs that they are something else.
fn check_western(bytes: &[u8]) -> Result<(), Undecodable> {
    let (mut utf8_characters, mut other_bytes) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        utf8_characters += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        other_bytes += chunk.invalid().len();
    }
    // Western words have an accent here and there, and other alphabets nothing but such bytes.
    let is_foreign_word = |run: &[u8]| run.iter().all(|&byte| byte > 0xa0) && run[0] != run[1];
    if utf8_characters >= other_bytes {
        Err(Undecodable::Malformed)
    } else if bytes.windows(4).any(is_foreign_word) {
        Err(Undecodable::OtherAlphabet)
    } else {
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_encoding_gives_the_same_text() {
        let units = || "é = 1\r\nb\r".encode_utf16();
        let little: Vec<u8> = units().flat_map(u16::to_le_bytes).collect();
        let big: Vec<u8> = units().flat_map(u16::to_be_bytes).collect();
        for bytes in [
            "é = 1\nb\n".into(),
            "\u{feff}é = 1\r\nb\r\n".into(),
            b"\xe9 = 1\rb\r".to_vec(),
            [b"\xff\xfe", &little[..]].concat(),
            [b"\xfe\xff", &big[..]].concat(),
            little,
            big,
        ] {
            assert_eq!(decode(&bytes).unwrap(), "é = 1\nb\n", "{bytes:?}");
        }
    }

    #[test]
    fn other_old_encodings_and_mixtures_are_refused_not_misread() {
        assert!(matches!(decode(b"title = \xd1\xe5\xec\xfc"), Err(Undecodable::OtherAlphabet)));
        assert!(matches!(decode(b"Zo\xc3\xab and Zo\xeb"), Err(Undecodable::Malformed)));
        assert_eq!(decode(b"cr\xe9\xe9e \x93\xe0\x94").unwrap(), "créée “à”");
    }

    #[test]
    fn a_word_processor_file_is_named() {
        let error = decode(b"{\\rtf1 title}").unwrap_err();
        assert!(error.to_string().contains("RTF"));
    }
}
