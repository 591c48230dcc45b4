/** Internal. LP and MPS files. OR-Tools' own export keeps six digits, which changes the model. */
@NullMarked
package org.layercut.model.export;

import org.jspecify.annotations.NullMarked;
