"""The tables of practice, of LTI registration and of graded assignments."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def upgrade() -> None:
    _practice()
    _registration()
    _assignments()


def _practice() -> None:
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


def _registration() -> None:
    op.create_table(
        "registrations",
        sa.Column("id", sa.Integer, nullable=False),
        sa.Column("issuer", sa.Text, nullable=False),
        sa.Column("client_id", sa.Text, nullable=False),
        sa.Column("auth_url", sa.Text, nullable=False),
        sa.Column("keys_url", sa.Text, nullable=False),
        sa.Column("token_url", sa.Text, nullable=False),
        sa.Column("token_audience", sa.Text, nullable=False),
        sa.Column("active", sa.Boolean, nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_registrations"),
        sa.UniqueConstraint("issuer", "client_id", name="uq_registrations_issuer"),
    )
    op.create_table(
        "deployments",
        sa.Column("registration", sa.Integer, nullable=False),
        sa.Column("id", sa.Text, nullable=False),
        sa.Column("approved", sa.Boolean, nullable=False),
        sa.ForeignKeyConstraint(["registration"], ["registrations.id"], name="fk_deployments_registration"),
        sa.PrimaryKeyConstraint("registration", "id", name="pk_deployments"),
    )
    op.create_table(
        "invitations",
        sa.Column("digest", sa.String(64), nullable=False),
        sa.Column("expires", sa.Double, nullable=False),
        sa.PrimaryKeyConstraint("digest", name="pk_invitations"),
    )
    op.create_table(
        "logins",
        sa.Column("state", sa.String(32), nullable=False),
        sa.Column("nonce", sa.Text, nullable=False),
        sa.Column("proof", sa.Text, nullable=False),
        sa.Column("issuer", sa.Text, nullable=False),
        sa.Column("client_id", sa.Text, nullable=False),
        sa.Column("expires", sa.Double, nullable=False),
        sa.PrimaryKeyConstraint("state", name="pk_logins"),
    )
    op.create_index("ix_logins_expires", "logins", ["expires"])


def _assignments() -> None:
    op.create_table(
        "assignments",
        sa.Column("id", sa.String(32), nullable=False),
        sa.Column("registration", sa.Integer, nullable=False),
        sa.Column("course", sa.Text, nullable=False),
        sa.Column("link", sa.Text, nullable=True),
        sa.Column("pick", sa.String(32), nullable=False),
        sa.Column("title", sa.Text, nullable=False),
        sa.Column("bank", sa.String(64), nullable=False),
        sa.Column("attempts", sa.Integer, nullable=True),
        sa.Column("due", sa.Double, nullable=True),
        sa.Column("zone", sa.Text, nullable=False),
        sa.Column("solutions", sa.String(16), nullable=False),
        sa.Column("gradebook", sa.JSON(none_as_null=True), nullable=True),
        sa.Column("notice", sa.Text, nullable=False),
        sa.ForeignKeyConstraint(["bank"], ["banks.digest"], name="fk_assignments_bank"),
        sa.ForeignKeyConstraint(["registration"], ["registrations.id"], name="fk_assignments_registration"),
        sa.PrimaryKeyConstraint("id", name="pk_assignments"),
        sa.UniqueConstraint("registration", "course", "link", name="uq_assignments_registration"),
    )
    op.create_table(
        "papers",
        sa.Column("id", sa.String(32), nullable=False),
        sa.Column("assignment", sa.String(32), nullable=False),
        sa.Column("student", sa.Text, nullable=False),
        sa.Column("name", sa.Text, nullable=False),
        sa.Column("email", sa.Text, nullable=False),
        sa.Column("sourced_id", sa.Text, nullable=False),
        sa.Column("content", sa.Text, nullable=False),
        sa.Column("points", sa.Double, nullable=False),
        sa.Column("draft", sa.JSON, nullable=False),
        sa.Column("used", sa.Integer, nullable=False),
        sa.Column("best", sa.Double, nullable=True),
        sa.Column("saw_solutions", sa.Boolean, nullable=False),
        sa.ForeignKeyConstraint(["assignment"], ["assignments.id"], name="fk_papers_assignment"),
        sa.PrimaryKeyConstraint("id", name="pk_papers"),
        sa.UniqueConstraint("assignment", "student", name="uq_papers_assignment"),
    )
    op.create_table(
        "hand_ins",
        sa.Column("paper", sa.String(32), nullable=False),
        sa.Column("number", sa.Integer, autoincrement=False, nullable=False),
        sa.Column("answers", sa.JSON, nullable=False),
        sa.Column("verdicts", sa.JSON, nullable=False),
        sa.Column("points", sa.Double, nullable=False),
        sa.Column("created", sa.Double, nullable=False),
        sa.ForeignKeyConstraint(["paper"], ["papers.id"], name="fk_hand_ins_paper"),
        sa.PrimaryKeyConstraint("paper", "number", name="pk_hand_ins"),
    )
    op.create_table(
        "holds",
        sa.Column("fingerprint", sa.String(32), nullable=False),
        sa.Column("paper", sa.String(32), nullable=False),
        sa.ForeignKeyConstraint(["paper"], ["papers.id"], name="fk_holds_paper"),
        sa.PrimaryKeyConstraint("fingerprint", "paper", name="pk_holds"),
    )
    op.create_table(
        "outbox",
        sa.Column("paper", sa.String(32), nullable=False),
        sa.Column("points", sa.Double, nullable=False),
        sa.Column("dated", sa.BigInteger, nullable=False),
        sa.Column("state", sa.String(16), nullable=False),
        sa.Column("message", sa.Text, nullable=False),
        sa.Column("tries", sa.Integer, nullable=False),
        sa.Column("next_try", sa.Double, nullable=False),
        sa.Column("lease", sa.String(32), nullable=False),
        sa.Column("leased_until", sa.Double, nullable=False),
        sa.ForeignKeyConstraint(["paper"], ["papers.id"], name="fk_outbox_paper"),
        sa.PrimaryKeyConstraint("paper", name="pk_outbox"),
    )
    op.create_index("ix_outbox_state", "outbox", ["state"])
