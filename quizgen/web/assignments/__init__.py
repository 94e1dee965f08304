"""Graded assignments in an LMS: the pages and the work behind `quizgen.lti`."""
