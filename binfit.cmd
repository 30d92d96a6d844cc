@echo off
rem Runs binfit's command line, first building plugin\target\binfit.jar if it is missing or stale.
rem JAVA_HOME picks the Java; BINFIT_OPTS holds options for it, such as -Xmx8g.
setlocal DisableDelayedExpansion
set "BINFIT_ROOT=%~dp0"
set "BINFIT_JAR=%~dp0plugin\target\binfit.jar"
set "BINFIT_JAVA=java"
if defined JAVA_HOME set "BINFIT_JAVA=%JAVA_HOME%\bin\java"

if not exist "%BINFIT_JAR%" goto build
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:BINFIT_ROOT; $built = (Get-Item -LiteralPath $env:BINFIT_JAR).LastWriteTime; $sources = @(Get-Item pom.xml, *\pom.xml) + @(Get-Item *\src\main | Get-ChildItem -Recurse); if ($sources | Where-Object { $_.LastWriteTime -gt $built }) { exit 42 }" <nul
if not "%ERRORLEVEL%"=="42" goto run

:build
1>&2 echo binfit: building "%BINFIT_JAR%"
if exist "%BINFIT_JAR%" del "%BINFIT_JAR%"
pushd "%BINFIT_ROOT%"
call mvn --batch-mode --quiet -Dquick -Dmaven.test.skip -pl plugin -am package 1>&2 <nul
set "BINFIT_BUILD=%ERRORLEVEL%"
popd
if "%BINFIT_BUILD%"=="0" goto run
1>&2 echo binfit: the build failed; it takes Maven and JDK 17 or later
exit /b 1

:run
"%BINFIT_JAVA%" %BINFIT_OPTS% -jar "%BINFIT_JAR%" %*
exit /b %ERRORLEVEL%
