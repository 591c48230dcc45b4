/** A Lagrangian bound for hub location, which removes hubs before any LP is built. */
@NullMarked
package org.layercut.bounding.hub;

import org.jspecify.annotations.NullMarked;
