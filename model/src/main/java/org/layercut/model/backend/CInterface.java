package org.layercut.model.backend;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.util.Map;

/** Opens the C interfaces of the solvers that OR-Tools ships, for what MPSolver hides. */
final class CInterface {
  /** With the value {@code off}, everything goes through MPSolver. */
  static final String SWITCH = "LAYERCUT_C_INTERFACES";

  private CInterface() {}

  /**
   * Binds the native methods of a class to the functions of a library, after {@link OrTools#load}.
   *
   * @param version as in the library's file name
   * @param prefix what a function's name has before that of its method
   * @return false where the solver is no library of its own, as CLP and CBC on Windows
   */
  static boolean bind(Class<?> methods, String library, int version, String prefix) {
    if ("off".equalsIgnoreCase(System.getenv(SWITCH))) {
      return false;
    }
    // OR-Tools has loaded the library, so the system finds that very copy by its name.
    String name =
        Platform.isWindows()
            ? library
            : Platform.isMac()
                ? "@rpath/lib" + library + "." + version + ".dylib"
                : "lib" + library + ".so." + version;
    FunctionMapper mapper = (any, method) -> prefix + method.getName();
    try {
      Native.register(
          methods, NativeLibrary.getInstance(name, Map.of(Library.OPTION_FUNCTION_MAPPER, mapper)));
      return true;
    } catch (UnsatisfiedLinkError e) {
      return false;
    }
  }
}
