"""The grader that runs inside Gradescope: on Python 3.10, with no package of ours later than `grading`."""
