@echo off
rem run.py sets everything up and says what can be run.
setlocal
set "launcher=python"
where /q py && set "launcher=py -3"
%launcher% -c "" >nul 2>&1 || (
  echo quizgen needs Python 3.11 or later. Get it from https://www.python.org 1>&2
  exit /b 1
)
%launcher% "%~dp0run.py" %*
exit /b %errorlevel%
