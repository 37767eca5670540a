//! From any earlier version of the database to this one, a step at a time.

use rusqlite::{Connection, Result, TransactionBehavior};

/// "divt", in the header field that SQLite keeps for telling applications apart.
pub const APPLICATION_ID: i32 = 0x6469_7674;
/// Each leads from the version before it. A released step is never edited.
pub const STEPS: &[&str] = &[include_str!("1.sql"), include_str!("2.sql")];

/// A step and its version number are one transaction, so a kill leaves one whole version.
pub fn apply(db: &mut Connection, steps: &[&str]) -> Result<()> {
    for (version, step) in (1..).zip(steps) {
        let transaction = db.transaction_with_behavior(TransactionBehavior::Immediate)?;
        // Asked under the lock: another copy may be taking the same steps.
        if pragma(&transaction, "user_version")? < version {
            transaction.execute_batch(step)?;
            transaction.pragma_update(None, "application_id", APPLICATION_ID)?;
            transaction.pragma_update(None, "user_version", version)?;
            transaction.commit()?;
        }
    }
    Ok(())
}

pub fn pragma(db: &Connection, name: &str) -> Result<i32> {
    db.pragma_query_value(None, name, |row| row.get(0))
}

#[cfg(test)]
mod tests;
