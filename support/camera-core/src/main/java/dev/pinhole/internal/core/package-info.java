/** What libutils and binder give every layer: status codes, services, and the phone they run on. */
@NullMarked
package dev.pinhole.internal.core;

import org.jspecify.annotations.NullMarked;
