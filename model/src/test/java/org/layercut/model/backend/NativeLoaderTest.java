package org.layercut.model.backend;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.Loader;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class NativeLoaderTest {
  @Test
  @EnabledOnOs(OS.LINUX)
  void oneCachedCopyServesUsAndOrToolsOwnLoader() throws IOException {
    OrTools.load();
    assertThat(ClpLibrary.AVAILABLE).isTrue();

    Loader.loadNativeLibraries();

    assertThat(
            Files.readAllLines(Path.of("/proc/self/maps")).stream()
                .filter(line -> line.matches(".*/lib(jniortools|jnidispatch|Clp)\\.so.*"))
                .map(line -> Path.of(line.substring(line.indexOf('/'))))
                .distinct())
        .hasSize(3)
        .allMatch(file -> Files.exists(file.resolveSibling("lock")));
    assertThat(System.getProperties()).doesNotContainKeys("jna.boot.library.path", "jna.nounpack");
  }

  /** A DLL holds the names of those that it imports as plain text. */
  @Test
  void everyDllComesAfterItsImports() throws IOException {
    URL jni = Loader.class.getResource("/ortools-win32-x86-64/jniortools.dll");
    List<NativeFile> files = NativeFile.beside(jni);
    List<String> order = NativeLoader.WINDOWS_ORDER.stream().map(name -> name + ".dll").toList();

    assertThat(files).map(NativeFile::name).containsExactlyInAnyOrderElementsOf(order);
    for (NativeFile file : files) {
      try (InputStream in = file.jar().getInputStream(file.entry())) {
        String bytes = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
        assertThat(order.subList(order.indexOf(file.name()) + 1, order.size()))
            .as("the DLLs after " + file.name())
            .noneMatch(bytes::contains);
      }
    }
  }
}
