/**
 * The pickup-and-delivery TSP with LIFO loading (Cordeau, Iori, Laporte and Salazar-González 2010).
 */
@NullMarked
package org.layercut.instances.lifo;

import org.jspecify.annotations.NullMarked;
