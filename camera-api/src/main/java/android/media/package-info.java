/** Video recording. */
@NullMarked
package android.media;

import org.jspecify.annotations.NullMarked;
