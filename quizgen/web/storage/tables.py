"""The tables. Every change here needs a migration; a test compares the two."""

from __future__ import annotations

from sqlalchemy import (
    JSON,
    Boolean,
    Column,
    Double,
    ForeignKey,
    Integer,
    MetaData,
    String,
    Table,
    Text,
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
