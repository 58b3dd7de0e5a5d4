@echo off
rem Runs oiko from an unpacked archive.
setlocal
rem Otherwise a java.exe in the folder that is being checked would be run.
set NoDefaultCurrentDirectoryInExePath=1
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if exist "%~dp0..\runtime\bin\java.exe" set "java=%~dp0..\runtime\bin\java.exe"
"%java%" -Xlog:disable -Xlog:all=warning:stderr -XX:+UseSerialGC -Xms96m -Xmn32m -XX:TieredStopAtLevel=1 -XX:-UsePerfData %OIKO_JAVA_OPTS% -jar "%~dp0..\lib\oiko.jar" %*
if not errorlevel 9009 exit /b %errorlevel%
echo oiko: Java 17 or newer is needed; install it or set JAVA_HOME 1>&2
exit /b 2
