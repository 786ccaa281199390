-- Session format 1. docs/sessions.md explains it. Every table but head is append-only.

CREATE TABLE revisions (
    id        INTEGER PRIMARY KEY,
    parent    INTEGER REFERENCES revisions CHECK (parent < id),
    time      TEXT NOT NULL,                -- UTC, ISO 8601
    kind      TEXT NOT NULL,                -- scene, library, discovery, mining, recognition, lesson, answer, name, verdict,
                                            -- task, learning, regrouping, relations, exploration, operation, marks,
                                            -- weighing, labels
    subject   INTEGER REFERENCES revisions, -- the revision that brought in the scene or task, or began the lesson concerned
    summary   TEXT NOT NULL,                -- in English
    template  TEXT NOT NULL,                -- the summary before its arguments, for translation
    arguments TEXT NOT NULL                 -- a JSON array
);

CREATE TABLE head (
    one      INTEGER PRIMARY KEY CHECK (one = 1),
    revision INTEGER REFERENCES revisions,  -- the current state; NULL before the first revision
    tip      INTEGER REFERENCES revisions   -- where redo leads
);
INSERT INTO head VALUES (1, NULL, NULL);

CREATE TABLE inputs (
    revision INTEGER PRIMARY KEY REFERENCES revisions,
    name     TEXT NOT NULL,
    source   TEXT NOT NULL,                 -- the file's text; empty for what a robot has perceived
    domain   TEXT NOT NULL                  -- how it is drawn, such as floors; empty if it has no geometry
);

CREATE TABLE planning (                     -- for an example that is planned in a domain of its own
    revision INTEGER PRIMARY KEY REFERENCES inputs,
    domain   TEXT NOT NULL,                 -- PDDL or HDDL
    problem  TEXT NOT NULL                  -- empty if there is none
);

CREATE TABLE outlines (
    revision INTEGER NOT NULL REFERENCES inputs,
    object   TEXT NOT NULL,                 -- Prolog
    spots    TEXT NOT NULL,                 -- [[X,Y], ...], with y upwards
    PRIMARY KEY (revision, object)
) WITHOUT ROWID;

CREATE TABLE facts (
    revision  INTEGER NOT NULL REFERENCES inputs,
    position  INTEGER NOT NULL,
    predicate TEXT NOT NULL,
    fact      TEXT NOT NULL,                -- Prolog; includes what the input's rules gave
    PRIMARY KEY (revision, position)
) WITHOUT ROWID;

CREATE TABLE declarations (
    revision INTEGER NOT NULL REFERENCES inputs,
    relation TEXT NOT NULL,
    kind     TEXT NOT NULL,                 -- symmetric, or roles
    roles    TEXT NOT NULL,                 -- a letter for each argument: o for an object, v for a value
    PRIMARY KEY (revision, relation, kind, roles)
) WITHOUT ROWID;

CREATE TABLE examples (                     -- the graphs of an input; no rows if it is one positive example
    revision INTEGER NOT NULL REFERENCES inputs,
    position INTEGER NOT NULL,
    positive INTEGER NOT NULL,
    objects  TEXT NOT NULL,                 -- a JSON array
    PRIMARY KEY (revision, position)
) WITHOUT ROWID;

CREATE TABLE concepts (                     -- one with no clauses was merged into another
    revision INTEGER NOT NULL REFERENCES revisions,
    concept  INTEGER NOT NULL,              -- stays the same when the name changes
    name     TEXT NOT NULL,
    origin   TEXT NOT NULL,                 -- discovered, taught, written, learned
    verdict  TEXT NOT NULL,                 -- open, accepted, rejected
    level    INTEGER NOT NULL,
    PRIMARY KEY (revision, concept)
) WITHOUT ROWID;

