@echo off
rem Starts the Cofault workbench. This finds Java, and launcher.jar does the rest.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" --list-modules 2>nul | findstr /r "^java.base@1[7-9] ^java.base@[2-9][0-9]" >nul || goto no_java

"%JAVA%" -Xmx32m -jar "%~dp0launcher.jar" %*
set "STATUS=%ERRORLEVEL%"
goto end

:no_java
echo cofault: found no Java 17 or later. Install one, or point JAVA_HOME at one. 1>&2
set "STATUS=2"

:end
rem After a double click the console would close before the message is read.
if not "%STATUS%"=="0" timeout /t 30 2>nul
exit /b %STATUS%
