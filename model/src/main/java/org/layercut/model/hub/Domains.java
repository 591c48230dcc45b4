package org.layercut.model.hub;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.layercut.instances.support.Bits;

/**
 * The hubs that each site may be assigned to, in increasing order. A site is a candidate hub if it
 * may be assigned to itself.
 */
public record Domains(int[][] hubs) {
  /** Whether a site may be assigned to a hub. */
  public interface Rule {
    boolean allows(int site, int hub);
  }

  /** What the rule allows, less the assignments to sites that cannot be hubs. */
  public static Domains of(int sites, Rule rule) {
    return new Domains(
        IntStream.range(0, sites)
            .mapToObj(
                i ->
                    IntStream.range(0, sites)
                        .filter(k -> rule.allows(k, k) && rule.allows(i, k))
                        .toArray())
            .toArray(int[][]::new));
  }

  public static Domains all(int sites) {
    return of(sites, (i, k) -> true);
  }

  /** FH-HND, Definition 2.4.2: exactly these hubs. */
  public static Domains withHubs(int sites, int[] open) {
    long[] set = Bits.of(sites, open);
    return of(sites, (i, k) -> Bits.has(set, k) && (i == k || !Bits.has(set, i)));
  }

  public boolean allows(int site, int hub) {
    return Arrays.binarySearch(hubs[site], hub) >= 0;
  }

  public int[] candidates() {
    return IntStream.range(0, hubs.length).filter(k -> allows(k, k)).toArray();
  }

  public int size() {
    return Arrays.stream(hubs).mapToInt(own -> own.length).sum();
  }

  public boolean isEmpty() {
    return Arrays.stream(hubs).anyMatch(own -> own.length == 0);
  }
}
