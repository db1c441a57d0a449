@echo off
rem Starts Pentad: the workbench, or with a command such as 'solve' the command line. JAVA_OPTS reaches the JVM.
setlocal
if not exist "%~dp0pentad.exe" goto find
"%~dp0pentad.exe" %*
exit /b %errorlevel%

:find
pushd "%~dp0plugins"
for %%j in (org.pentad.launcher_*.jar) do set "LAUNCHER=%~dp0plugins\%%j"
popd
set "BIN=%~dp0runtime\bin\"
if exist "%BIN%java.exe" goto run
set "BIN=%JAVA_HOME%\bin\"
call :usable
if not errorlevel 1 goto run
set "BIN="
call :usable
if not errorlevel 1 goto run
echo Pentad needs Java 17 or newer, and found none in JAVA_HOME or on the PATH. 1>&2
echo Get it from https://adoptium.net, or with: winget install EclipseAdoptium.Temurin.17.JRE 1>&2
echo Pentad's installer, and the archive whose name ends in 'with-java', need no Java. 1>&2
if "%~1"=="" pause
exit /b 3

:run
rem As in the script 'pentad', which gives the reasons.
set "OPTIONS=-XX:-UsePerfData -Xlog:disable -Xlog:all=warning,cds=off,cds+dynamic=off:stderr"
set "OPTIONS=%OPTIONS% -XX:InitialRAMPercentage=5 -XX:MetaspaceSize=256m"
if "%~1"=="" goto workbench
if /i "%~x1"==".pentad" if "%~2"=="" if exist "%~1" goto workbench
"%BIN%java.exe" %OPTIONS% %JAVA_OPTS% -jar "%LAUNCHER%" %*
exit /b %errorlevel%

:workbench
rem Apart from this console, whose closing would end it without saving.
start "" "%BIN%javaw.exe" %OPTIONS% -XX:MaxGCPauseMillis=50 %JAVA_OPTS% -jar "%LAUNCHER%" %*
exit /b %errorlevel%

:usable
rem An older Java cannot load the launcher.
"%BIN%java.exe" --dry-run -jar "%LAUNCHER%" >nul 2>&1
exit /b %errorlevel%
