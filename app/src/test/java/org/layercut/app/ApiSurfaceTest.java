package org.layercut.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Compares versions of a type, which stand side by side here under names with a number. */
class ApiSurfaceTest {
  private static List<String> breaks(Class<?> before, Class<?> after) {
    List<String> promised =
        surface(before).lines().stream()
            .map(line -> line.replace(before.getSimpleName(), after.getSimpleName()))
            .toList();
    return surface(after).breaks(promised).stream()
        .map(line -> line.replace("app.ApiSurfaceTest$", ""))
        .toList();
  }

  private static ApiSurface surface(Class<?> type) {
    return new ApiSurface(List.of(type, Shape.class, Square.class));
  }

  @Test
  void aWidenedComponentWithTheOldAccessorBreaksNothing() {
    assertThat(breaks(Box1.class, Box2.class)).isEmpty();
  }

  @Test
  void aNarrowedParameterOrAnotherTypeArgumentBreaks() {
    assertThat(breaks(Box2.class, Box1.class)).contains("gone: Box1(Set<? extends Shape>)");
    assertThat(breaks(Box1.class, Box3.class))
        .containsExactlyInAnyOrder("gone: Box3(Set<Square>)", "gone: Set<Square> Box3.squares()");
  }

  @Test
  void inheritedMembersCountAndThoseWithInternalTypesDoNot() {
    assertThat(breaks(Graph1.class, Graph2.class)).containsExactly("gone: int Graph2.arcs()");
    assertThat(breaks(Graph1.class, Graph3.class)).isEmpty();
  }

  @Test
  void anInterfaceMayGainADefaultButNoDutyAndNoSeal() {
    assertThat(breaks(Rule1.class, Rule2.class)).isEmpty();
    assertThat(breaks(Rule1.class, Rule3.class))
        .containsExactly("newly required: abstract void Rule3.undo(Base)");
    assertThat(breaks(Rule1.class, Rule4.class)).containsExactly("gone: Rule4 is open to subtypes");
  }

  /** Marked. */
  public interface Shape {}

  /** Marked. */
  public record Square() implements Shape {}

  /** The first version. */
  public record Box1(Set<Square> squares) {}

  /** Takes more. */
  public record Box2(Set<? extends Shape> shapes) {
    public Set<Square> squares() {
      return Set.of();
    }
  }

  /** Links as the first version does, but holds something else. */
  public record Box3(Set<String> squares) {}

  /** Unmarked. */
  public static class Base {
    public int arcs() {
      return 0;
    }

    public List<Base> parts() {
      return List.of();
    }
  }

  /** The first version. */
  public static final class Graph1 extends Base {}

  /** Has lost its superclass. */
  public static final class Graph2 {}

  /** Inherits the method from elsewhere. */
  public static final class Graph3 implements Counted {}

  /** Unmarked. */
  public interface Counted {
    default int arcs() {
      return 0;
    }
  }

  /** The first version. */
  public interface Rule1 {
    void apply();
  }

  /** Asks less. */
  public interface Rule2 {
    default void apply() {}

    default void undo() {}
  }

  /** Asks more. */
  public interface Rule3 {
    void apply();

    void undo(Base base);
  }

  /** Admits no stranger. */
  public sealed interface Rule4 {
    void apply();
  }

  private record OnlyRule() implements Rule4 {
    @Override
    public void apply() {}
  }
}
