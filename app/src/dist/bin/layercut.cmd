@echo off
rem Starts layercut. JAVA_OPTS goes to the JVM (-Xmx4g sets the memory budget); LAYERCUT_CLASSPATH adds jars.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "JARS=%~dp0..\lib\*"
if defined LAYERCUT_CLASSPATH set "JARS=%JARS%;%LAYERCUT_CLASSPATH%"
"%JAVA%" -XX:+UseSerialGC -XX:MaxRAMPercentage=50 -XX:-UsePerfData -Xlog:disable --add-exports=java.base/jdk.internal.module=ALL-UNNAMED --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -cp "%JARS%" org.layercut.app.Main %*
exit /b %ERRORLEVEL%
