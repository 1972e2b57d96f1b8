@echo off
rem Starts an unpacked archive: the command line, or under the name rmsched-workbench the workbench.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" --list-modules 2>nul | findstr /r /c:"^java.base@1[7-9]" /c:"^java.base@[2-9][0-9]" >nul
if errorlevel 1 (
  echo rmsched: Java 17 or later was not found. Install it, or set JAVA_HOME. 1>&2
  exit /b 1
)
if /i "%~n0"=="rmsched-workbench" goto workbench
set "COLLECTOR=-XX:+UseSerialGC -XX:PretenureSizeThreshold=256k"
set | findstr /r /i /c:"^[A-Z_]*JAVA[A-Z_]*=.*-XX:+Use[A-Za-z0-9]*GC" >nul && set "COLLECTOR="
"%JAVA%" %COLLECTOR% -Dsun.misc.unsafe.memory.access=allow -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:MaxRAMPercentage=50 %JAVA_OPTS% -jar "%~dp0..\lib\rmsched.jar" %*
exit /b %errorlevel%

:workbench
if not defined RMSCHED_WORKSPACE set "RMSCHED_WORKSPACE=%USERPROFILE%\rmsched-workspace"
for %%f in ("%~dp0..\eclipse\plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~ff"
set "OPEN=%~f1"
:again
start "" /wait "%JAVA%w" "-splash:%~dp0..\lib\splash.png" -Drmsched.splash=true -XX:MaxRAMPercentage=40 --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow "-Drmsched.open=%OPEN%" "-Declipse.vm=%JAVA%w" %JAVA_OPTS% -jar "%LAUNCHER%" -data "%RMSCHED_WORKSPACE%"
rem Equinox asks for a restart with 23 and 24.
if errorlevel 25 exit /b %errorlevel%
if errorlevel 23 set "OPEN=" & goto again
exit /b %errorlevel%
