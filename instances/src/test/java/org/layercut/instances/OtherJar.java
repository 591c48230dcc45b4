package org.layercut.instances;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * Shows test classes to {@link java.util.ServiceLoader} on this thread until it is closed. A
 * services file among the test resources would show them to every test.
 */
public final class OtherJar implements AutoCloseable {
  private final ClassLoader before = Thread.currentThread().getContextClassLoader();
  private final URLClassLoader loader;

  /** Writes the services files to a folder, which can also go on the class path of a process. */
  public OtherJar(Path folder, Class<?>... providers) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    for (Class<?> provider : providers) {
      for (Class<?> service : provider.getInterfaces()) {
        Files.writeString(
            services.resolve(service.getName()),
            provider.getName() + "\n",
            StandardOpenOption.CREATE,
            StandardOpenOption.APPEND);
      }
    }
    loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, before);
    Thread.currentThread().setContextClassLoader(loader);
  }

  @Override
  public void close() throws IOException {
    Thread.currentThread().setContextClassLoader(before);
    loader.close();
  }
}
