-- A store as format 1 wrote it. Every release must open it, so this file never changes.
PRAGMA application_id = 1129468499;
PRAGMA user_version = 1;
BEGIN TRANSACTION;
CREATE TABLE resource (
     key INTEGER PRIMARY KEY,
     type TEXT NOT NULL,
     id TEXT NOT NULL,
     version INTEGER NOT NULL,
     updated INTEGER NOT NULL,
     json TEXT
   ) STRICT;
INSERT INTO "resource" VALUES(1,'Patient','an',2,1797730943128,'{"resourceType":"Patient","id":"an","meta":{"versionId":"2","lastUpdated":"2026-12-20T01:42:23.128Z"},"identifier":[{"system":"urn:example:mrn","value":"1"}],"name":[{"family":"Lefèvre","given":["Anaïs"]}],"birthDate":"1980-05-17"}');
INSERT INTO "resource" VALUES(2,'Observation','potassium',1,1797730943134,'{"resourceType":"Observation","id":"potassium","meta":{"versionId":"1","lastUpdated":"2026-12-20T01:42:23.134Z"},"status":"final","code":{"coding":[{"system":"http://loinc.org","code":"2823-3"}]},"subject":{"reference":"Patient/an"},"effectivePeriod":{"start":"2024-03-10"},"valueQuantity":{"value":4.10}}');
INSERT INTO "resource" VALUES(3,'Patient','gone',2,1797730943152,NULL);
CREATE TABLE setting (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT, WITHOUT ROWID;
INSERT INTO "setting" VALUES('index','a8d23d93f6c9443caca47d1d287ede4726fa4f2b1c84540abd6a3d43ac276e9e');
CREATE TABLE span (
     key INTEGER NOT NULL,
     parameter TEXT NOT NULL,
     low INTEGER NOT NULL,
     high INTEGER NOT NULL,
     PRIMARY KEY (key, parameter, low, high)
   ) STRICT, WITHOUT ROWID;
INSERT INTO "span" VALUES(2,'Observation.date',1710028800000,9000000000000000);
INSERT INTO "span" VALUES(1,'Patient.birthdate',327369600000,327455999999);
CREATE TABLE term (
     key INTEGER NOT NULL,
     parameter TEXT NOT NULL,
     value TEXT NOT NULL,
     system TEXT NOT NULL,
     PRIMARY KEY (key, parameter, value, system)
   ) STRICT, WITHOUT ROWID;
INSERT INTO "term" VALUES(2,'Observation.code','2823-3','http://loinc.org');
INSERT INTO "term" VALUES(2,'Observation.status','final','');
INSERT INTO "term" VALUES(2,'Observation.subject','an','Patient');
INSERT INTO "term" VALUES(1,'Patient.family','lefevre','Lefèvre');
INSERT INTO "term" VALUES(1,'Patient.given','anais','Anaïs');
INSERT INTO "term" VALUES(1,'Patient.identifier','1','urn:example:mrn');
INSERT INTO "term" VALUES(1,'Patient.name','anais','Anaïs');
INSERT INTO "term" VALUES(1,'Patient.name','lefevre','Lefèvre');
CREATE UNIQUE INDEX resource_by_id ON resource (type, id);
CREATE INDEX resource_by_type ON resource (type) WHERE json IS NOT NULL;
CREATE INDEX resource_by_updated ON resource (type, updated) WHERE json IS NOT NULL;
CREATE INDEX term_by_value ON term (parameter, value, system);
CREATE INDEX span_by_low ON span (parameter, low);
CREATE INDEX span_by_high ON span (parameter, high);
COMMIT;
