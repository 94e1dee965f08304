"""Secrets, stored banks, attempts and submissions."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def upgrade() -> None:
    op.create_table(
        "secrets",
        sa.Column("name", sa.String(64)),
        sa.Column("value", sa.Text, nullable=False),
        sa.PrimaryKeyConstraint("name", name="pk_secrets"),
    )
    op.create_table(
        "banks",
        sa.Column("digest", sa.String(64)),
        sa.Column("content", sa.Text, nullable=False),
        sa.PrimaryKeyConstraint("digest", name="pk_banks"),
    )
    op.create_table(
        "attempts",
        sa.Column("id", sa.String(32)),
        sa.Column("owner", sa.String(64), nullable=False),
        sa.Column("exercise", sa.Text, nullable=False),
        sa.Column("bank", sa.String(64), nullable=False),
        sa.Column("problem", sa.Text, nullable=False),
        sa.Column("draft", sa.JSON, nullable=False),
        sa.Column("steps_shown", sa.Integer, nullable=False),
        sa.Column("created", sa.Double, nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_attempts"),
        sa.ForeignKeyConstraint(["bank"], ["banks.digest"], name="fk_attempts_bank"),
    )
    op.create_index("ix_attempts_owner", "attempts", ["owner"])
    op.create_table(
        "submissions",
        sa.Column("id", sa.Integer),
        sa.Column("attempt", sa.String(32), nullable=False),
        sa.Column("answers", sa.JSON, nullable=False),
        sa.Column("verdicts", sa.JSON, nullable=False),
        sa.Column("score", sa.Double),
        sa.Column("after_solution", sa.Boolean, nullable=False),
        sa.Column("created", sa.Double, nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_submissions"),
        sa.ForeignKeyConstraint(["attempt"], ["attempts.id"], name="fk_submissions_attempt"),
    )
    op.create_index("ix_submissions_attempt", "submissions", ["attempt"])
