use std::fmt;

use super::Mistake;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Judgement {
    Correct,
    /// Right in substance but not in form. It is no mistake.
    Almost,
    NotQuite,
    /// Not an answer to this question. It is no mistake, and is not recorded.
    Please,
    Hint,
    /// A command was carried out.
    Noted,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Reply {
    pub judgement: Judgement,
    /// What follows the reply word.
    pub text: String,
    pub mistake: Option<Mistake>,
    /// Each interface words the two offers itself, since their keys differ.
    pub offers_hint: bool,
    pub offers_cells: bool,
}

impl Reply {
    pub fn new(judgement: Judgement, text: impl Into<String>) -> Self {
        Self {
            judgement,
            text: text.into(),
            mistake: None,
            offers_hint: false,
            offers_cells: false,
        }
    }

    pub fn please(request: &str) -> Self {
        Self::new(Judgement::Please, request)
    }

    pub fn noted(text: &str) -> Self {
        Self::new(Judgement::Noted, text)
    }
}

impl fmt::Display for Reply {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let opening = match self.judgement {
            Judgement::Correct => "Correct.",
            Judgement::Almost => "Almost.",
            Judgement::NotQuite if self.text.starts_with("it ") => "Not quite:",
            Judgement::NotQuite => "Not quite.",
            Judgement::Please => "Please",
            Judgement::Hint => "Hint",
            Judgement::Noted => "",
        };
        f.write_str(format!("{opening} {}", self.text).trim())
    }
}
