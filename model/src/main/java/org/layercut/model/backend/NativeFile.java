package org.layercut.model.backend;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** A native library inside a jar. */
record NativeFile(JarFile jar, JarEntry entry) {
  /** The files in the same folder as a resource, itself included; none unless it is in a jar. */
  static List<NativeFile> beside(URL resource) throws IOException {
    List<NativeFile> files = new ArrayList<>();
    if (resource.openConnection() instanceof JarURLConnection connection) {
      // The JVM shares this jar among all connections to it, so it stays open.
      connection.setUseCaches(true);
      JarFile jar = connection.getJarFile();
      String path = connection.getEntryName();
      String folder = path.substring(0, path.lastIndexOf('/') + 1);
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (!entry.isDirectory() && entry.getName().startsWith(folder)) {
          files.add(new NativeFile(jar, entry));
        }
      }
    }
    return files;
  }

  String name() {
    return entry.getName().substring(entry.getName().lastIndexOf('/') + 1);
  }

  /** Whether the folder has this file at its full length. */
  boolean isIn(Path folder) {
    return folder.resolve(name()).toFile().length() == entry.getSize();
  }

  /** Writes through to the disk, so that a power cut cannot leave a file of zeros. */
  void copyTo(Path file) throws IOException {
    try (InputStream in = jar.getInputStream(entry);
        FileOutputStream out = new FileOutputStream(file.toFile())) {
      in.transferTo(out);
      out.getFD().sync();
    }
  }
}
