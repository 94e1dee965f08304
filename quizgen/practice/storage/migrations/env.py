"""Alembic's entry point. The caller supplies a connection that is in a transaction and holds the lock."""

from alembic import context

# pytest imports this file too, when it looks for doctests.
if hasattr(context, "config"):
    context.configure(connection=context.config.attributes["connection"], transactional_ddl=True)
    context.run_migrations()
