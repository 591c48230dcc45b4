/** The travelling salesman problem with a drone (Tang 2021, chapters 4 and 5). */
@NullMarked
package org.layercut.instances.drone;

import org.jspecify.annotations.NullMarked;
