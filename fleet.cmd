@echo off
rem Builds what this checkout lacks for the command given, then starts it. After changing the sources, run: mvn clean
setlocal
set "ROOT=%~dp0"
if "%~1"=="lsp" goto server

if not "%~1"=="study" goto command
for %%A in (%*) do if "%%~A"=="--master" set "SPARK=yes"
if not defined SPARK goto command
call :build runtime\spark\target\fleet-spark.jar runtime/spark || exit /b 1
set "FLEET_CLASSPATH=%ROOT%runtime\spark\target\fleet-spark.jar;%ROOT%runtime\spark\target\spark\jars\*;%FLEET_CLASSPATH%"
if not defined SPARK_HOME set "SPARK_HOME=%ROOT%runtime\spark\target\spark"
set "SPARK_SCALA_VERSION=2.13"

:command
call :build generator\cli\target\fleet\lib\fleet.jar generator/cli || exit /b 1
"%ROOT%generator\cli\target\fleet\bin\fleet.cmd" %*

:server
call :build ide\server\target\fleet-ide-server.jar ide/server || exit /b 1
set "FLEET_SERVER_CLASSPATH=%ROOT%ide\server\target\fleet-ide-server.jar"
"%ROOT%generator\cli\src\main\bin\fleet.cmd" %*

:build
if exist "%ROOT%%1" exit /b 0
echo fleet: building %2, which takes a minute or two the first time 1>&2
pushd "%ROOT%"
call mvn -B -ntp -q -Dquick -Dmaven.test.skip -pl %2 -am package 0<nul 1>&2
set "STATUS=%ERRORLEVEL%"
popd
exit /b %STATUS%
