/**
 * A conformance suite: an app that asks a phone what it can do, and then does all of it. It uses
 * the users' API alone, and has no counterpart in Android's source.
 *
 * <p>{@link dev.pinhole.internal.conformance.Conformance} runs each {@link
 * dev.pinhole.internal.conformance.Topic}, whose checks are in a class of their own. A check gets
 * its camera from {@code Subject}, opens it afresh as a {@code Shoot} or an {@code OldShoot}, and
 * holds its pictures against the {@code Chart}. {@code Bench} turns a failure into a finding, and
 * {@code Source} knows what the profile itself says, which decides who is to blame.
 */
@NullMarked
package dev.pinhole.internal.conformance;

import org.jspecify.annotations.NullMarked;
