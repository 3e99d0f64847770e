package android.os;

/** A stand-in for the SDK's type. */
public class PersistableBundle {}
