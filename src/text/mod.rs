//! Text as people type and save it, and text as it is safe to show.

pub mod archive;
pub mod boundary;
mod code_page;
pub mod columns;
pub mod decode;
pub mod digit_stream;
pub mod fields;
pub mod folder;
pub mod integer;
pub mod likeness;
pub mod name;
pub mod save;
pub mod shell;
pub mod show;
pub mod speech;
pub mod spreadsheet;
pub mod stdin;
