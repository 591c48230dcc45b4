package org.layercut.instances.timedependent;

import org.layercut.instances.Api;
import org.layercut.instances.InputException;
import org.layercut.instances.support.Decimals;

/**
 * When a node may be served, in the unit of the costs. Whoever comes early waits, for free. The
 * constructor throws an {@link InputException} unless {@code 0 <= earliest <= latest <= 2^53}.
 *
 * @param earliest the first time of service
 * @param latest the last time of arrival
 */
@Api
public record Window(double earliest, double latest) {
  public Window {
    if (!(0 <= earliest && earliest <= latest && latest <= 0x1p53)) {
      throw new InputException(
          "a time window needs 0 <= earliest <= latest <= 2^53, not "
              + Decimals.exact(earliest)
              + " and "
              + Decimals.exact(latest));
    }
  }
}
