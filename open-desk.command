#!/bin/sh
# On a Mac, double-click this to open the desk on the folder "quizgen work" in your home folder.
mkdir -p "$HOME/quizgen work" && exec "$(dirname "$0")/run" desk "$HOME/quizgen work"
