@echo off
rem Runs the jar of a release, or else the one that "mvn -Dquick package" builds.
setlocal
set "jar=%~dp0ambulo.jar"
if not exist "%jar%" set "jar=%~dp0cli\target\ambulo.jar"
set "options=--add-modules=jdk.incubator.vector"
if "%~1"=="live" set "options=%options% -XX:+UseZGC -XX:ZCollectionInterval=20 -XX:+UnlockDiagnosticVMOptions -XX:GuaranteedSafepointInterval=0"
if defined AMBULO_JAVA_OPTS set "options=%AMBULO_JAVA_OPTS%"
java %options% -jar "%jar%" %*
