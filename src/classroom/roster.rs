//! The class list, as Canvas, Moodle or a spreadsheet exports it.

use std::{collections::HashMap, path::Path};

use csv::StringRecord;

use crate::{
    limits,
    text::{
        boundary::CharStart,
        decode::{self, Undecodable},
        name::{Name, key_of},
        show::{grouped, one_line},
    },
};

const SEPARATORS: [u8; 5] = *b",;\t|:";
/// For a list of one column, whose names may hold any of the separators.
const NO_SEPARATOR: u8 = 0x1f;
const MOST_ROWS_ABOVE_HEADER: usize = 50;
/// The header is looked for only here, and no row may be longer.
const LONGEST_ROW_BYTES: usize = 256 * 1024;

#[derive(Debug, thiserror::Error)]
pub enum RosterError {
    #[error("{0} (in Excel, choose Save As, then CSV UTF-8)")]
    NotText(Undecodable),
    #[error(transparent)]
    File(Undecodable),
    #[error(
        "no row names the columns: add a header with Name, Email or Username, or First name and Last name"
    )]
    NoHeader,
    #[error("it lists nobody: put one student on each row below the header")]
    Empty,
    #[error(
        "line {0} does not fit the header: check its quotes, and put quotes round any name that holds a comma"
    )]
    Misaligned(u64),
    #[error("it is past the limit of {} students: split it", grouped(limits::ROSTER_STUDENTS))]
    TooMany,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
enum Field {
    Name,
    First,
    Last,
    Login,
    Email,
    IdNumber,
    /// Canvas's own number in a Canvas export, and the school's anywhere else.
    Id,
    Section,
}

fn field_named(heading: &str) -> Option<Field> {
    let letters: String = heading.chars().take(40).filter(|c| c.is_alphanumeric()).collect();
    Some(match letters.to_lowercase().as_str() {
        "student" | "name" | "fullname" | "studentname" | "pupil" | "pupilname" | "lastfirst" => {
            Field::Name
        }
        "firstname" | "first" | "givenname" | "forename" => Field::First,
        "lastname" | "last" | "surname" | "familyname" => Field::Last,
        "sisloginid" | "username" | "login" | "loginid" | "user" => Field::Login,
        "email" | "emailaddress" | "mail" | "studentemail" => Field::Email,
        "sisuserid" | "sisid" | "idnumber" | "studentid" | "studentnumber" => Field::IdNumber,
        "id" => Field::Id,
        "section" => Field::Section,
        _ => return None,
    })
}

/// A field that the roster lacks is empty.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Person {
    /// As the roster writes it, which may be "Last, First".
    pub name: String,
    pub login: String,
    pub email: String,
    pub id_number: String,
    pub canvas_id: String,
    pub section: String,
}

/// "Lee, Ann" as "Ann Lee".
fn first_name_first(name: &str) -> String {
    match name.split_once(',') {
        Some((last, first)) => one_line(&format!("{first} {last}")),
        None => name.into(),
    }
}

impl Person {
    fn identifiers(&self) -> impl Iterator<Item = &String> {
        [&self.login, &self.email, &self.id_number].into_iter().filter(|text| !text.is_empty())
    }

    /// What to call them: their name, or failing that whatever the roster has.
    pub fn called(&self) -> String {
        match self.identifiers().next() {
            Some(identifier) if self.name.is_empty() => identifier.clone(),
            _ => first_name_first(&self.name),
        }
    }
}

#[derive(Debug, Clone)]
pub struct Roster {
    pub people: Vec<Person>,
    by_key: HashMap<String, Vec<usize>>,
}

struct Header {
    separator: u8,
    /// Its place among the records, from 0.
    row: usize,
    width: usize,
    columns: HashMap<Field, usize>,
    is_canvas: bool,
}

fn records(text: &str, separator: u8) -> impl Iterator<Item = StringRecord> {
    let mut builder = csv::ReaderBuilder::new();
    builder.delimiter(separator).has_headers(false).flexible(true);
    // Text in memory, with rows of any length allowed, leaves the reader no way to fail.
    builder.from_reader(text.as_bytes()).into_records().map_while(Result::ok)
}

impl Header {
    fn of(separator: u8, row: usize, record: &StringRecord) -> Option<Self> {
        let mut columns = HashMap::new();
        for (at, heading) in record.iter().enumerate() {
            if let Some(field) = field_named(heading) {
                columns.entry(field).or_insert(at);
            }
        }
        let identifies = columns.keys().any(|field| !matches!(field, Field::Id | Field::Section));
        let is_canvas = record.iter().any(|heading| key_of(heading).starts_with("sis "))
            || (columns.get(&Field::Id) == Some(&1) && columns.get(&Field::Section) == Some(&2));
        let separator = if record.len() == 1 { NO_SEPARATOR } else { separator };
        identifies.then_some(Self { separator, row, width: record.len(), columns, is_canvas })
    }

