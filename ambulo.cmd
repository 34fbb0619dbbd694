@echo off
rem Runs the jar of a release, or else the one that "mvnw -Dquick package" builds, on the tuned path.
rem AMBULO_JAVA_OPTS replaces the JVM's options. The JVM is JAVA_HOME's, or else the archive's own, or else the PATH's.
rem Jumps stand in for blocks, which a bracket in a folder's name would end.
setlocal DisableDelayedExpansion
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java"
set "jar=%~dp0ambulo.jar"
if not exist "%jar%" set "jar=%~dp0cli\target\ambulo.jar"
if not exist "%jar%" goto unbuilt
set "own=%~dp0runtime\bin\java.exe"
rem Java cannot open a jar whose path has letters outside the code page; the short form has none.
for %%j in ("%jar%") do set "jar=%%~sj"
if not defined JAVA_HOME if exist "%own%" goto own

rem Java 17 is the first that knows this option.
"%java%" --enable-native-access=ALL-UNNAMED -version <nul >nul 2>&1
if not errorlevel 1 goto options
if not exist "%own%" goto unfit
echo ambulo: JAVA_HOME names no Java 17 or later, so Ambulo's own is used.>&2

:own
set "java=%own%"

:options
set "verb=%~1"
if "%~1"=="--java-options" set "verb=%~2"
set "options=%AMBULO_JAVA_OPTS%"
if defined AMBULO_JAVA_OPTS goto run
set "options=--add-modules=jdk.incubator.vector --enable-native-access=ALL-UNNAMED"
if not "%verb%"=="render" if not "%verb%"=="live" goto run

rem The shell launcher gives the reason for each option. A 32-bit JVM has no choice of alignment.
set "options=%options% -XX:+IgnoreUnrecognizedVMOptions -XX:ObjectAlignmentInBytes=64 -Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0"
if not "%verb%"=="live" goto run
set "options=%options% -XX:+UnlockDiagnosticVMOptions -XX:GuaranteedSafepointInterval=0"

rem ZGC needs Windows 10 of 2018 or later, and not every JDK has Shenandoah.
set "collector=-XX:+UseZGC -XX:ZCollectionInterval=20"
"%java%" %collector% -version <nul >nul 2>&1
if not errorlevel 1 goto collect
set "collector=-XX:+UseShenandoahGC -XX:+UnlockExperimentalVMOptions -XX:ShenandoahGuaranteedGCInterval=20000"
"%java%" %collector% -version <nul >nul 2>&1
if not errorlevel 1 goto collect
echo ambulo: warning: this Java has neither ZGC nor Shenandoah, so its pauses can interrupt the sound; install a 64-bit Temurin.>&2
goto run

:collect
set "options=%options% %collector%"

:run
if "%~1"=="--java-options" goto print
"%java%" %options% -jar "%jar%" %*
set "status=%errorlevel%"
if "%status%"=="0" exit /b 0
if not "%java%"=="%own%" exit /b %status%
"%own%" -version <nul >nul 2>&1
if errorlevel 1 echo ambulo: Ambulo's own Java cannot start in this folder; unpack it into one whose path has only English letters, such as C:\Ambulo.>&2
exit /b %status%

:print
echo %options%
exit /b 0

:unbuilt
echo ambulo: ambulo.jar is not beside this script; unpack the whole archive, or build it with "mvnw -Dquick package".>&2
exit /b 2

:unfit
"%java%" -version <nul >nul 2>&1
if errorlevel 1 goto missing
echo ambulo: "%java%" is older than Java 17; install version 17 or later, and point JAVA_HOME at it.>&2
exit /b 2

:missing
echo ambulo: Java was not found as "%java%"; install version 17 or later, and point JAVA_HOME at it.>&2
exit /b 2
