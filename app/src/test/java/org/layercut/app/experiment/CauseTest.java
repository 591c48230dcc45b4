package org.layercut.app.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CauseTest {
  private static final String NOISE =
      """
      NOTE: Picked up JDK_JAVA_OPTIONS: -Da=b
      Picked up JAVA_TOOL_OPTIONS: -Dc=d
      OpenJDK 64-Bit Server VM warning: Options -Xverify:none and -noverify were deprecated
      WARNING: A restricted method in java.lang.System has been called

      W0000 00:00:1766224162.1 77 model.cc:12] A large coefficient
      layercut: warning: capacities were dropped
      {"lowerBound":
      """;

  /** Noise on either side changes nothing. */
  private static String of(String output) {
    Cause cause = new Cause();
    (NOISE + output + NOISE).lines().forEach(cause::add);
    return cause.text();
  }

  @Test
  void aWarningIsNoCause() {
    assertThat(of("")).isEmpty();
  }

  @Test
  void anExceptionComesWithItsRoot() {
    assertThat(
            of(
                """
                Running HiGHS
                layercut: internal error: java.lang.ExceptionInInitializerError
                java.lang.ExceptionInInitializerError
                \tat a.B.c(B.java:1)
                Caused by: java.lang.IllegalStateException: between
                Caused by: java.lang.UnsatisfiedLinkError: no jniortools
                \t... 3 more
                """))
        .isEqualTo(
            "layercut: internal error: java.lang.ExceptionInInitializerError;"
                + " Caused by: java.lang.UnsatisfiedLinkError: no jniortools");
  }

  @Test
  void aCrashOfTheJvmNamesItsSignalAndPlace() {
    assertThat(
            of(
                """
                #
                # A fatal error has been detected by the Java Runtime Environment:
                #
                #  SIGSEGV (0xb) at pc=0x7f, pid=7, tid=8
                #
                # JRE version: OpenJDK Runtime Environment
                # Problematic frame:
                # C  [libClp.so.1+0x12]  ClpSimplex::dual+0x4
                #
                # If you would like to submit a bug report, please visit:
                """))
        .isEqualTo(
            "SIGSEGV (0xb) at pc=0x7f, pid=7, tid=8; C  [libClp.so.1+0x12]  ClpSimplex::dual+0x4");
  }

  @Test
  void nativeCodeSaysWhyItAborts() {
    assertThat(
            of(
                """
                E0000 00:00:1766224162.1 77 lp.cc:3] Imprecise
                F0000 00:00:1766224162.2 77 lp.cc:9] Check failed: rows > 0
                *** Check failure stack trace: ***
                    @     0x7f12  absl::LogMessage::Flush()
                """))
        .isEqualTo("F0000 00:00:1766224162.2 77 lp.cc:9] Check failed: rows > 0");
    assertThat(of("terminate called after throwing an instance of 'E'\n  what():  too big\n"))
        .isEqualTo("terminate called after throwing an instance of 'E'; what():  too big");
  }

  @Test
  void otherwiseTheLastWordsCount() {
    assertThat(of("Running HiGHS\nfree(): invalid pointer\n")).isEqualTo("free(): invalid pointer");
    assertThat(
            of(
                """
                Unrecognized option: --new
                Error: Could not create the Java Virtual Machine.
                Error: A fatal exception has occurred. Program will exit.
                """))
        .isEqualTo("Unrecognized option: --new");
  }
}