    /// The row, under any separator, with the most headings that are known.
    fn find(text: &str) -> Option<Self> {
        let start = &text[..text.char_start(LONGEST_ROW_BYTES)];
        let candidates = SEPARATORS.into_iter().flat_map(|separator| {
            let rows = records(start, separator).take(MOST_ROWS_ABOVE_HEADER).enumerate();
            rows.filter_map(move |(row, record)| Self::of(separator, row, &record))
        });
        candidates.min_by_key(|header| {
            (std::cmp::Reverse(header.columns.len()), std::cmp::Reverse(header.width), header.row)
        })
    }

    fn person(&self, record: &StringRecord) -> Person {
        let cell = |field| {
            let text = self.columns.get(&field).and_then(|&at| record.get(at)).unwrap_or_default();
            one_line(text).trim_matches('"').to_string()
        };
        let name = match (cell(Field::First), cell(Field::Last), cell(Field::Name)) {
            (first, last, name) if name.is_empty() => one_line(&format!("{first} {last}")),
            // Beside a column for one half of the name, "Name" is the other half.
            (first, last, name)
                if first.is_empty() != last.is_empty()
                    && !format!(" {} ", first_name_first(&name))
                        .contains(&format!(" {first}{last} ")) =>
            {
                one_line(&format!("{first} {name} {last}"))
            }
            (.., name) => name,
        };
        let (id, id_number) = (cell(Field::Id), cell(Field::IdNumber));
        Person {
            name,
            login: cell(Field::Login),
            email: cell(Field::Email),
            id_number: if id_number.is_empty() && !self.is_canvas { id.clone() } else { id_number },
            canvas_id: if self.is_canvas { id } else { String::new() },
            section: cell(Field::Section),
        }
    }

    /// Blank rows, repeats of the header, totals, and the rows that Canvas adds of its own.
    fn is_nobody(&self, person: &Person) -> bool {
        let called = key_of(&person.called());
        called.is_empty()
            || matches!(called.trim_end_matches(':'), "points possible" | "total" | "average")
            || (self.is_canvas && called == "test student")
            || (field_named(&called).is_some()
                && person.identifiers().all(|text| field_named(text).is_some()))
    }
}

impl Roster {
    pub fn read(path: &Path) -> Result<Self, RosterError> {
        Self::parse(&decode::read_file(path, limits::CLASS_FILE_MIB).map_err(
            |error| match error {
                Undecodable::NotText(_) => RosterError::NotText(error),
                _ => RosterError::File(error),
            },
        )?)
    }

    pub fn parse(text: &str) -> Result<Self, RosterError> {
        let header = Header::find(text).ok_or(RosterError::NoHeader)?;
        if let Some(long) = text.split('\n').position(|line| line.len() > LONGEST_ROW_BYTES) {
            return Err(RosterError::Misaligned(long as u64 + 1));
        }
        if text
            .lines()
            .filter(|line| !line.is_empty())
            .nth(limits::ROSTER_STUDENTS + MOST_ROWS_ABOVE_HEADER)
            .is_some()
        {
            return Err(RosterError::TooMany);
        }
        let mut roster = Self { people: Vec::new(), by_key: HashMap::new() };
        for record in records(text, header.separator).skip(header.row + 1) {
            // A stray comma shifts the cells, and an unclosed quote swallows the rows below it.
            let overflows = record.iter().skip(header.width).any(|cell| !cell.trim().is_empty());
            let swallows = header.columns.values().filter_map(|&at| record.get(at)).any(|cell| {
                cell.len() > 4 * limits::NAME_CHARS
                    || cell
                        .trim()
                        .split_once('\n')
                        .is_some_and(|(_, rest)| rest.contains(['\n', header.separator.into()]))
            });
            if overflows || swallows {
                return Err(RosterError::Misaligned(
                    record.position().map_or(0, csv::Position::line),
                ));
            }
            let person = header.person(&record);
            if !header.is_nobody(&person) {
                roster.add(person);
            }
        }
        if roster.people.is_empty() { Err(RosterError::Empty) } else { Ok(roster) }
    }

    fn add(&mut self, person: Person) {
        // Someone in two sections is listed twice. Two rows with only a name may be two people.
        let namesakes =
            person.identifiers().next().and_then(|first| self.by_key.get(&key_of(first)));
        let is_same = |&at: &usize| {
            self.people[at].name == person.name
                && self.people[at].identifiers().eq(person.identifiers())
        };
        if namesakes.is_some_and(|positions| positions.iter().any(is_same)) {
            return;
        }
        let position = self.people.len();
        for text in person.identifiers().chain([&first_name_first(&person.name)]) {
            let positions = self.by_key.entry(key_of(text)).or_default();
            if positions.last() != Some(&position) {
                positions.push(position);
            }
        }
        self.people.push(person);
    }

    /// Someone's name, with an identifier too if others share it.
    pub fn label(&self, position: usize) -> String {
        let person = &self.people[position];
        let is_shared = self.by_key.get(&key_of(&person.called())).is_some_and(|all| all.len() > 1);
        match person.identifiers().next().filter(|_| is_shared) {
            Some(identifier) => format!("{} ({identifier})", person.called()),
            None => person.called(),
        }
    }

    /// The positions of everyone whose login, email, id number or name this is.
    pub fn find(&self, given: &Name) -> &[usize] {
        self.by_key.get(&key_of(&first_name_first(given.as_str()))).map_or(&[], Vec::as_slice)
    }
}
