-- Version 1. Times are milliseconds since 1970 by the computer's clock, which may jump, so
-- order always comes from ids and positions.

CREATE TABLE student (
    id INTEGER PRIMARY KEY,
    key TEXT NOT NULL UNIQUE,
    name TEXT NOT NULL,
    -- The highest is the name last chosen on this computer.
    chosen INTEGER,
    -- Where Continue goes: an unfinished table outside any lesson, else this attempt.
    open_work INTEGER,
    last_attempt INTEGER
);

CREATE TABLE attempt (
    id INTEGER PRIMARY KEY,
    student INTEGER NOT NULL REFERENCES student,
    lesson TEXT NOT NULL,
    number INTEGER NOT NULL,
    -- The rest is a summary for lists, written from the tutor's own replay.
    title TEXT NOT NULL,
    done INTEGER NOT NULL,
    total INTEGER NOT NULL,
    finished INTEGER NOT NULL,
    score REAL,
    UNIQUE (student, lesson, number)
);

-- The last copy seen of each lesson file, so that Continue works after the file moves.
CREATE TABLE lesson_file (
    attempt INTEGER PRIMARY KEY REFERENCES attempt,
    path TEXT NOT NULL,
    text TEXT NOT NULL
);

CREATE TABLE work (
    id INTEGER PRIMARY KEY,
    student INTEGER NOT NULL REFERENCES student,
    activity TEXT NOT NULL,
    attempt INTEGER REFERENCES attempt,
    slot TEXT,
    -- JSON, as in a hand-in.
    task TEXT NOT NULL,
    level TEXT NOT NULL,
    started_at INTEGER NOT NULL,
    -- The rest is null until the exercise ends, and is a summary for charts.
    ended_at INTEGER,
    questions INTEGER,
    right_first_time INTEGER,
    digits INTEGER,
    millis INTEGER
);
CREATE INDEX work_by_attempt ON work (attempt) WHERE attempt IS NOT NULL;

CREATE TABLE input (
    work INTEGER NOT NULL REFERENCES work,
    position INTEGER NOT NULL,
    question TEXT NOT NULL,
    typed TEXT NOT NULL,
    at INTEGER NOT NULL,
    PRIMARY KEY (work, position)
) WITHOUT ROWID;

CREATE TABLE mistake (
    student INTEGER NOT NULL REFERENCES student,
    name TEXT NOT NULL,
    count INTEGER NOT NULL,
    PRIMARY KEY (student, name)
) WITHOUT ROWID;

-- A subject is a skill's name or a divisor.
CREATE TABLE estimate (
    student INTEGER NOT NULL REFERENCES student,
    subject TEXT NOT NULL,
    known REAL NOT NULL,
    luck REAL NOT NULL,
    exercises INTEGER NOT NULL,
    reviews INTEGER,
    reviewed_at INTEGER,
    PRIMARY KEY (student, subject)
) WITHOUT ROWID;

CREATE TABLE sprint (
    id INTEGER PRIMARY KEY,
    student INTEGER NOT NULL REFERENCES student,
    setting TEXT NOT NULL,
    score INTEGER NOT NULL,
    at INTEGER NOT NULL
);
