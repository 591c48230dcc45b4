/**
 * The front door for programs. {@link org.layercut.solver.Layercut} reads and solves, given {@link
 * org.layercut.solver.Options}, and returns a {@link org.layercut.solver.Result}.
 */
@NullMarked
package org.layercut.solver;

import org.jspecify.annotations.NullMarked;
