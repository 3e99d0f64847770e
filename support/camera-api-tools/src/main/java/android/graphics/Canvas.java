package android.graphics;

/** A stand-in for the SDK's type. */
public class Canvas {}
