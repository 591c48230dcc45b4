package org.layercut.model.backend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.sun.jna.Platform;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class NativeCacheTest {
  @TempDir Path folder;

  /** Two libraries, a and b, that hold this text. */
  private List<NativeFile> libraries(String text) throws IOException {
    Path jar = Files.createTempFile(folder, "natives", ".jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (String name : List.of("here/a", "here/b", "elsewhere/c")) {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(text.getBytes(StandardCharsets.UTF_8));
      }
    }
    return NativeFile.beside(URI.create("jar:" + jar.toUri() + "!/here/a").toURL());
  }

  private NativeCache cache(String text) throws IOException {
    return new NativeCache(libraries(text), CacheFolders.user());
  }

  private List<String> roots() {
    return List.of(folder.resolve("cache/layercut").toString());
  }

  private static void assertHolds(Path unpacked, String text) {
    assertThat(unpacked.toFile().list()).containsExactlyInAnyOrder("a", "b", "lock");
    assertThat(unpacked.resolve("a")).hasContent(text);
    assertThat(unpacked.resolve("b")).hasContent(text);
  }

  @Test
  void unpacksOnceForEachVersion() throws IOException {
    Path first = cache("one").folder(roots());
    Files.setLastModifiedTime(first.resolve("a"), FileTime.fromMillis(0));

    assertHolds(cache("two").folder(roots()), "two");
    assertThat(cache("one").folder(roots())).isEqualTo(first);

    assertHolds(first, "one");
    assertThat(Files.getLastModifiedTime(first.resolve("a")).toMillis()).isZero();
  }

  @Test
  void mendsWhatAKillOrAPurgeLeft() throws IOException {
    Path unpacked = cache("whole").folder(roots());
    Files.move(unpacked.resolve("a"), unpacked.resolve("a123.part"));
    Files.writeString(unpacked.resolve("b"), "who");

    assertHolds(cache("whole").folder(roots()), "whole");
  }

  /** The lock does not hold threads apart, so they race as processes do where locks fail. */
  @Test
  void manyMayStartAtOnce() throws Exception {
    String text = "x".repeat(200_000);
    NativeCache cache = cache(text);
    Callable<String> start =
        () -> {
          Path unpacked = cache.folder(roots());
          return Files.readString(unpacked.resolve("a")) + Files.readString(unpacked.resolve("b"));
        };
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try {
      for (Future<String> seen : threads.invokeAll(Collections.nCopies(8, start))) {
        assertThat(seen.get()).isEqualTo(text + text);
      }
    } finally {
      threads.shutdown();
    }
    assertHolds(cache.folder(roots()), text);
  }

  @Test
  void anInterruptedThreadUnpacksAndStaysInterrupted() throws IOException {
    NativeCache cache = cache("one");
    Path unpacked;
    Thread.currentThread().interrupt();
    try {
      unpacked = cache.folder(roots());
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertHolds(unpacked, "one");
  }

  @Test
  void takesTheNextFolderIfOneCannotBeMade() throws IOException {
    Path file = Files.createFile(folder.resolve("home"));

    Path unpacked = cache("one").folder(List.of(file.resolve("cache").toString(), roots().get(0)));

    assertThat(unpacked).startsWith(folder.resolve("cache"));
    assertHolds(unpacked, "one");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rwxrwx---", "rwx---rwx"})
  void refusesAFolderThatOthersCanWrite(String permissions) throws IOException {
    NativeCache cache = cache("one");
    Path unpacked = cache.folder(roots());

    for (Path open : List.of(unpacked, unpacked.getParent())) {
      Files.setPosixFilePermissions(open, PosixFilePermissions.fromString(permissions));
      assertThatIOException()
          .isThrownBy(() -> cache.folder(roots()))
          .withMessageContainingAll("other users can write to " + open + ")", "LAYERCUT_CACHE");
    }
  }

  @Test
  void refusesAnotherUsersFolder() throws IOException {
    cache("one").folder(roots());
    UserPrincipal stranger = () -> "stranger";

    assertThatIOException()
        .isThrownBy(() -> new NativeCache(libraries("one"), stranger).folder(roots()))
        .withMessageContaining("belongs to another user");
  }

  @Test
  void eachPlatformHasItsUsualFolder() {
    Map<String, String> all =
        Map.of(
            "HOME", "/h",
            "XDG_CACHE_HOME", "/x",
            "LOCALAPPDATA", "/l",
            "TMPDIR", "/t",
            "TEMP", "/w");

    assertThat(CacheFolders.candidates(all, Platform.LINUX, "ann"))
        .containsExactly("/x/layercut", "/t/layercut-ann");
    assertThat(CacheFolders.candidates(all, Platform.MAC, "ann"))
        .containsExactly("/h/Library/Caches/layercut", "/t/layercut-ann");
    assertThat(CacheFolders.candidates(all, Platform.WINDOWS, "lab\\ann"))
        .containsExactly("/l/layercut", "/w/layercut-lab_ann");
    assertThat(
            CacheFolders.candidates(
                Map.of("HOME", "/h", "XDG_CACHE_HOME", "relative"), Platform.LINUX, "ann"))
        .containsExactly("/h/.cache/layercut", "/tmp/layercut-ann");
    assertThat(
            CacheFolders.candidates(
                Map.of("HOME", "/h", "LAYERCUT_CACHE", "mine"), Platform.LINUX, "ann"))
        .containsExactly("mine");
  }
}
