@echo off
rem Runs oiko from an unpacked archive.
setlocal DisableDelayedExpansion
rem Otherwise a java.exe in the folder that is being checked would be run.
set NoDefaultCurrentDirectoryInExePath=1
for %%f in ("%~dp0..\lib\oiko.jar") do set "jar=%%~ff"
for %%f in (java.exe) do set "java=%%~$PATH:f"
if defined JAVA_HOME set "jdk=%JAVA_HOME:"=%"
if defined JAVA_HOME if exist "%jdk%\bin\java.exe" set "java=%jdk%\bin\java.exe"
if exist "%~dp0..\runtime\bin\java.exe" set "java=%~dp0..\runtime\bin\java.exe"
if not defined java goto missing

set "flags=-Xlog:disable -Xlog:all=warning,cds*=off:stderr -XX:-UsePerfData"
rem Only the context model, which runs for info and in the server, repays the optimizing compiler.
set "compiler=-XX:TieredStopAtLevel=1"
rem Its loops need no profile, and they alone get hot enough for these thresholds.
set "hottest=-XX:Tier4InvocationThreshold=1000000 -XX:Tier4MinInvocationThreshold=100000 -XX:Tier4CompileThreshold=3000000"
set "hottest=%hottest% -XX:Tier4BackEdgeThreshold=3000000 -XX:+UnlockDiagnosticVMOptions -XX:-C1ProfileCalls -XX:-C1ProfileVirtualCalls"
set "hottest=%hottest% -XX:-C1ProfileInlinedCalls -XX:-C1ProfileBranches -XX:-C1ProfileCheckcasts"
if "%~1"=="lsp" set "compiler=%hottest%"
set asked=. %* .
set "asked=%asked:"=%"
set "asked=%asked: --only spelling = %"
set "asked=%asked: --min-severity warning = %"
if not "%asked: --only=%"=="%asked%" set "compiler=%hottest%"
if not "%asked: --min-severity=%"=="%asked%" set "compiler=%hottest%"
set "flags=%flags% %compiler%"
rem Java refuses to start with two collectors, or with a heap that starts above its limit.
set "memory=-XX:+UseSerialGC -Xms96m -Xmn32m"
set "chosen=. %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS% %OIKO_JAVA_OPTS%"
set "chosen=%chosen:"=%"
if not "%chosen:-Xm=%"=="%chosen%" set "memory=-XX:+UseSerialGC"
if not "%chosen:HeapSize=%"=="%chosen%" set "memory=-XX:+UseSerialGC"
if not "%chosen:MaxRAM=%"=="%chosen%" set "memory=-XX:+UseSerialGC"
if not "%chosen:GC=%"=="%chosen%" set "memory="
if not "%chosen:@=%"=="%chosen%" set "memory="

rem A class-data archive halves the start. Java ignores one that is missing or is not for this jar.
set "archive="
if not defined LOCALAPPDATA goto run
for %%f in ("%jar%") do set "stamp=%%~zf-%%~tf"
for %%f in ("%java%") do set "stamp=%stamp%-%%~tf"
set "stamp=%stamp::=%"
set "stamp=%stamp:/=%"
set "classes=%LOCALAPPDATA%\oiko%~p0%stamp: =%"
if not exist "%classes%\tried" call :renew <nul >nul 2>nul
set archive="-XX:SharedArchiveFile=%classes%\archive"

:run
"%java%" %flags% %memory% %archive% %OIKO_JAVA_OPTS% -jar "%jar%" %*
exit /b %errorlevel%

:renew
setlocal
set "JAVA_TOOL_OPTIONS="
set "JDK_JAVA_OPTIONS="
set "_JAVA_OPTIONS="
set "partial=%RANDOM%.partial"
mkdir "%classes%"
cd /d "%classes%"
if errorlevel 1 exit /b
rem Of several runs that start at once, the later ones go without the archive.
echo.>tried
"%java%" %flags% -XX:+UseSerialGC -XX:ArchiveClassesAtExit=%partial% -cp "%jar%" dev.oiko.cli.ClassArchiveRun
if not errorlevel 1 move /y %partial% archive
exit /b

:missing
echo oiko: Java 17 or newer is needed; install it or set JAVA_HOME 1>&2
exit /b 2
