package com.example.mockable;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_ENUM;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_NATIVE;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.DCONST_0;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.FCONST_0;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.NOP;
import static org.objectweb.asm.Opcodes.V17;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Hollows out Android's classes: nothing is final, constructors are empty, fields are 0 or null
 * unless they are constants, and methods throw or give default values.
 */
public final class MockableJar {
  private static final int VISIBLE = ACC_PUBLIC | ACC_PROTECTED;

  private final Map<String, ClassNode> classes = new TreeMap<>();
  private final boolean returnDefaultValues;

  private MockableJar(Path source, boolean returnDefaultValues) throws IOException {
    this.returnDefaultValues = returnDefaultValues;
    try (var jar = new ZipFile(source.toFile())) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().matches("(android|com/android/internal|org/(json|xmlpull))/.*[.]class")
            && !entry.getName().matches(".*[$](\\d|[$]).*")) {
          var reader = new ClassReader(jar.getInputStream(entry).readAllBytes());
          var type = new ClassNode();
          reader.accept(type, isEnum(reader.getAccess()) ? 0 : ClassReader.SKIP_CODE);
          classes.put(type.name, type);
        }
      }
    }
  }

  /** Takes Robolectric's android-all jar, and the folder for throwing.jar and defaults.jar. */
  public static void main(String[] args) throws IOException {
    for (String kind : new String[] {"throwing", "defaults"}) {
      Path jar = Path.of(args[1], kind + ".jar");
      if (!Files.exists(jar)) {
        Path part = Path.of(args[1], kind + ".part");
        new MockableJar(Path.of(args[0]), kind.equals("defaults")).write(part);
        Files.move(part, jar, StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }

  private void write(Path file) throws IOException {
    try (var jar = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      for (ClassNode type : classes.values()) {
        type.version = V17;
        if (!isEnum(type.access)) {
          hollowOut(type);
        }
        var writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.accept(writer);
        jar.putNextEntry(new ZipEntry(type.name + ".class"));
        jar.write(writer.toByteArray());
      }
    }
  }

  private static boolean isEnum(int access) {
    return (access & ACC_ENUM) != 0;
  }

  private void hollowOut(ClassNode type) {
    type.access &= ~ACC_FINAL;
    type.nestHostClass = null;
    type.nestMembers = null;
    type.innerClasses.removeIf(inner -> inner.innerName == null);
    type.innerClasses.forEach(inner -> inner.access &= ~ACC_FINAL);
    type.fields.removeIf(field -> (field.access & VISIBLE) == 0);
    type.methods.removeIf(method -> (method.access & VISIBLE) == 0 && !isConstructor(method));
    for (MethodNode method : type.methods) {
      method.access &= ~(ACC_FINAL | ACC_NATIVE);
      Type result = Type.getReturnType(method.desc);
      if (isConstructor(method)) {
        callSuper(type, method);
      } else if ((method.access & ACC_ABSTRACT) != 0) {
        continue;
      } else if (!returnDefaultValues) {
        throwNotMocked(type, method);
        continue;
      }
      method.visitInsn(pushDefault(result));
      method.visitInsn(result.getOpcode(IRETURN));
    }
  }

  private static boolean isConstructor(MethodNode method) {
    return method.name.equals("<init>");
  }

  /** Calls the shortest constructor that the superclass offers. */
  private void callSuper(ClassNode type, MethodNode constructor) {
    String descriptor =
        constructorsOf(type.superName)
            .min((a, b) -> Type.getArgumentCount(a) - Type.getArgumentCount(b))
            .orElse("()V");
    constructor.visitVarInsn(ALOAD, 0);
    for (Type argument : Type.getArgumentTypes(descriptor)) {
      constructor.visitInsn(pushDefault(argument));
    }
    constructor.visitMethodInsn(INVOKESPECIAL, type.superName, "<init>", descriptor, false);
  }

  private Stream<String> constructorsOf(String className) {
    if (classes.containsKey(className)) {
      return classes.get(className).methods.stream()
          .filter(method -> isConstructor(method) && !Modifier.isPrivate(method.access))
          .map(method -> method.desc);
    }
    try {
      return Stream.of(Class.forName(className.replace('/', '.')).getDeclaredConstructors())
          .filter(constructor -> (constructor.getModifiers() & VISIBLE) != 0)
          .map(Type::getConstructorDescriptor);
    } catch (ClassNotFoundException androidsOwn) {
      return Stream.empty();
    }
  }

  private static void throwNotMocked(ClassNode type, MethodNode method) {
    String exception = "java/lang/RuntimeException";
    method.visitTypeInsn(NEW, exception);
    method.visitInsn(DUP);
    method.visitLdcInsn(
        "Method " + method.name + " in " + type.name.replace('/', '.') + " not mocked.");
    method.visitMethodInsn(INVOKESPECIAL, exception, "<init>", "(Ljava/lang/String;)V", false);
    method.visitInsn(ATHROW);
  }

  private static int pushDefault(Type type) {
    return switch (type.getSort()) {
      case Type.VOID -> NOP;
      case Type.LONG -> LCONST_0;
      case Type.FLOAT -> FCONST_0;
      case Type.DOUBLE -> DCONST_0;
      case Type.OBJECT, Type.ARRAY -> ACONST_NULL;
      default -> ICONST_0;
    };
  }
}
