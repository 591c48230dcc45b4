package org.layercut.app.experiment;

import java.util.regex.Pattern;

/** Finds why a JVM failed, among all that it and its native libraries printed. */
final class Cause {
  private static final int LONGEST_LINE = 500;

  /** Warnings, logs, stack frames, a torn result, and what the JVM adds to any failure. */
  private static final Pattern NOISE =
      Pattern.compile(
          "|\\{.*|(?i:(layercut: |.* VM )?warning:).*|(NOTE: )?Picked up .*|[IW]\\d{4,8} .*"
              + "|at \\S+\\(.*|\\.\\.\\. \\d+ more|@ .*|\\*\\*\\* .*"
              + "|Error: (Could not create the Java|A fatal exception).*");

  /** Errors of layercut, Java, glog, C++ and the JVM itself. */
  private static final Pattern FATAL =
      Pattern.compile(
          "(layercut: |Exception in thread |Caused by: |Error: |F\\d{4,8} "
              + "|terminate called |what\\(\\): "
              + "|(SIG[A-Z]+|EXCEPTION_\\w+|Internal Error) \\(|fatal error: |[CV] +\\["
              + "|There is insufficient memory |Native memory allocation ).*");

  private String first = "";
  private String last = "";
  private String other = "";

  void add(String line) {
    // The JVM frames its report of a crash in lines of #.
    String bare = line.replaceFirst("^[#\\s]+", "").strip();
    String text = bare.substring(0, Math.min(bare.length(), LONGEST_LINE));
    if (NOISE.matcher(text).matches()) {
      return;
    }
    if (!FATAL.matcher(text).matches()) {
      other = text;
    } else if (first.isEmpty()) {
      first = text;
    } else {
      last = text;
    }
  }

  /**
   * The first error and the last, which is the root of an exception or the place of a crash.
   * Without a known error, the last line that is no noise; it may be empty.
   */
  String text() {
    if (first.isEmpty()) {
      return other;
    }
    return last.isEmpty() ? first : first + "; " + last;
  }
}
