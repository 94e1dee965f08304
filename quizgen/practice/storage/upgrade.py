"""Run the migrations that a database has not had yet."""

from __future__ import annotations

from pathlib import Path

from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import Connection

from quizgen.errors import Fault, QuizgenError, excerpt


def upgrade(connection: Connection, name: str) -> None:
    config = Config(attributes={"connection": connection})
    folder = Path(__file__).with_name("migrations")
    config.set_main_option("script_location", str(folder).replace("%", "%%"))
    known = {script.revision for script in ScriptDirectory.from_config(config).walk_revisions()}
    for revision in MigrationContext.configure(connection).get_current_heads():
        if revision not in known:
            cause = f"a newer quizgen, or another program, wrote this database (version {excerpt(revision)})"
            raise QuizgenError(Fault(cause, name, fix="Upgrade quizgen, or name another with --database."))
    command.upgrade(config, "head")
