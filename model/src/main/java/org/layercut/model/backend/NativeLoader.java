package org.layercut.model.backend;

import com.google.ortools.Loader;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import java.io.IOException;
import java.lang.reflect.Field;
import java.net.URL;
import java.nio.file.Path;
import java.nio.file.attribute.UserPrincipal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Loads the native libraries of OR-Tools and JNA from the {@link NativeCache}. OR-Tools' own {@link
 * Loader} unpacks them at every start, leaves them behind if the JVM is halted, and hides failures.
 */
final class NativeLoader {
  private static final String JNI = "jniortools";
  private static final String JNA_PATH = "jna.boot.library.path";
  private static final String JNA_NO_UNPACK = "jna.nounpack";

  /** Windows does not look beside a DLL for those it imports, so each comes after its imports. */
  static final List<String> WINDOWS_ORDER =
      List.of(
          "zlib1",
          "bz2",
          "abseil_dll",
          "re2",
          "libutf8_validity",
          "libprotobuf",
          "highs",
          "libscip",
          "ortools",
          JNI);

  private NativeLoader() {}

  /**
   * Does nothing if this or {@link Loader} has loaded the libraries before.
   *
   * @throws UnsatisfiedLinkError with one line that names the cause
   */
  @SuppressWarnings("LockOnNonEnclosingClassLiteral")
  static void load() {
    // Loader's lock and flag are shared, so a program that also calls it gets no second copy.
    synchronized (Loader.class) {
      try {
        Field loaded = Loader.class.getDeclaredField("loaded");
        loaded.setAccessible(true);
        if (!(boolean) loaded.get(null)) {
          if (!loadInstalled()) {
            loadBundled();
          }
          loaded.set(null, true);
        }
      } catch (ReflectiveOperationException anotherVersion) {
        Loader.loadNativeLibraries();
      } catch (IOException e) {
        UnsatisfiedLinkError error =
            new UnsatisfiedLinkError("cannot load OR-Tools' native libraries: " + e.getMessage());
        error.initCause(e);
        throw error;
      }
    }
  }

  /** A build of the user's own on {@code java.library.path} comes first, as it does in Loader. */
  private static boolean loadInstalled() {
    try {
      System.loadLibrary(JNI);
      return true;
    } catch (UnsatisfiedLinkError e) {
      return false;
    }
  }

  private static void loadBundled() throws IOException {
    UserPrincipal user = CacheFolders.user();
    Path folder =
        new NativeCache(bundled(Platform.RESOURCE_PREFIX), user)
            .folder(CacheFolders.candidates(System.getenv(), Platform.getOSType(), user.getName()));
    try {
      for (String name : Platform.isWindows() ? WINDOWS_ORDER : List.of(JNI)) {
        System.load(folder.resolve(System.mapLibraryName(name)).toString());
      }
    } catch (UnsatisfiedLinkError e) {
      String cause = String.valueOf(e.getMessage()).replaceAll("\\s+", " ");
      if (!cause.contains("another classloader")) {
        throw new IOException(cause + needs(), e);
      }
      // The JVM gives a file to one class loader only, so a second needs a copy of its own.
      Loader.loadNativeLibraries();
      return;
    }
    startJna(folder);
  }

  private static List<NativeFile> bundled(String platform) throws IOException {
    List<NativeFile> files =
        beside(Loader.class, "ortools-" + platform + "/" + System.mapLibraryName(JNI));
    if (files.isEmpty()) {
      throw new IOException(
          "the class path has no jar com.google.ortools:ortools-"
              + platform
              + "; such jars exist for Linux and macOS on x86-64 and aarch64, and for Windows on x86-64");
    }
    String dispatch = System.mapLibraryName("jnidispatch").replace(".dylib", ".jnilib");
    files.addAll(beside(Platform.class, "com/sun/jna/" + platform + "/" + dispatch));
    return files;
  }

  private static List<NativeFile> beside(Class<?> owner, String path) throws IOException {
    URL resource = owner.getClassLoader().getResource(path);
    return resource == null ? new ArrayList<>() : NativeFile.beside(resource);
  }

  private static String needs() {
    if (Platform.isWindows()) {
      return "; they need the current Microsoft Visual C++ Redistributable";
    }
    return Platform.isLinux() ? "; they need glibc, libstdc++ and libgcc_s" : "";
  }

  /**
   * Starts JNA on the cached library, so that it makes no folder and no copy of its own. The
   * properties are taken back, since they would mislead other users of JNA in this JVM.
   */
  private static void startJna(Path folder) throws IOException {
    String path = System.setProperty(JNA_PATH, folder.toString());
    String noUnpack = System.setProperty(JNA_NO_UNPACK, "true");
    try {
      Class.forName(Native.class.getName());
    } catch (ClassNotFoundException | LinkageError e) {
      throw new IOException("JNA does not start: " + e, e);
    } finally {
      restore(JNA_PATH, path);
      restore(JNA_NO_UNPACK, noUnpack);
    }
  }

  private static void restore(String property, @Nullable String value) {
    if (value == null) {
      System.clearProperty(property);
    } else {
      System.setProperty(property, value);
    }
  }
}
