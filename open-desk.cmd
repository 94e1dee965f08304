@echo off
rem Double-click this to open the desk on the folder "quizgen work" in your home folder.
if not exist "%USERPROFILE%\quizgen work" mkdir "%USERPROFILE%\quizgen work"
call "%~dp0run.cmd" desk "%USERPROFILE%\quizgen work" || pause
