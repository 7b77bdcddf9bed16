@echo off
rem Opens Pitchline's workbench, on the files or the folder given, and leaves no console open.
setlocal
set "PITCHLINE_HOME=%~dp0"
call "%%PITCHLINE_HOME%%lib\find-java.cmd"
if errorlevel 1 goto noJava
set PITCHLINE_DIALOGS=1
set PITCHLINE_ARGUMENTS=studio %*
start "Pitchline" "%JAVA_BIN%javaw.exe" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC "-Dpitchline.home=%~dp0." -cp "%~dp0lib\pitchline.jar" org.pitchline.cli.Main studio %*
exit /b 0

:noJava
rem After a double click this console closes at once. The program says the same in a dialog.
if exist "%~dp0..\Pitchline.exe" start "Pitchline" "%~dp0..\Pitchline.exe"
exit /b 2
