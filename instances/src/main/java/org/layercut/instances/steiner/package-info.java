/**
 * Trees in graphs: the prize-collecting Steiner tree, the hub Steiner tree, and the form that
 * solvers take both in.
 */
@NullMarked
package org.layercut.instances.steiner;

import org.jspecify.annotations.NullMarked;
