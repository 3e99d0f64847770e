package androidx.lifecycle;

/** A stand-in, since Maven Central lacks the real one. */
public interface LifecycleOwner {}
