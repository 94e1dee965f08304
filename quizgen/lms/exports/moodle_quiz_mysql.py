"""A Moodle quiz for a site on MySQL or MariaDB, which cannot hold some pairs of unit spellings."""

from quizgen.lms.exports.moodle_quiz import format_for

FORMAT = format_for("moodle-quiz-mysql")
