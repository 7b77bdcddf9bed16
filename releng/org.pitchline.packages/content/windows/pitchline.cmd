@echo off
rem Pitchline's command line. JAVA_HOME picks the Java; PITCHLINE_JAVA_OPTIONS adds options to it.
setlocal
rem CALL expands its line twice, so a path that may hold a percent sign goes through a variable.
set "PITCHLINE_HOME=%~dp0"
call "%%PITCHLINE_HOME%%lib\find-java.cmd"
if errorlevel 1 exit /b 2
rem Java loses the characters of its arguments that the code page lacks, and then reads this copy.
set PITCHLINE_ARGUMENTS=%*
"%JAVA_BIN%java.exe" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xss16m %PITCHLINE_JAVA_OPTIONS% "-Dpitchline.home=%~dp0." -cp "%~dp0lib\pitchline.jar" org.pitchline.cli.Main %*
exit /b %ERRORLEVEL%
