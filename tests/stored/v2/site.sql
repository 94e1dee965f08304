BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0002');
CREATE TABLE assignments (
	id VARCHAR(32) NOT NULL, 
	registration INTEGER NOT NULL, 
	course TEXT NOT NULL, 
	link TEXT, 
	pick VARCHAR(32) NOT NULL, 
	title TEXT NOT NULL, 
	bank VARCHAR(64) NOT NULL, 
	attempts INTEGER, 
	due DOUBLE, 
	zone TEXT NOT NULL, 
	solutions VARCHAR(16) NOT NULL, 
	gradebook JSON, 
	notice TEXT NOT NULL, hints BOOLEAN DEFAULT 0 NOT NULL, changed DOUBLE, former_link TEXT, 
	CONSTRAINT pk_assignments PRIMARY KEY (id), 
	CONSTRAINT fk_assignments_bank FOREIGN KEY(bank) REFERENCES banks (digest), 
	CONSTRAINT fk_assignments_registration FOREIGN KEY(registration) REFERENCES registrations (id), 
	CONSTRAINT uq_assignments_registration UNIQUE (registration, course, link)
);
INSERT INTO "assignments" VALUES('fd0836ca70af9a5d2935fb988e88940e',1,'course-1',NULL,'','','f444696e5a4323cf41975723964b3509097f75e21f18355b66a071cb77279da3',2,NULL,'UTC','due',NULL,'',0,NULL,NULL);
INSERT INTO "assignments" VALUES('e5265313ed572a54a9d07d1f6c2d0cb3',1,'course-1',NULL,'fd0836ca70af9a5d2935fb988e88940e','Sample activity link-1','f444696e5a4323cf41975723964b3509097f75e21f18355b66a071cb77279da3',2,NULL,'UTC','due','{"link_id": "link-1", "line_item": "http://127.0.0.1:42579/lineitems/0/lineitem?type_id=2", "line_items": "http://127.0.0.1:42579/lineitems?type_id=2&course=course-1", "scopes": ["https://purl.imsglobal.org/spec/lti-ags/scope/lineitem.readonly", "https://purl.imsglobal.org/spec/lti-ags/scope/result.readonly", "https://purl.imsglobal.org/spec/lti-ags/scope/score"]}','',0,1.79782760161907052996e+09,'link-1');
INSERT INTO "assignments" VALUES('3cd77661be10290863642a7fa153522e',1,'course-1','link-1','fd0836ca70af9a5d2935fb988e88940e','Sample activity link-1','f444696e5a4323cf41975723964b3509097f75e21f18355b66a071cb77279da3',2,7195089600.0,'UTC','due','{"link_id": "link-1", "line_item": "http://127.0.0.1:42579/lineitems/0/lineitem?type_id=2", "line_items": "http://127.0.0.1:42579/lineitems?type_id=2&course=course-1", "scopes": ["https://purl.imsglobal.org/spec/lti-ags/scope/lineitem.readonly", "https://purl.imsglobal.org/spec/lti-ags/scope/result.readonly", "https://purl.imsglobal.org/spec/lti-ags/scope/score"]}','',1,1.79782760195607376101e+09,NULL);
CREATE TABLE attempts (
	id VARCHAR(32) NOT NULL, 
	owner VARCHAR(64) NOT NULL, 
	exercise TEXT NOT NULL, 
	bank VARCHAR(64) NOT NULL, 
	problem TEXT NOT NULL, 
	draft JSON NOT NULL, 
	steps_shown INTEGER NOT NULL, 
	created DOUBLE NOT NULL, 
	CONSTRAINT pk_attempts PRIMARY KEY (id), 
	CONSTRAINT fk_attempts_bank FOREIGN KEY(bank) REFERENCES banks (digest)
);
INSERT INTO "attempts" VALUES('c647371d81bb792957b0a84bbad1b103','f2b218f250ef4fe7c8b87525b3b8696d850d80994b6ae30092f8435333670033','pipe','f444696e5a4323cf41975723964b3509097f75e21f18355b66a071cb77279da3','{"question":0,"template":"pipe","given":{"Q":"3.12 L/s","D":"50 mm","nu":"1e-6 m^2/s"},"unknowns":{"A":0.001963495408493621,"V":1.5890029518294833,"Re":79450.14759147417},"keys":{"V":1.5890029518294833,"regime":"turbulent","wetted":"pi * D"},"posing":null}','{"1a": "1.5890 m/s", "1b": "turbulent", "1c": "D pi"}',0,1.79775041376430249218e+09);
CREATE TABLE banks (
	digest VARCHAR(64) NOT NULL, 
	content TEXT NOT NULL, 
	CONSTRAINT pk_banks PRIMARY KEY (digest)
);
INSERT INTO "banks" VALUES('f444696e5a4323cf41975723964b3509097f75e21f18355b66a071cb77279da3','{"id":"pipe","text":"{\"title\": \"Flow in a small pipe\", \"questions\": [\"pipe\"]}","templates":{"pipe":{"id":"pipe","text":"\ntitle: Flow in a small pipe\ntags: [pipe-flow]\ntext: Water flows at {{ Q }} in a pipe of {{ D }} bore. Take $\\nu$ = {{ nu }}.\nfigure:\n  alt: A straight pipe.\n  draw:\n    - pipe: {path: [[0, 0], [13, 0]], label: \"$D$ = {{ D }}\"}\ngiven:\n  Q: {from: 2, to: 10, step: 0.01, unit: L/s}\n  D: 50 mm\n  nu: 1e-6 m^2/s\nequations:\n  area: {law: A = pi * D^2 / 4, say: Begin with the cross-section.}\n  flow: {law: Q = V * A, say: Continuity gives the velocity.}\n  reynolds: {law: Re = V * D / nu, say: Compare inertia with viscosity.}\nask:\n  V: {unit: m/s, prompt: Find the mean velocity., points: 2, say: That is a brisk walk.}\n  regime:\n    prompt: Name the regime.\n    choices: {laminar: Re < 2300, turbulent: Re >= 2300}\n  wetted: {prompt: Write the wetted perimeter., formula: pi * D}\nmistakes:\n  - replace: {area: A = pi * D^2}\n    say: The bore is a diameter, not a radius.\n    credit: 0.5\n","files":{}}}}');
CREATE TABLE deployments (
	registration INTEGER NOT NULL, 
	id TEXT NOT NULL, 
	approved BOOLEAN NOT NULL, 
	CONSTRAINT pk_deployments PRIMARY KEY (registration, id), 
	CONSTRAINT fk_deployments_registration FOREIGN KEY(registration) REFERENCES registrations (id)
);
INSERT INTO "deployments" VALUES(1,'deployment-1',1);
CREATE TABLE extensions (
	assignment VARCHAR(32) NOT NULL, 
	student TEXT NOT NULL, 
	more_attempts INTEGER NOT NULL, 
	own_due DOUBLE, 
	CONSTRAINT pk_extensions PRIMARY KEY (assignment, student), 
	CONSTRAINT fk_extensions_assignment FOREIGN KEY(assignment) REFERENCES assignments (id)
);
INSERT INTO "extensions" VALUES('3cd77661be10290863642a7fa153522e','1',3,7226625600.0);
CREATE TABLE hand_ins (
	paper VARCHAR(32) NOT NULL, 
	number INTEGER NOT NULL, 
	answers JSON NOT NULL, 
	verdicts JSON NOT NULL, 
	points DOUBLE NOT NULL, 
	created DOUBLE NOT NULL, 
	CONSTRAINT pk_hand_ins PRIMARY KEY (paper, number), 
	CONSTRAINT fk_hand_ins_paper FOREIGN KEY(paper) REFERENCES papers (id)
);
INSERT INTO "hand_ins" VALUES('896fc7e1eec15c2b6a81745b6c139125',1,'{"1a": "", "1b": "turbulent", "1c": ""}','{"1a": {"status": "blank", "score": 0.0, "message": "No answer was given.", "read_as": "", "reason": ""}, "1b": {"status": "correct", "score": 1.0, "message": "Correct.", "read_as": "turbulent", "reason": ""}, "1c": {"status": "blank", "score": 0.0, "message": "No answer was given.", "read_as": "", "reason": ""}}',1.0,1.79775041645123076442e+09);
INSERT INTO "hand_ins" VALUES('9d5cf9a22e1cf07d0c6a7275ebed60d5',1,'{"1a": "", "1b": "turbulent", "1c": ""}','{"1a": {"status": "blank", "score": 0.0, "message": "No answer was given.", "read_as": "", "reason": ""}, "1b": {"status": "correct", "score": 1.0, "message": "Correct.", "read_as": "turbulent", "reason": ""}, "1c": {"status": "blank", "score": 0.0, "message": "No answer was given.", "read_as": "", "reason": ""}}',1.0,1.79782760208030748362e+09);
CREATE TABLE holds (
	fingerprint VARCHAR(32) NOT NULL, 
	paper VARCHAR(32) NOT NULL, 
	CONSTRAINT pk_holds PRIMARY KEY (fingerprint, paper), 
	CONSTRAINT fk_holds_paper FOREIGN KEY(paper) REFERENCES papers (id)
);
INSERT INTO "holds" VALUES('c3e9571f1957c417bf7aa817b2cf04af','896fc7e1eec15c2b6a81745b6c139125');
INSERT INTO "holds" VALUES('1f54af746a2af60a9abdf88b083574cd','9d5cf9a22e1cf07d0c6a7275ebed60d5');
INSERT INTO "holds" VALUES('f3a7ffdde09a90abfbea6895c5be1fb7','572ded5cd6b4b2084bce4bcc4bc493cf');
CREATE TABLE invitations (
	digest VARCHAR(64) NOT NULL, 
	expires DOUBLE NOT NULL, 
	CONSTRAINT pk_invitations PRIMARY KEY (digest)
);
CREATE TABLE logins (
	state VARCHAR(32) NOT NULL, 
	nonce TEXT NOT NULL, 
	proof TEXT NOT NULL, 
	issuer TEXT NOT NULL, 
	client_id TEXT NOT NULL, 
	expires DOUBLE NOT NULL, 
	CONSTRAINT pk_logins PRIMARY KEY (state)
);
CREATE TABLE outbox (
	paper VARCHAR(32) NOT NULL, 
	points DOUBLE NOT NULL, 
	dated BIGINT NOT NULL, 
	state VARCHAR(16) NOT NULL, 
	message TEXT NOT NULL, 
	tries INTEGER NOT NULL, 
	next_try DOUBLE NOT NULL, 
	lease VARCHAR(32) NOT NULL, 
	leased_until DOUBLE NOT NULL, submitted BOOLEAN DEFAULT 0 NOT NULL, overrules BOOLEAN DEFAULT 0 NOT NULL, 
	CONSTRAINT pk_outbox PRIMARY KEY (paper), 
	CONSTRAINT fk_outbox_paper FOREIGN KEY(paper) REFERENCES papers (id)
);
INSERT INTO "outbox" VALUES('896fc7e1eec15c2b6a81745b6c139125',1.0,1797750416470,'delivered','',1,1.79775041754782509808e+09,'',0.0,0,0);
INSERT INTO "outbox" VALUES('9d5cf9a22e1cf07d0c6a7275ebed60d5',1.0,1797827602087,'delivered','',1,1.79782760323892140392e+09,'',0.0,1,0);
CREATE TABLE papers (
	id VARCHAR(32) NOT NULL, 
	assignment VARCHAR(32) NOT NULL, 
	student TEXT NOT NULL, 
	name TEXT NOT NULL, 
	email TEXT NOT NULL, 
	sourced_id TEXT NOT NULL, 
	content TEXT NOT NULL, 
	points DOUBLE NOT NULL, 
	draft JSON NOT NULL, 
	used INTEGER NOT NULL, 
	best DOUBLE, 
	saw_solutions BOOLEAN NOT NULL, 
	CONSTRAINT pk_papers PRIMARY KEY (id), 
	CONSTRAINT fk_papers_assignment FOREIGN KEY(assignment) REFERENCES assignments (id), 
	CONSTRAINT uq_papers_assignment UNIQUE (assignment, student)
);
INSERT INTO "papers" VALUES('896fc7e1eec15c2b6a81745b6c139125','e5265313ed572a54a9d07d1f6c2d0cb3','1','Sample Student 1','sample1@example.edu','','{"student":"1","name":"","aliases":[],"variant":"X6FX-XQTM","problems":[{"question":0,"template":"pipe","given":{"Q":"3.60 L/s","D":"50 mm","nu":"1e-6 m^2/s"},"unknowns":{"A":0.001963495408493621,"V":1.8334649444186344,"Re":91673.24722093173},"keys":{"V":1.8334649444186344,"regime":"turbulent","wetted":"pi * D"},"posing":null}]}',4.0,'{"1a": "", "1b": "turbulent", "1c": ""}',1,1.0,0);
INSERT INTO "papers" VALUES('9d5cf9a22e1cf07d0c6a7275ebed60d5','3cd77661be10290863642a7fa153522e','1','Sample Student 1','sample1@example.edu','','{"student":"1","name":"","aliases":[],"variant":"F8HP-FY2R","problems":[{"question":0,"template":"pipe","given":{"Q":"4.78 L/s","D":"50 mm","nu":"1e-6 m^2/s"},"unknowns":{"A":0.001963495408493621,"V":2.434434009533631,"Re":121721.70047668158},"keys":{"V":2.434434009533631,"regime":"turbulent","wetted":"pi * D"},"posing":null}]}',4.0,'{"1a": "", "1b": "turbulent", "1c": ""}',1,1.0,0);
INSERT INTO "papers" VALUES('572ded5cd6b4b2084bce4bcc4bc493cf','3cd77661be10290863642a7fa153522e','90','Sample Student 90','sample90@example.edu','','{"student":"90","name":"","aliases":[],"variant":"X2R6-V5F9","problems":[{"question":0,"template":"pipe","given":{"Q":"5.64 L/s","D":"50 mm","nu":"1e-6 m^2/s"},"unknowns":{"A":0.001963495408493621,"V":2.872428412922527,"Re":143621.42064612635},"keys":{"V":2.872428412922527,"regime":"turbulent","wetted":"pi * D"},"posing":null}]}',4.0,'{}',0,NULL,0);
CREATE TABLE registrations (
	id INTEGER NOT NULL, 
	issuer TEXT NOT NULL, 
	client_id TEXT NOT NULL, 
	auth_url TEXT NOT NULL, 
	keys_url TEXT NOT NULL, 
	token_url TEXT NOT NULL, 
	token_audience TEXT NOT NULL, 
	active BOOLEAN NOT NULL, 
	CONSTRAINT pk_registrations PRIMARY KEY (id), 
	CONSTRAINT uq_registrations_issuer UNIQUE (issuer, client_id)
);
INSERT INTO "registrations" VALUES(1,'http://127.0.0.1:42579','client-1','http://127.0.0.1:42579/auth','http://127.0.0.1:42579/keys','http://127.0.0.1:42579/token','',1);
CREATE TABLE secrets (
	name VARCHAR(64) NOT NULL, 
	value TEXT NOT NULL, 
	CONSTRAINT pk_secrets PRIMARY KEY (name)
);
INSERT INTO "secrets" VALUES('signing','6b4d6a039aa4a4ea57e8e91447068ae9ed1dd73a03a6a36a6416980fa75edc2b');
CREATE TABLE staff (
	registration INTEGER NOT NULL, 
	course TEXT NOT NULL, 
	person TEXT NOT NULL, 
	CONSTRAINT pk_staff PRIMARY KEY (registration, course, person), 
	CONSTRAINT fk_staff_registration FOREIGN KEY(registration) REFERENCES registrations (id)
);
INSERT INTO "staff" VALUES(1,'course-1','90');
CREATE TABLE submissions (
	id INTEGER NOT NULL, 
	attempt VARCHAR(32) NOT NULL, 
	answers JSON NOT NULL, 
	verdicts JSON NOT NULL, 
	score DOUBLE, 
	after_solution BOOLEAN NOT NULL, 
	created DOUBLE NOT NULL, 
	CONSTRAINT pk_submissions PRIMARY KEY (id), 
	CONSTRAINT fk_submissions_attempt FOREIGN KEY(attempt) REFERENCES attempts (id)
);
INSERT INTO "submissions" VALUES(1,'c647371d81bb792957b0a84bbad1b103','{"1a": "1.5890 m/s", "1b": "turbulent", "1c": "D pi"}','{"1a": {"status": "correct", "score": 1.0, "message": "Correct.", "read_as": "1.5890\u00a0m/s", "reason": ""}, "1b": {"status": "correct", "score": 1.0, "message": "Correct.", "read_as": "turbulent", "reason": ""}, "1c": {"status": "correct", "score": 1.0, "message": "Correct.", "read_as": "D * pi", "reason": ""}}',1.0,0,1.79775041416185784332e+09);
CREATE INDEX ix_attempts_owner ON attempts (owner);
CREATE INDEX ix_submissions_attempt ON submissions (attempt);
CREATE INDEX ix_logins_expires ON logins (expires);
CREATE INDEX ix_outbox_state ON outbox (state);
COMMIT;
