"""The tables. Every change here needs a migration; a test compares the two."""

from __future__ import annotations

from sqlalchemy import (
    JSON,
    BigInteger,
    Boolean,
    Column,
    Double,
    ForeignKey,
    Integer,
    MetaData,
    String,
    Table,
    Text,
    UniqueConstraint,
    false,
)

metadata = MetaData(
    naming_convention={
        "pk": "pk_%(table_name)s",
        "fk": "fk_%(table_name)s_%(column_0_name)s",
        "ix": "ix_%(table_name)s_%(column_0_name)s",
        "uq": "uq_%(table_name)s_%(column_0_name)s",
    }
)

secrets = Table(
    "secrets",
    metadata,
    Column("name", String(64), primary_key=True),
    Column("value", Text, nullable=False),
)

# A bank with its templates as they were, under the hash of its content.
banks = Table(
    "banks",
    metadata,
    Column("digest", String(64), primary_key=True),
    Column("content", Text, nullable=False),
)

# One variant that was drawn for practice. Times are seconds since 1970.
attempts = Table(
    "attempts",
    metadata,
    Column("id", String(32), primary_key=True),
    Column("owner", String(64), nullable=False, index=True),
    Column("exercise", Text, nullable=False),
    Column("bank", String(64), ForeignKey("banks.digest"), nullable=False),
    Column("problem", Text, nullable=False),
    Column("draft", JSON, nullable=False),
    Column("steps_shown", Integer, nullable=False),
    Column("created", Double, nullable=False),
)

submissions = Table(
    "submissions",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("attempt", String(32), ForeignKey("attempts.id"), nullable=False, index=True),
    Column("answers", JSON, nullable=False),
    Column("verdicts", JSON, nullable=False),
    # The share of the points earned; null if no answer could be marked.
    Column("score", Double),
    Column("after_solution", Boolean, nullable=False),
    Column("created", Double, nullable=False),
)

# An LMS that may launch the tool. A removed one is kept, inactive, with its courses' work.
registrations = Table(
    "registrations",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("issuer", Text, nullable=False),
    Column("client_id", Text, nullable=False),
    Column("auth_url", Text, nullable=False),
    Column("keys_url", Text, nullable=False),
    Column("token_url", Text, nullable=False),
    Column("token_audience", Text, nullable=False),
    Column("active", Boolean, nullable=False),
    UniqueConstraint("issuer", "client_id"),
)

# One that is not approved was seen in a truly signed launch, which was refused.
deployments = Table(
    "deployments",
    metadata,
    Column("registration", Integer, ForeignKey("registrations.id"), primary_key=True),
    Column("id", Text, primary_key=True),
    Column("approved", Boolean, nullable=False),
)

# The hashes of the secrets that each allow one dynamic registration.
invitations = Table(
    "invitations",
    metadata,
    Column("digest", String(64), primary_key=True),
    Column("expires", Double, nullable=False),
)

logins = Table(
    "logins",
    metadata,
    Column("state", String(32), primary_key=True),
    Column("nonce", Text, nullable=False),
    Column("proof", Text, nullable=False),
    Column("issuer", Text, nullable=False),
    Column("client_id", Text, nullable=False),
    Column("expires", Double, nullable=False, index=True),
)

# One link in one course. A row with no link is a choice made by deep linking, to which `pick` refers;
# or, if it has a `former_link`, an earlier class's, which was put away when it was last `changed`.
assignments = Table(
    "assignments",
    metadata,
    Column("id", String(32), primary_key=True),
    Column("registration", Integer, ForeignKey("registrations.id"), nullable=False),
    Column("course", Text, nullable=False),
    Column("link", Text),
    Column("pick", String(32), nullable=False),
    Column("title", Text, nullable=False),
    Column("bank", String(64), ForeignKey("banks.digest"), nullable=False),
    Column("attempts", Integer),
    Column("due", Double),
    Column("zone", Text, nullable=False),
    Column("solutions", String(16), nullable=False),
    Column("gradebook", JSON(none_as_null=True)),
    Column("notice", Text, nullable=False),
    Column("hints", Boolean, nullable=False, server_default=false()),
    Column("changed", Double),
    Column("former_link", Text),
    UniqueConstraint("registration", "course", "link"),
)

extensions = Table(
    "extensions",
    metadata,
    Column("assignment", String(32), ForeignKey("assignments.id"), primary_key=True),
    Column("student", Text, primary_key=True),
    Column("more_attempts", Integer, nullable=False),
    Column("own_due", Double),
)

# Those who have been seen to teach a course, and its test students.
staff = Table(
    "staff",
    metadata,
    Column("registration", Integer, ForeignKey("registrations.id"), primary_key=True),
    Column("course", Text, primary_key=True),
    Column("person", Text, primary_key=True),
)

# One student's problems for one assignment, as they were at first sight.
papers = Table(
    "papers",
    metadata,
    Column("id", String(32), primary_key=True),
    Column("assignment", String(32), ForeignKey("assignments.id"), nullable=False),
    Column("student", Text, nullable=False),
    Column("name", Text, nullable=False),
    Column("email", Text, nullable=False),
    Column("sourced_id", Text, nullable=False),
    Column("content", Text, nullable=False),
    Column("points", Double, nullable=False),
    Column("draft", JSON, nullable=False),
    Column("used", Integer, nullable=False),
    Column("best", Double),
    Column("saw_solutions", Boolean, nullable=False),
    UniqueConstraint("assignment", "student"),
)

# A graded attempt.
hand_ins = Table(
    "hand_ins",
    metadata,
    Column("paper", String(32), ForeignKey("papers.id"), primary_key=True),
    Column("number", Integer, primary_key=True, autoincrement=False),
    Column("answers", JSON, nullable=False),
    Column("verdicts", JSON, nullable=False),
    Column("points", Double, nullable=False),
    Column("created", Double, nullable=False),
)

# The numbers that are on each paper, so that practice can keep clear of them.
holds = Table(
    "holds",
    metadata,
    Column("fingerprint", String(32), primary_key=True),
    Column("paper", String(32), ForeignKey("papers.id"), primary_key=True),
)

# The latest score of each paper. `dated` is in milliseconds, and is later for each new score.
outbox = Table(
    "outbox",
    metadata,
    Column("paper", String(32), ForeignKey("papers.id"), primary_key=True),
    Column("points", Double, nullable=False),
    Column("dated", BigInteger, nullable=False),
    Column("state", String(16), nullable=False, index=True),
    Column("message", Text, nullable=False),
    Column("tries", Integer, nullable=False),
    Column("next_try", Double, nullable=False),
    Column("lease", String(32), nullable=False),
    Column("leased_until", Double, nullable=False),
    # Whether the LMS has been told of a submission, and whether this score is to replace a teacher's mark.
    Column("submitted", Boolean, nullable=False, server_default=false()),
    Column("overrules", Boolean, nullable=False, server_default=false()),
)
