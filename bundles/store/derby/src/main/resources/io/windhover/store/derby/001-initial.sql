-- Times are microseconds since 1970 in UTC. Blobs begin with their format version.

-- Derby would give tables with blobs pages of 32 KB, and it writes and caches whole pages.
CALL SYSCS_UTIL.SYSCS_SET_DATABASE_PROPERTY('derby.storage.pageSize', '4096');

CREATE TABLE arrival (
  sequence    BIGINT       NOT NULL PRIMARY KEY,
  fingerprint CHAR(64)     NOT NULL,
  measurement VARCHAR(255) NOT NULL,
  source      VARCHAR(2000) NOT NULL,
  measured    BIGINT       NOT NULL,
  arrived     BIGINT       NOT NULL,
  learning    BIGINT       NOT NULL
);
CREATE INDEX arrival_by_fingerprint ON arrival (fingerprint);

CREATE TABLE last_arrival (
  measurement VARCHAR(255) NOT NULL PRIMARY KEY,
  sequence    BIGINT       NOT NULL
);

CREATE TABLE learning_request (
  measurement VARCHAR(255) NOT NULL PRIMARY KEY
);

CREATE TABLE monitor_cursor (
  monitor  VARCHAR(255) NOT NULL PRIMARY KEY,
  sequence BIGINT       NOT NULL
);

CREATE TABLE shared (
  sequence BIGINT       NOT NULL,
  monitor  VARCHAR(255) NOT NULL,
  bytes    INT          NOT NULL,
  content  BLOB         NOT NULL
);
CREATE UNIQUE INDEX shared_by_sequence ON shared (sequence, monitor, bytes);

CREATE TABLE state_version (
  monitor     VARCHAR(255) NOT NULL,
  measurement VARCHAR(255) NOT NULL,
  version     INT          NOT NULL,
  learning    BIGINT       NOT NULL,
  PRIMARY KEY (monitor, measurement)
);

CREATE TABLE state_entry (
  monitor     VARCHAR(255) NOT NULL,
  measurement VARCHAR(255) NOT NULL,
  name        VARCHAR(500) NOT NULL,
  content     BLOB         NOT NULL,
  PRIMARY KEY (monitor, measurement, name)
);

CREATE TABLE tenure (
  monitor   VARCHAR(255) NOT NULL PRIMARY KEY,
  version   VARCHAR(255) NOT NULL,
  published BIGINT       NOT NULL
);

-- The cursor and the states with which a release of a monitor gave way to the next.
CREATE TABLE checkpoint (
  id       BIGINT       NOT NULL GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  monitor  VARCHAR(255) NOT NULL,
  version  VARCHAR(255) NOT NULL,
  sequence BIGINT       NOT NULL
);

CREATE TABLE checkpoint_state (
  checkpoint  BIGINT       NOT NULL REFERENCES checkpoint ON DELETE CASCADE,
  measurement VARCHAR(255) NOT NULL,
  version     INT          NOT NULL,
  learning    BIGINT       NOT NULL,
  content     BLOB         NOT NULL
);

-- The owner of tags, with the last reading of each. The appliance's own have an empty monitor.
-- Its frames up to the sequence `folded` have become chunks.
CREATE TABLE job (
  id          INT          NOT NULL GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  monitor     VARCHAR(255) NOT NULL,
  measurement VARCHAR(255) NOT NULL,
  newest      BIGINT       NOT NULL,
  folded      BIGINT       NOT NULL,
  frames      INT          NOT NULL,
  latest      BLOB         NOT NULL,
  UNIQUE (monitor, measurement)
);

CREATE TABLE tag (
  id          INT            NOT NULL GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  name        VARCHAR(255)   NOT NULL UNIQUE,
  job         INT            NOT NULL,
  planned     BOOLEAN        NOT NULL,
  retired     BOOLEAN        NOT NULL,
  type        VARCHAR(16)    NOT NULL,
  unit        VARCHAR(2000)  NOT NULL,
  choices     VARCHAR(32000) NOT NULL,
  description VARCHAR(2000)  NOT NULL
);
CREATE INDEX tag_by_job ON tag (job);

-- The newest history: all that one job made of one recording.
CREATE TABLE frame (
  job      INT    NOT NULL,
  sequence BIGINT NOT NULL,
  content  BLOB   NOT NULL,
  PRIMARY KEY (job, sequence)
);

-- The older history: a stretch of one tag. Tier 0 holds readings, 1 hours and 2 days.
CREATE TABLE chunk (
  id       BIGINT NOT NULL GENERATED ALWAYS AS IDENTITY,
  tier     INT    NOT NULL,
  tag      INT    NOT NULL,
  earliest BIGINT NOT NULL,
  latest   BIGINT NOT NULL,
  bytes    INT    NOT NULL,
  content  BLOB   NOT NULL
);
CREATE INDEX chunk_by_age ON chunk (tier, id, tag, bytes);
CREATE INDEX chunk_by_tag ON chunk (tag, tier, id, earliest, latest);

CREATE TABLE alarm (
  id              BIGINT        NOT NULL PRIMARY KEY,
  tag             VARCHAR(255)  NOT NULL,
  severity        VARCHAR(16)   NOT NULL,
  reason          VARCHAR(2000) NOT NULL,
  raised          BIGINT        NOT NULL,
  cleared         BIGINT,
  acknowledged    BIGINT,
  acknowledged_by VARCHAR(2000),
  remark          VARCHAR(2000)
);
