@echo off
rem Pitchline's command line. JAVA_HOME picks the Java; PITCHLINE_JAVA_OPTIONS adds options to it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xss16m %PITCHLINE_JAVA_OPTIONS% "-Dpitchline.home=%~dp0." -cp "%~dp0lib\pitchline.jar" org.pitchline.cli.Main %*
exit /b %ERRORLEVEL%