CREATE TABLE clauses (
    revision   INTEGER NOT NULL,
    concept    INTEGER NOT NULL,
    position   INTEGER NOT NULL,
    role       TEXT NOT NULL,               -- definition, member, damaged
    clause     TEXT NOT NULL,               -- Prolog
    objects    TEXT NOT NULL,               -- a JSON array of the variables that stand for objects
    symmetric  TEXT NOT NULL,               -- a JSON array of the relations that may hold either way
    scene      TEXT NOT NULL,               -- these three describe a member
    instances  INTEGER NOT NULL,
    bits_saved REAL NOT NULL,
    repeats    TEXT NOT NULL,               -- [], or a list of limb(Variables, Least) or of chain(Least)
    cohesion   REAL NOT NULL,               -- of a member: the share of its relations that stay inside it
    PRIMARY KEY (revision, concept, position),
    FOREIGN KEY (revision, concept) REFERENCES concepts
) WITHOUT ROWID;

CREATE TABLE instances (
    revision INTEGER NOT NULL REFERENCES revisions,
    position INTEGER NOT NULL,
    concept  INTEGER NOT NULL,
    objects  TEXT NOT NULL,                 -- a JSON array
    PRIMARY KEY (revision, position)
) WITHOUT ROWID;

CREATE TABLE marks (                        -- "this is one" and "this is not one"
    revision INTEGER NOT NULL REFERENCES revisions,
    position INTEGER NOT NULL,
    concept  INTEGER NOT NULL,
    place    INTEGER NOT NULL REFERENCES revisions, -- the scene or the task
    example  TEXT NOT NULL,                 -- Prolog: the concept's head, or a list of objects
    belongs  INTEGER,                       -- 1 or 0; NULL takes an earlier mark back
    PRIMARY KEY (revision, position)
) WITHOUT ROWID;

CREATE TABLE answers (
    revision INTEGER PRIMARY KEY REFERENCES revisions,
    kind     TEXT NOT NULL                  -- chose, skipped, accepted, refused, unsure, wrote, finished, struck,
                                            -- marked, withdrawn
);

CREATE TABLE options (
    revision INTEGER NOT NULL REFERENCES answers,
    position INTEGER NOT NULL,
    goal     TEXT NOT NULL,                 -- Prolog
    offered  INTEGER NOT NULL,
    chosen   INTEGER NOT NULL,
    PRIMARY KEY (revision, position)
) WITHOUT ROWID;

CREATE TABLE tasks (
    revision INTEGER PRIMARY KEY REFERENCES revisions,
    name     TEXT NOT NULL
);

CREATE TABLE task_files (
    revision INTEGER NOT NULL REFERENCES tasks,
    position INTEGER NOT NULL,              -- reading starts at 0
    path     TEXT NOT NULL,                 -- only a name, by which one file consults another
    source   TEXT NOT NULL,
    PRIMARY KEY (revision, position)
);

CREATE TABLE learnings (
    revision INTEGER PRIMARY KEY REFERENCES revisions,
    method   TEXT NOT NULL,                 -- progol, foil, golem; rdt, grendel, grdt: see grammar_schema.sql
    settings TEXT NOT NULL,                 -- a JSON object: those that override the task's own
    folds    INTEGER NOT NULL,
    seed     INTEGER NOT NULL,
    nodes    INTEGER NOT NULL,
    seconds  REAL NOT NULL,
    stopped  INTEGER NOT NULL
);

CREATE TABLE rules (
    revision INTEGER NOT NULL REFERENCES learnings,
    position INTEGER NOT NULL,
    clause   TEXT NOT NULL,                 -- Prolog
    types    TEXT NOT NULL,                 -- a JSON object: the type of each variable
    covers   TEXT NOT NULL,                 -- a JSON array: the task's examples as they are read, from 0
    PRIMARY KEY (revision, position)
) WITHOUT ROWID;

CREATE TABLE confusions (
    revision INTEGER NOT NULL REFERENCES learnings,
    part     TEXT NOT NULL,                 -- train, test, fold
    position INTEGER NOT NULL,              -- of a fold
    tp       INTEGER NOT NULL,
    fp       INTEGER NOT NULL,
    fn       INTEGER NOT NULL,
    tn       INTEGER NOT NULL,
    PRIMARY KEY (revision, part, position)
) WITHOUT ROWID;

