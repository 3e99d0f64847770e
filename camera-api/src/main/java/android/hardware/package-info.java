/** Android's first camera API. */
@NullMarked
package android.hardware;

import org.jspecify.annotations.NullMarked;
