/** What the {@code android.*} classes share but cannot offer, since the SDK has no such members. */
@NullMarked
package dev.pinhole.internal.api;

import org.jspecify.annotations.NullMarked;
