package org.layercut.instances;

import java.util.List;
import org.layercut.instances.io.Json;
import org.layercut.instances.io.JsonValue;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.support.Names;

/** What the JSON files of all problems share. The field {@code problem} picks the provider. */
record JsonEnvelope(Providers providers) implements InstanceFormat {
  static final String NAME = "json";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "layercut's own format";
  }

  @Override
  public boolean recognises(TextFile text) {
    return Json.looksLike(text);
  }

  @Override
  public Instance read(TextFile text, ReadOptions options) {
    return new InstanceReader(providers, text, options.withFormat(NAME)).read().instance();
  }

  /** Parses the file, and leaves the rest to the provider of its problem. */
  InstanceReader.Reader open(TextFile text) {
    List<JsonValue> documents = Json.parse(text);
    if (documents.size() > 1) {
      throw documents.get(1).error("more JSON follows the instance");
    }
    JsonValue root = documents.get(0);
    Json.requireVersion(root.get("version"));
    JsonValue id = root.get("problem");
    if (providers.problems().stream().noneMatch(type -> type.id().equalsIgnoreCase(id.text()))) {
      throw id.error(
          Names.unknown(
                  "problem", id.text(), providers.problems().stream().map(ProblemType::id).toList())
              + "; that of another jar needs the jar on the class path");
    }
    ProblemType stated = id.choice(providers.problems(), ProblemType::id);
    ProblemProvider provider = providers.of(stated);
    return new InstanceReader.Reader(
        provider, NAME, options -> provider.read(new JsonInstance(text, root, stated, options)));
  }
}
