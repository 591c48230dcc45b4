package org.layercut.model.backend;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;

/**
 * HiGHS prints some lines to C's standard output whatever it is told, where they would spoil a
 * result.
 */
final class NativeOutput {
  private NativeOutput() {}

  /**
   * Points C's {@code stdout} to its {@code stderr}, for the rest of the process. Java's streams do
   * not go through either. Only glibc and macOS let the variable be set.
   */
  static synchronized void divert() {
    try {
      NativeLibrary c = NativeLibrary.getInstance(Platform.C_LIBRARY_NAME);
      if (!Platform.isMac()) {
        c.getFunction("gnu_get_libc_version");
      }
      Pointer errors =
          c.getGlobalVariableAddress(Platform.isMac() ? "__stderrp" : "stderr").getPointer(0);
      c.getGlobalVariableAddress(Platform.isMac() ? "__stdoutp" : "stdout").setPointer(0, errors);
    } catch (UnsatisfiedLinkError e) {
      // Elsewhere the lines stay where they are.
    }
  }
}
