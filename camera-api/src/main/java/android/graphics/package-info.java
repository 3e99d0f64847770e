/** The geometry and image types that camera code touches. */
@NullMarked
package android.graphics;

import org.jspecify.annotations.NullMarked;
