"""Extensions, a course's staff, earlier classes, hints, and what a gradebook has been told."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    for table, name in (("assignments", "hints"), ("outbox", "submitted"), ("outbox", "overrules")):
        op.add_column(table, sa.Column(name, sa.Boolean, nullable=False, server_default=sa.false()))
    op.add_column("assignments", sa.Column("changed", sa.Double))
    op.add_column("assignments", sa.Column("former_link", sa.Text))
    op.create_table(
        "extensions",
        sa.Column("assignment", sa.String(32)),
        sa.Column("student", sa.Text),
        sa.Column("more_attempts", sa.Integer, nullable=False),
        sa.Column("own_due", sa.Double),
        sa.PrimaryKeyConstraint("assignment", "student", name="pk_extensions"),
        sa.ForeignKeyConstraint(["assignment"], ["assignments.id"], name="fk_extensions_assignment"),
    )
    op.create_table(
        "staff",
        sa.Column("registration", sa.Integer),
        sa.Column("course", sa.Text),
        sa.Column("person", sa.Text),
        sa.PrimaryKeyConstraint("registration", "course", "person", name="pk_staff"),
        sa.ForeignKeyConstraint(["registration"], ["registrations.id"], name="fk_staff_registration"),
    )
    # What Canvas sends for a student who has no such id.
    op.execute("UPDATE papers SET sourced_id = '' WHERE sourced_id = '$Person.sourcedId'")
