/**
 * The last step of camera-api's build.
 *
 * <p>The {@code android.*} types in this module are those that our classes name and that we do not
 * ship, each with only the members that are used. camera-api is compiled against them, and carries
 * them out of the class path's sight, for a JVM that has no SDK jar.
 */
@NullMarked
package dev.pinhole.internal.build;

import org.jspecify.annotations.NullMarked;
