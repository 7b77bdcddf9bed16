@echo off
rem Sets JAVA_BIN to the folder of a Java 17 or later: that of JAVA_HOME, else our own, else that on the PATH.
rem With none, says so and ends with 2. An older Java would end with 1, which means that a check fails.
set "JAVA_BIN="
if defined JAVA_HOME call :try "%%JAVA_HOME%%\bin\"
if not defined JAVA_BIN if exist "%~dp0..\runtime\bin\java.exe" set "JAVA_BIN=%~dp0..\runtime\bin\"
for %%j in (java.exe) do set "JAVA_ON_PATH=%%~dp$PATH:j"
if not defined JAVA_BIN if defined JAVA_ON_PATH call :try "%%JAVA_ON_PATH%%"
if defined JAVA_BIN exit /b 0
echo pitchline: No Java 17 or later was found. Install one, such as Temurin from https://adoptium.net, or set JAVA_HOME. 1>&2
exit /b 2

:try
if not exist "%~1java.exe" exit /b
"%~1java.exe" --list-modules 2>nul | findstr /r "^java.base@1[7-9] ^java.base@[2-9][0-9]" >nul
if not errorlevel 1 set "JAVA_BIN=%~1"
exit /b
