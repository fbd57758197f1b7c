@echo off
rem Starts Fleetlang. JAVA_HOME picks the Java, JAVA_OPTS adds options, FLEET_CLASSPATH adds jars.
setlocal
set "LIB=%~dp0..\lib"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "OPTIONS=-Xlog:disable --enable-native-access=ALL-UNNAMED"
if not defined FLEET_SERVER_CLASSPATH set "FLEET_SERVER_CLASSPATH=%LIB%\fleet.jar;%LIB%\native\*;%LIB%\server\*"
if "%~1"=="lsp" goto server

"%JAVA%" %OPTIONS% %JAVA_OPTS% -cp "%LIB%\fleet.jar;%LIB%\native\*;%FLEET_CLASSPATH%" org.fleetlang.cli.Main %*
exit /b %ERRORLEVEL%

:server
"%JAVA%" %OPTIONS% %JAVA_OPTS% -cp "%FLEET_SERVER_CLASSPATH%;%FLEET_CLASSPATH%" org.fleetlang.ide.server.Main
exit /b %ERRORLEVEL%
