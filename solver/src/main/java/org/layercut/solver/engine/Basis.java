package org.layercut.solver.engine;

import org.layercut.separation.Row;

/**
 * A basis by content, which any worker's LP can take over whatever rows and columns it holds.
 *
 * @param tight the rows whose slack is not basic, with {@code sides} as their statuses
 */
record Basis(Row[] tight, byte[] sides, int[] basic, int[] atUpper) {}
