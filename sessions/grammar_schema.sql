CREATE TABLE IF NOT EXISTS grammars (       -- what a run of RDT, GRENDEL or GRDT was given
    revision INTEGER PRIMARY KEY REFERENCES learnings,
    name     TEXT NOT NULL,
    source   TEXT NOT NULL,
    accept   TEXT NOT NULL,                 -- empty for the usual criterion
    prune    TEXT NOT NULL,
    recorded INTEGER NOT NULL,              -- the cap on its search tree
    omitted  INTEGER NOT NULL               -- hypotheses that are not in the tree
);

CREATE TABLE IF NOT EXISTS hypotheses (     -- the search tree of such a run
    revision  INTEGER NOT NULL REFERENCES grammars,
    position  INTEGER NOT NULL,
    parent    INTEGER NOT NULL,             -- an earlier position, or -1
    clause    TEXT NOT NULL,                -- Prolog
    rest      TEXT NOT NULL,                -- what was yet to be derived
    pos       INTEGER NOT NULL,
    neg       INTEGER NOT NULL,
    uncovered INTEGER NOT NULL,
    predicted INTEGER NOT NULL,             -- -1 if it was not counted
    total     INTEGER NOT NULL,
    outcome   TEXT NOT NULL,                -- refined, accepted, too_special, repeat, …
    tested    INTEGER NOT NULL,             -- 0 if the counts were known already
    PRIMARY KEY (revision, position)
) WITHOUT ROWID;
