package org.layercut.model.backend;

import com.sun.jna.Platform;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Where a user's native libraries may be kept. */
final class CacheFolders {
  static final String VARIABLE = "LAYERCUT_CACHE";

  private CacheFolders() {}

  /**
   * The folders to try, in order: the one that the user chose and no other, or else the platform's
   * cache and then the temporary folder.
   *
   * @param system one of {@link Platform}'s types of operating system
   */
  static List<String> candidates(Map<String, String> environment, int system, String user) {
    String chosen = environment.getOrDefault(VARIABLE, "");
    if (!chosen.isEmpty()) {
      return List.of(chosen);
    }
    List<String> folders = new ArrayList<>();
    if (system == Platform.WINDOWS) {
      add(folders, environment, "LOCALAPPDATA", "layercut");
    } else if (system == Platform.MAC) {
      add(folders, environment, "HOME", "Library/Caches/layercut");
    } else if (!add(folders, environment, "XDG_CACHE_HOME", "layercut")) {
      add(folders, environment, "HOME", ".cache/layercut");
    }
    String own = "layercut-" + user.replaceAll("[^\\w.-]", "_");
    if (!add(folders, environment, system == Platform.WINDOWS ? "TEMP" : "TMPDIR", own)) {
      folders.add("/tmp/" + own);
    }
    return folders;
  }

  private static boolean add(
      List<String> folders, Map<String, String> environment, String variable, String below) {
    File parent = new File(environment.getOrDefault(variable, ""));
    return parent.isAbsolute() && folders.add(new File(parent, below).getPath());
  }

  /** The owner of this process. */
  static UserPrincipal user() throws IOException {
    // In a container the user often has no name, only a number.
    Path process = Path.of("/proc/self");
    if (Files.exists(process)) {
      return Files.getOwner(process);
    }
    return FileSystems.getDefault()
        .getUserPrincipalLookupService()
        .lookupPrincipalByName(ProcessHandle.current().info().user().orElse(""));
  }

  /**
   * Creates the folder if need be, and returns its real path.
   *
   * @throws IOException also if another user could put a library there. Windows' access lists are
   *     not read: its default folders are private.
   */
  static Path claim(Path folder, UserPrincipal user) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder, ownerOnly());
    }
    Path real = folder.toRealPath();
    if (!Platform.isWindows()) {
      PosixFileAttributes found = Files.readAttributes(real, PosixFileAttributes.class);
      if (!found.owner().equals(user)) {
        throw new IOException(real + " belongs to another user");
      }
      if (found.permissions().contains(PosixFilePermission.GROUP_WRITE)
          || found.permissions().contains(PosixFilePermission.OTHERS_WRITE)) {
        throw new IOException("other users can write to " + real);
      }
    }
    return real;
  }

  /** Lets only the owner read, write and execute. */
  static FileAttribute<?>[] ownerOnly() {
    return Platform.isWindows()
        ? new FileAttribute<?>[0]
        : new FileAttribute<?>[] {
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------"))
        };
  }
}
