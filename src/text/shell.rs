//! Commands that we suggest, written so that they can be pasted into a shell.

pub fn word(text: &str) -> String {
    let is_plain =
        |c: char| c.is_alphanumeric() || "-_./:@".contains(c) || (cfg!(windows) && c == '\\');
    if text.chars().all(is_plain) {
        text.into()
    } else if cfg!(windows) {
        format!("\"{text}\"")
    } else {
        format!("'{}'", text.replace('\'', r"'\''"))
    }
}
