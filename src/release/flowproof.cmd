@echo off
rem Runs Flowproof on Windows. Untested: the project's checks run on Linux alone.
rem JAVA_HOME picks the JDK. JAVA_OPTS adds JVM flags, such as -Xmx8g.
setlocal
set "app=%~dp0..\quarkus-app"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" "@%app%\launcher\jvm.options" %JAVA_OPTS% -jar "%app%\quarkus-run.jar" %*
exit /b %errorlevel%
