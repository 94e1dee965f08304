"""The paper, the solution and the audit of a template or bank, which follow it as it is edited."""
