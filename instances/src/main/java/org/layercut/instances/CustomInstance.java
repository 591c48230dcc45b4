package org.layercut.instances;

import java.util.Map;
import org.layercut.instances.support.Digest;
import org.layercut.instances.support.Plain;

/**
 * An instance of a problem that is none of the built-in {@link Problem}s. A record with a component
 * {@code name} need only add {@link #type}, {@link #hasIntegerCosts} and {@link #check}: its other
 * components give its JSON file and its fingerprint.
 */
@Api
public interface CustomInstance extends Instance {
  @Override
  ProblemType type();

  /**
   * Always fails; use {@link #type}.
   *
   * @throws IllegalStateException since no constant of {@link Problem} names this problem
   */
  @Override
  default Problem problem() {
    return Problem.of(type());
  }

  /**
   * The mathematical content, as the fields of the JSON file; by default a record's components
   * without {@code name}. Values are numbers, strings, booleans, enum constants, and arrays,
   * collections, maps, optionals and records of those. An infinite number is written as null.
   *
   * @throws InputException by default, if the instance is no record
   */
  default Map<String, Object> fields() {
    if (!(this instanceof Record data)) {
      throw new InputException(
          getClass().getName() + " is no record, so it must override fields() to be stored");
    }
    Map<String, Object> fields = Plain.components(data);
    fields.remove("name");
    return fields;
  }

  /** By default a hash of the problem's id and the {@link #fields}. */
  @Override
  default String fingerprint() {
    return new Digest().addPlain(type().id()).addPlain(Plain.object(fields())).finish();
  }
}
