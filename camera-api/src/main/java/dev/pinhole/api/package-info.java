/** What a test needs in place of the parts of Android that Pinhole does not ship. */
@NullMarked
package dev.pinhole.api;

import org.jspecify.annotations.NullMarked;
