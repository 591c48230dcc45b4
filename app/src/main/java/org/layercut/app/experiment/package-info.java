/** Internal. Sweeps of many runs that survive being killed. */
@NullMarked
package org.layercut.app.experiment;

import org.jspecify.annotations.NullMarked;