CREATE TABLE sites (                        -- where a robot's run takes place: a map, or else a log
    revision   INTEGER PRIMARY KEY REFERENCES revisions,
    name       TEXT NOT NULL,
    x          REAL NOT NULL,               -- the map's lower left corner, in metres
    y          REAL NOT NULL,
    resolution REAL NOT NULL,               -- metres a cell
    cells      TEXT NOT NULL,               -- a line for each row, from the bottom: . free, # occupied, ? unknown
    log        TEXT NOT NULL,               -- CARMEN's FLASER records, with 0 for no return
    seed       INTEGER NOT NULL,            -- of the simulated laser's noise
    noise      REAL NOT NULL
);

CREATE TABLE poses (                        -- one for each scan since the run's previous revision
    revision INTEGER NOT NULL REFERENCES revisions,
    position INTEGER NOT NULL,
    x        REAL NOT NULL,
    y        REAL NOT NULL,
    heading  REAL NOT NULL,                 -- radians, anticlockwise from the x axis
    PRIMARY KEY (revision, position)
) WITHOUT ROWID;

CREATE TABLE perception (                   -- the user's rules for what a run perceives, from this revision on
    revision INTEGER PRIMARY KEY REFERENCES revisions,
    name     TEXT NOT NULL,
    source   TEXT NOT NULL
);

CREATE TABLE weighings (                    -- a step of a model in Markov logic
    revision      INTEGER PRIMARY KEY REFERENCES revisions,
    kind          TEXT NOT NULL,            -- batch, learning, concept, question
    name          TEXT NOT NULL,
    model         TEXT NOT NULL,            -- the declarations and formulas that it brought, as an .mln file
    evidence      TEXT NOT NULL,            -- as a .db file
    truth         TEXT NOT NULL,            -- likewise: what a question's answers are scored against
    predicates    TEXT NOT NULL,            -- to predict, with commas between them
    open          TEXT NOT NULL,            -- those that a question opens or closes, likewise
    closed        TEXT NOT NULL,
    strategy      TEXT NOT NULL,
    threshold     REAL NOT NULL,            -- for structure learning
    seed          INTEGER NOT NULL,
    vocabulary    TEXT NOT NULL,            -- all declarations and templates afterwards; empty if nothing was learned
    new_constants TEXT NOT NULL,
    error         REAL                      -- the largest standard error; NULL if the answers are exact
);

CREATE TABLE categories (
    revision  INTEGER NOT NULL REFERENCES weighings,
    id        INTEGER NOT NULL,
    domains   TEXT NOT NULL,                -- with commas between them
    retrained INTEGER NOT NULL,
    PRIMARY KEY (revision, id)
) WITHOUT ROWID;

CREATE TABLE formulas (
    revision INTEGER NOT NULL REFERENCES weighings,
    category INTEGER NOT NULL,
    position INTEGER NOT NULL,
    formula  TEXT NOT NULL,
    weight   REAL,                          -- NULL if it is hard
    evidence REAL NOT NULL,
    PRIMARY KEY (revision, category, position)
) WITHOUT ROWID;

CREATE TABLE marginals (
    revision    INTEGER NOT NULL REFERENCES weighings,
    position    INTEGER NOT NULL,
    atom        TEXT NOT NULL,
    probability REAL NOT NULL,
    PRIMARY KEY (revision, position)
) WITHOUT ROWID;

CREATE TABLE reasons (                      -- the formulas that bear most on a marginal
    revision INTEGER NOT NULL REFERENCES weighings,
    marginal INTEGER NOT NULL,
    position INTEGER NOT NULL,
    formula  TEXT NOT NULL,
    push     REAL NOT NULL,                 -- what it adds to the log-odds
    PRIMARY KEY (revision, marginal, position)
) WITHOUT ROWID;

CREATE TABLE settings (
    revision INTEGER NOT NULL REFERENCES revisions,
    name     TEXT NOT NULL,
    value    REAL NOT NULL,
    PRIMARY KEY (revision, name)
) WITHOUT ROWID;

CREATE TABLE measures (
    revision INTEGER NOT NULL REFERENCES revisions,
    name     TEXT NOT NULL,                 -- bits_before, bits, score, distance, coverage, value_ITERATION_RANK
    value    REAL NOT NULL,
    PRIMARY KEY (revision, name)
) WITHOUT ROWID;
