/** Records hops. The log, the public trace and failure messages are all views of this record. */
@NullMarked
package dev.pinhole.internal.core.trace;

import org.jspecify.annotations.NullMarked;
