"""`quizgen desk`: an instructor's pages for one folder. `quizgen preview` is a view of its live panels."""
