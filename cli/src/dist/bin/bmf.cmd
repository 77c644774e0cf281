@echo off
rem Starts bmf. docs\command-line.md describes the environment variables.
setlocal
set "home=%~dp0.."
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"

set "plugins=%home%\plugins"
if defined BMF_PLUGINS set "plugins=%BMF_PLUGINS%;%plugins%"
set "jars=%home%\lib\*;%plugins:;=\*;%\*"

set "gurobi="
for /d %%v in ("%USERPROFILE%\.m2\repository\com\gurobi\gurobi\*") do (
  if exist "%%v\gurobi-%%~nxv.jar" set "gurobi=%%v\gurobi-%%~nxv.jar"
)
if exist "%GUROBI_HOME%\lib\gurobi.jar" set "gurobi=%GUROBI_HOME%\lib\gurobi.jar"
if defined gurobi set "jars=%jars%;%gurobi%"

"%java%" -XX:+UseParallelGC -XX:MaxRAMPercentage=70 ^
  --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow ^
  "-Dbmf.plugins=%plugins%" %JAVA_OPTS% %BMF_OPTS% -cp "%jars%" org.boolfactor.cli.Main %*
exit /b %ERRORLEVEL%
