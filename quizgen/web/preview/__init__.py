"""`quizgen preview`: an author's view of one template or bank, which follows the files as they are saved."""
