"""Templates, drawing variants, worked steps and the audit."""
