@echo off
rem Starts an installed Hornbench on Windows: the window for "workbench", and a headless Equinox for everything else.
setlocal
set "home=%~dp0."
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if defined HORNBENCH_JAVA_HOME set "java=%HORNBENCH_JAVA_HOME%\bin\java.exe"
"%java%" -version 2>&1 | findstr /r /c:"version .2[1-9]" /c:"version .[3-9][0-9]" >nul || (
  echo hornbench: No Java 21 or later was found. Install one, or name its folder in HORNBENCH_JAVA_HOME. 1>&2
  exit /b 3
)
if not defined HORNBENCH_STATE set "HORNBENCH_STATE=%APPDATA%\hornbench"
set "mode=batch"
set "extra="
if "%~1"=="workbench" if not "%~2"=="--help" set "mode=workbench" & set "extra=-persistState false -cssTheme none"
set "options="
if "%mode%"=="batch" set options="@%home%\batch.options"
set "OPENBLAS_NUM_THREADS=1"

rem Each run has a configuration of its own, so that runs can go side by side.
:name
set "cache=%TEMP%\hornbench-%RANDOM%%RANDOM%"
mkdir "%cache%" 2>nul || if exist "%cache%" goto name
xcopy "%home%\configuration\%mode%" "%cache%" /e /i /q >nul || exit /b 3
"%java%" %options% -Djava.awt.headless=true --enable-native-access=ALL-UNNAMED -Xlog:disable %HORNBENCH_JAVA_OPTIONS% ^
  "-Dhornbench.home=%home%" "-Dhornbench.state=%HORNBENCH_STATE%" "-Dosgi.logfile=%TEMP%\hornbench.log" ^
  -jar "%home%\plugins\org.eclipse.unsigned-launcher.jar" -install "%home%" -configuration "%cache%" -data @none -nosplash %extra% :: %*
set "status=%ERRORLEVEL%"
rmdir /s /q "%cache%"
exit /b %status%
