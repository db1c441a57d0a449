@echo off
rem Starts Pentad: the workbench, or with a command such as 'solve' the command line. JAVA_OPTS reaches the JVM.
setlocal
set "JAVA=%~dp0runtime\bin\java.exe"
if exist "%JAVA%" goto run
set "JAVA=%JAVA_HOME%\bin\java.exe"
call :usable && goto run
set "JAVA=java.exe"
call :usable && goto run
echo Pentad needs Java 17 or newer, and found none in JAVA_HOME or on the PATH. 1>&2
echo Get it from https://adoptium.net, or with: winget install EclipseAdoptium.Temurin.17.JRE 1>&2
if "%~1"=="" pause
exit /b 3

:run
for %%j in ("%~dp0plugins\org.pentad.launcher_*.jar") do set "LAUNCHER=%%~fj"
"%JAVA%" -XX:-UsePerfData -XX:InitialRAMPercentage=5 -XX:MetaspaceSize=256m %JAVA_OPTS% -jar "%LAUNCHER%" %*
exit /b %errorlevel%

:usable
"%JAVA%" -version 2>&1 | findstr /r /c:"version .1[7-9]" /c:"version .[2-9][0-9]" >nul
exit /b %errorlevel%
