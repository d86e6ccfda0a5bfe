-- Times are microseconds since 1970 in UTC. Blobs begin with their format version.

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

CREATE TABLE assessment (
  sequence BIGINT       NOT NULL,
  monitor  VARCHAR(255) NOT NULL,
  shared   BLOB,
  PRIMARY KEY (sequence, monitor)
);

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

-- A tag's definition and its last reading. The history refers to the id.
CREATE TABLE tag (
  id          INT           NOT NULL GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  name        VARCHAR(255)  NOT NULL UNIQUE,
  monitor     VARCHAR(255)  NOT NULL,
  measurement VARCHAR(255)  NOT NULL,
  planned     BOOLEAN       NOT NULL,
  retired     BOOLEAN       NOT NULL,
  type        VARCHAR(16)   NOT NULL,
  unit        VARCHAR(2000) NOT NULL,
  choices     VARCHAR(32000) NOT NULL,
  description VARCHAR(2000) NOT NULL,
  measured    BIGINT        NOT NULL,
  number      DOUBLE,
  text        VARCHAR(2000)
);

-- Every number, and every change of a text or status. Both null: unknown.
CREATE TABLE history (
  tag      INT    NOT NULL,
  measured BIGINT NOT NULL,
  sequence BIGINT NOT NULL,
  number   DOUBLE,
  text     VARCHAR(2000),
  PRIMARY KEY (tag, measured, sequence)
);
CREATE INDEX history_by_sequence ON history (sequence);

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

CREATE TABLE plot (
  name     VARCHAR(500)  NOT NULL PRIMARY KEY,
  title    VARCHAR(2000) NOT NULL,
  measured BIGINT        NOT NULL,
  content  BLOB          NOT NULL
);
