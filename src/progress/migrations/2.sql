-- Version 2.

-- Tables by a divisor that were done in the head, since the last miss.
ALTER TABLE estimate ADD COLUMN in_head INTEGER NOT NULL DEFAULT 0;

-- Which release's judging the inputs replay under.
ALTER TABLE work ADD COLUMN judging INTEGER NOT NULL DEFAULT 1;
-- JSON: the flags of `walk`, `play` or `factor`, for Continue.
ALTER TABLE work ADD COLUMN flags TEXT;
CREATE INDEX work_by_end ON work (student, ended_at) WHERE questions > 0;

-- Something that a student has reached, such as a date's number factored or a lesson tested out of.
CREATE TABLE milestone (
    student INTEGER NOT NULL REFERENCES student,
    kind TEXT NOT NULL,
    subject TEXT NOT NULL,
    -- JSON, whose shape follows the kind.
    detail TEXT,
    at INTEGER NOT NULL,
    PRIMARY KEY (student, kind, subject)
) WITHOUT ROWID;

-- A built-in lesson and a file are kept apart even when they have one id. SQLite cannot change a
-- constraint, so the table is made again.
PRAGMA defer_foreign_keys = ON;
CREATE TABLE old_attempt AS SELECT * FROM attempt;
DROP TABLE attempt;
CREATE TABLE attempt (
    id INTEGER PRIMARY KEY,
    student INTEGER NOT NULL REFERENCES student,
    lesson TEXT NOT NULL,
    number INTEGER NOT NULL,
    title TEXT NOT NULL,
    done INTEGER NOT NULL,
    total INTEGER NOT NULL,
    finished INTEGER NOT NULL,
    score REAL,
    -- 'course' or 'file'.
    origin TEXT NOT NULL,
    -- An attempt whose work counts here too.
    inherits INTEGER REFERENCES attempt,
    UNIQUE (student, lesson, origin, number)
);
INSERT INTO attempt
SELECT *, iif(id IN (SELECT attempt FROM lesson_file), 'file', 'course'), NULL FROM old_attempt;
DROP TABLE old_attempt;

-- Version 1 gave a file and the built-in lesson of the same id one attempt, and either may have
-- done its work. The built-in lesson gets an attempt of its own that inherits that work. The
-- summary is that of whichever was taken last, so it is copied only if it has the built-in title.
WITH released (id, title) AS (VALUES
    ('test-for-seven', 'A test for 7'),
    ('ends-in-nine', 'Divisors that end in 9'),
    ('finding-q', 'Finding q'),
    ('three-and-nine', '3 and 9: old friends'),
    ('negative-q', 'Negative multipliers'),
    ('composite-divisors', '21, 91 and other composites'),
    ('weighted-sum', 'Why it works: weights'),
    ('shuffled-places', 'Why it works: shuffles'),
    ('true-remainder', 'Getting the remainder back'),
    ('any-divisor', '2, 5 and any divisor'),
    ('missing-digits', 'Missing digits'),
    ('in-your-head', 'All in your head')
)
INSERT INTO attempt (student, lesson, number, title, done, total, finished, score, origin, inherits)
SELECT student, lesson, number, released.title,
    iif(attempt.title = released.title, done, 0), total,
    attempt.title = released.title AND finished, iif(attempt.title = released.title, score, NULL),
    'course', attempt.id
FROM attempt JOIN released ON released.id = lesson
WHERE origin = 'file';
