package org.layercut.app;

import com.sun.jna.Platform;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Unpacks this platform's native libraries into a folder, once per build of the launcher. */
public final class Natives {
  private Natives() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    String platform = Platform.RESOURCE_PREFIX;
    for (String jar : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      try (ZipFile zip = new ZipFile(jar)) {
        for (ZipEntry entry : Collections.list(zip.entries())) {
          String name = entry.getName();
          if (!entry.isDirectory()
              && (name.startsWith("ortools-" + platform + "/")
                  || name.startsWith("com/sun/jna/" + platform + "/"))) {
            try (InputStream in = zip.getInputStream(entry)) {
              Files.copy(
                  in,
                  folder.resolve(name.substring(name.lastIndexOf('/') + 1)),
                  StandardCopyOption.REPLACE_EXISTING);
            }
          }
        }
      }
    }
  }
}
