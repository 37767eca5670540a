//! Text as people type and save it, and text as it is safe to show.

pub mod boundary;
pub mod columns;
pub mod decode;
pub mod digit_stream;
pub mod folder;
pub mod integer;
pub mod name;
pub mod save;
pub mod show;
pub mod spreadsheet;
pub mod stdin;
