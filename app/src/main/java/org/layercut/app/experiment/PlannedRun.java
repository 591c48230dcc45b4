package org.layercut.app.experiment;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import org.layercut.instances.InputException;
import org.layercut.instances.io.Json;
import org.layercut.instances.io.OutputFile;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.support.Digest;

/**
 * One run of an experiment.
 *
 * @param key changes with the file's name or content, the label, the seed and every setting. Stored
 *     results are found by it, so the way it is computed must never change.
 */
public record PlannedRun(
    String key, Path file, String fileHash, Configuration configuration, long seed) {
  private static final int KEY_DIGITS = 32;

  static PlannedRun of(Path file, String fileHash, Configuration configuration, long seed) {
    String identity =
        Json.write(
            List.of(
                TextFile.stem(file),
                fileHash,
                configuration.label(),
                seed,
                configuration.fields()));
    return new PlannedRun(
        HexFormat.of()
            .formatHex(Digest.sha256().digest(identity.getBytes(StandardCharsets.UTF_8)))
            .substring(0, KEY_DIGITS),
        file,
        fileHash,
        configuration,
        seed);
  }

  static String hash(Path file) {
    MessageDigest digest = Digest.sha256();
    try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
      in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw new InputException(file + ": cannot be read: " + OutputFile.reason(e), e);
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  String describe() {
    return TextFile.stem(file) + " " + configuration.label() + " seed " + seed;
  }
}
