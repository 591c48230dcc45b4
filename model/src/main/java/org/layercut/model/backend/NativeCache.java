package org.layercut.model.backend;

import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.UserPrincipal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.layercut.instances.support.Deadline;

/**
 * Unpacks native libraries once, for all processes of a user. A file gets its name only when it is
 * whole, so any process may be killed, and the next adds what is missing. The lock only saves work,
 * since a cluster's file system may not honour it.
 */
final class NativeCache {
  private static final String LOCK = "lock";
  private static final String PART = ".part";

  /** The holder of the lock may be a suspended job. */
  private static final double PATIENCE_SECONDS = 10;

  private static final long POLL_MILLIS = 20;

  private final List<NativeFile> files;
  private final UserPrincipal user;

  NativeCache(List<NativeFile> files, UserPrincipal user) {
    this.files = files;
    this.user = user;
  }

  /**
   * The folder with all the files, below the first root that can have them.
   *
   * @throws IOException with one line that says what is wrong with each root
   */
  Path folder(List<String> roots) throws IOException {
    List<String> causes = new ArrayList<>();
    for (String root : roots) {
      try {
        return fill(CacheFolders.claim(Path.of(root), user).resolve(name()));
      } catch (IOException | InvalidPathException e) {
        causes.add(root + " (" + cause(e) + ")");
      }
    }
    throw new IOException(
        "they cannot be kept in "
            + String.join(" or in ", causes)
            + "; set "
            + CacheFolders.VARIABLE
            + " to a folder of your own");
  }

  /** The checksum keeps versions of OR-Tools and JNA apart. */
  private String name() {
    long checksum = 0;
    for (NativeFile file : files) {
      checksum = 31 * checksum + file.entry().getCrc();
    }
    return "ortools-" + Platform.RESOURCE_PREFIX + "-" + Long.toHexString(checksum);
  }

  private Path fill(Path place) throws IOException {
    Path folder = CacheFolders.claim(place, user);
    Path lock = folder.resolve(LOCK);
    if (isFull(folder)) {
      requireExecutable(lock);
      return folder;
    }
    try (FileChannel channel =
        FileChannel.open(
            lock,
            Set.of(StandardOpenOption.CREATE, StandardOpenOption.WRITE),
            CacheFolders.ownerOnly())) {
      requireExecutable(lock);
      awaitTurn(channel, folder);
      for (NativeFile file : files) {
        if (!file.isIn(folder)) {
          unpack(file, folder);
        }
      }
      try (DirectoryStream<Path> abandoned = Files.newDirectoryStream(folder, "*" + PART)) {
        abandoned.forEach(part -> part.toFile().delete());
      }
    }
    return folder;
  }

  private boolean isFull(Path folder) {
    return files.stream().allMatch(file -> file.isIn(folder));
  }

  /** Only its mount can stop the owner from executing a file that has the permission. */
  private static void requireExecutable(Path probe) throws IOException {
    if (!Platform.isWindows()
        && Files.exists(probe)
        && !Files.isExecutable(probe)
        && Files.getPosixFilePermissions(probe).contains(PosixFilePermission.OWNER_EXECUTE)) {
      throw new IOException("it is mounted noexec");
    }
  }

  private void awaitTurn(FileChannel lock, Path folder) {
    Deadline patience = Deadline.in(PATIENCE_SECONDS);
    try {
      while (lock.tryLock() == null && !patience.expired() && !isFull(folder)) {
        Thread.sleep(POLL_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (IOException | OverlappingFileLockException e) {
      // Go on without the lock.
    }
  }

  private static void unpack(NativeFile file, Path folder) throws IOException {
    Path target = folder.resolve(file.name());
    Path part = Files.createTempFile(folder, file.name(), PART);
    try {
      file.copyTo(part);
      if (Files.exists(target) && !file.isIn(folder)) {
        Files.deleteIfExists(target);
      }
      publish(part, target);
    } catch (IOException e) {
      // Another process may have been first, and may even have cleared our part away.
      if (!file.isIn(folder)) {
        throw e;
      }
    } finally {
      part.toFile().delete();
    }
  }

  /** A link never replaces a file. Over NFS that would crash the processes that have it loaded. */
  private static void publish(Path part, Path target) throws IOException {
    try {
      Files.createLink(target, part);
    } catch (FileAlreadyExistsException e) {
      throw e;
    } catch (IOException | UnsupportedOperationException noLinks) {
      Files.move(part, target);
    }
  }

  /** These three exceptions have only a path as their message. */
  private static String cause(Exception e) {
    if (e instanceof AccessDeniedException) {
      return e.getMessage() + ": Permission denied";
    }
    if (e instanceof NoSuchFileException) {
      return e.getMessage() + ": No such file or directory";
    }
    return e.getMessage() + (e instanceof FileAlreadyExistsException ? " is in the way" : "");
  }
}
