/**
 * What every problem family shares: instances, solutions, verdicts, and reading them from files.
 */
@NullMarked
package org.layercut.instances;

import org.jspecify.annotations.NullMarked;
