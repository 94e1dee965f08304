"""quizgen: one problem template, a solved and graded variant for every student."""
