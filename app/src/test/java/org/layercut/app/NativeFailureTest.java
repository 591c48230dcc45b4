package org.layercut.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Platform;
import java.io.File;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.layercut.instances.testing.TestFiles;

/** Native libraries that cannot be loaded cost one line, which names the cause. */
class NativeFailureTest {
  private static final String NATIVES = "ortools-" + Platform.RESOURCE_PREFIX;

  @TempDir Path folder;

  /** What a solve prints when these jars take the place of this platform's. */
  private String complaint(String... jars) throws Exception {
    List<String> classPath = new ArrayList<>(List.of(jars));
    for (String jar : System.getProperty("java.class.path").split(File.pathSeparator)) {
      if (!jar.contains(NATIVES)) {
        classPath.add(jar);
      }
    }
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "--enable-native-access=ALL-UNNAMED",
            "-cp",
            String.join(File.pathSeparator, classPath),
            Main.class.getName(),
            "bound",
            TestFiles.sample("workshop.sop").toString(),
            "--method",
            "cutr",
            "--quiet");
    builder.environment().put("LAYERCUT_CACHE", folder.resolve("cache").toString());
    Process process = builder.redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

    assertThat(process.waitFor()).as(printed).isEqualTo(Cli.INTERNAL_ERROR);
    assertThat(printed).hasLineCount(1).startsWith("layercut: cannot load OR-Tools' native");
    return printed;
  }

  @Test
  void noJarForThisPlatform() throws Exception {
    assertThat(complaint()).contains("no jar com.google.ortools:" + NATIVES);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aLibraryThatOthersNeedIsMissing() throws Exception {
    Path jar = folder.resolve("incomplete.jar");
    String jni = NATIVES + "/libjniortools.so";
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar));
        InputStream in = ClassLoader.getSystemResourceAsStream(jni)) {
      zip.putNextEntry(new ZipEntry(jni));
      in.transferTo(zip);
    }

    assertThat(complaint(jar.toString())).contains(folder.resolve("cache") + "/", "libortools.so");
  }
}
