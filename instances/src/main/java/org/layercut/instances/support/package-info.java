/** Internal. Small tools that every module needs: deadlines, settings, names, bit sets. */
@NullMarked
package org.layercut.instances.support;

import org.jspecify.annotations.NullMarked;
