package dev.pinhole.tests.support;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Reads compile-time constants from a class file, since many of Google's classes cannot start here.
 */
public final class ClassConstants {
  private ClassConstants() {}

  public static Map<String, Object> of(ClassLoader loader, String internalName) throws IOException {
    Map<String, Object> constants = new HashMap<>();
    try (InputStream in = loader.getResourceAsStream(internalName + ".class")) {
      new ClassReader(in)
          .accept(
              new ClassVisitor(Opcodes.ASM9) {
                @Override
                public FieldVisitor visitField(
                    int access, String name, String type, String signature, Object value) {
                  if (value != null) {
                    constants.put(name, value);
                  }
                  return null;
                }
              },
              ClassReader.SKIP_CODE);
    }
    return constants;
  }
}
