@echo off
rem Opens Pitchline's workbench, on the files or the folder given, and leaves no console open.
setlocal
set "JAVA=javaw"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\javaw"
start "Pitchline" "%JAVA%" "-Dpitchline.home=%~dp0." -cp "%~dp0lib\pitchline.jar" org.pitchline.cli.Main studio %*
