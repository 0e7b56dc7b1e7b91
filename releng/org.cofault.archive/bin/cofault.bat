@echo off
rem Starts Cofault. COFAULT_JAVA_OPTS adds Java options, and COFAULT_CACHE moves the start-up cache.
setlocal
set "JAR=%~dp0..\lib\cofault.jar"
set "JAVA="
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if not defined JAVA for %%J in (java.exe) do set "JAVA=%%~$PATH:J"
if not exist "%JAVA%" goto no_java

set "OPTIONS=-XX:MaxRAMPercentage=50 -XX:-UsePerfData -Xlog:disable -XX:+DisplayVMOutputToStderr -Dfile.encoding=UTF-8"
rem bin/cofault gives the reasons for these.
set "OPTIONS=%OPTIONS% -XX:Tier4InvocationThreshold=150000 -XX:Tier4MinInvocationThreshold=20000"
set "OPTIONS=%OPTIONS% -XX:Tier4CompileThreshold=400000 -XX:Tier4BackEdgeThreshold=400000"
set "OPTIONS=%OPTIONS% -XX:+UnlockDiagnosticVMOptions -XX:-C1ProfileCalls -XX:-C1ProfileBranches"
set "OPTIONS=%OPTIONS% -XX:-C1ProfileVirtualCalls -XX:-C1ProfileInlinedCalls -XX:-C1ProfileCheckcasts"
set "OPTIONS=%OPTIONS% -Dguice_bytecode_gen_option=DISABLED -Dguice_include_stack_traces=OFF"
set "OPTIONS=%OPTIONS% -XX:GCTimeLimit=80 -XX:GCHeapFreeLimit=50"
rem Java refuses to start with two collectors.
set "COLLECTOR=-XX:+UseParallelGC"
for %%V in (COFAULT_JAVA_OPTS JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS) do (
  set %%V 2>nul | findstr /r "XX:+Use.*GC" >nul && set "COLLECTOR="
)
set "SIZES=-XX:+AlwaysTenure -XX:MaxNewSize=160m -XX:InitialRAMPercentage=3.5"
for %%V in (COFAULT_JAVA_OPTS JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS) do (
  set %%V 2>nul | findstr /r "Xm[nsx]" >nul && set "SIZES="
)
if defined COLLECTOR set "OPTIONS=%OPTIONS% %COLLECTOR% %SIZES%"

rem A class-data archive fits one Java and one set of jars.
if not defined COFAULT_CACHE set "COFAULT_CACHE=%LOCALAPPDATA%\cofault"
for %%J in ("%JAVA%") do for %%A in ("%JAR%") do set "KEY=%%~tJ-%%~tA"
set "KEY=%KEY:/=%"
set "KEY=%KEY::=%"
set "CLASSES=%COFAULT_CACHE%\classes-%KEY: =%.jsa"
if exist "%CLASSES%" goto run

"%JAVA%" --list-modules 2>nul | findstr /r "^java.base@1[7-9] ^java.base@[2-9][0-9]" >nul || goto no_java
call :record_classes <nul >nul 2>&1

:run
if exist "%CLASSES%" for %%C in ("%CLASSES%") do if %%~zC gtr 0 set OPTIONS=%OPTIONS% -Xshare:auto "-XX:SharedArchiveFile=%%~C"
rem Cofault writes UTF-8. The console's code page outlasts this script, so it is put back. Some languages end the
rem answer of chcp with a full stop. Its input is nul, or it would swallow what is meant for Cofault.
set "PAGE="
for /f "tokens=2 delims=:" %%P in ('chcp ^<nul 2^>nul') do for /f "delims=. " %%N in ("%%P") do set "PAGE=%%N"
if defined PAGE chcp 65001 <nul >nul
"%JAVA%" %OPTIONS% %COFAULT_JAVA_OPTS% -jar "%JAR%" %*
set "STATUS=%ERRORLEVEL%"
if defined PAGE chcp %PAGE% <nul >nul
exit /b %STATUS%

rem A failed attempt leaves an empty file, so it is not repeated.
:record_classes
mkdir "%COFAULT_CACHE%"
set "DRAFT=%CLASSES%.%RANDOM%"
"%JAVA%" %OPTIONS% "-XX:DumpLoadedClassList=%DRAFT%.list" -cp "%JAR%" org.cofault.cli.Rehearsal "%~dp0..\examples" ^
  && "%JAVA%" -Xshare:dump "-XX:SharedClassListFile=%DRAFT%.list" "-XX:SharedArchiveFile=%DRAFT%" -cp "%JAR%"
if errorlevel 1 del /f "%DRAFT%"
del /f "%DRAFT%.list"
if not exist "%DRAFT%" type nul >"%DRAFT%"
move /y "%DRAFT%" "%CLASSES%"
exit /b 0

:no_java
echo cofault: found no Java 17 or later. Install one, or point JAVA_HOME at one. 1>&2
exit /b 2
