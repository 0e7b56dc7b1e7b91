@echo off
rem Starts Cofault. COFAULT_JAVA_OPTS adds Java options, and COFAULT_CACHE moves the start-up cache.
setlocal
set "JAR=%~dp0..\lib\cofault.jar"
set "JAVA="
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if not defined JAVA for %%J in (java.exe) do set "JAVA=%%~$PATH:J"
if not exist "%JAVA%" goto no_java

set "OPTIONS=-XX:MaxRAMPercentage=50 -XX:-UsePerfData -Xlog:disable -XX:+DisplayVMOutputToStderr -Dfile.encoding=UTF-8"
rem Java refuses to start with two collectors.
set COFAULT_JAVA_OPTS 2>nul | findstr /r "XX:+Use.*GC" >nul || set "OPTIONS=%OPTIONS% -XX:+UseParallelGC"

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
if exist "%CLASSES%" for %%C in ("%CLASSES%") do if %%~zC gtr 0 set OPTIONS=%OPTIONS% "-XX:SharedArchiveFile=%%~C"
"%JAVA%" %OPTIONS% %COFAULT_JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

rem A failed attempt leaves an empty file, so it is not repeated.
:record_classes
mkdir "%COFAULT_CACHE%"
set "DRAFT=%CLASSES%.%RANDOM%"
"%JAVA%" %OPTIONS% "-XX:ArchiveClassesAtExit=%DRAFT%" -jar "%JAR%" analyse "%~dp0..\examples\transmission.mss"
if not exist "%DRAFT%" type nul >"%DRAFT%"
move /y "%DRAFT%" "%CLASSES%"
exit /b 0

:no_java
echo cofault: found no Java 17 or later. Install one, or point JAVA_HOME at one. 1>&2
exit /b 2
