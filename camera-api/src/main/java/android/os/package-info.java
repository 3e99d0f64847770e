/** Android's message loops, on the clock of the running emulator or else on the wall clock. */
@NullMarked
package android.os;

import org.jspecify.annotations.NullMarked;
