package sdk;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_ENUM;
import static org.objectweb.asm.Opcodes.ACC_NATIVE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.V17;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Turns classes into stubs like those of {@code android.jar}. Methods throw "Stub!", constructors
 * call their superclass's first, and enums keep their constants.
 */
final class Stubs {
  private static final int VISIBLE = ACC_PUBLIC | ACC_PROTECTED;
  private static final Method ENUM_CONSTRUCTOR = Method.getMethod("void <init>(String, int)");

  private final Map<String, ClassNode> classes = new TreeMap<>();

  void add(byte[] classFile) {
    var type = new ClassNode();
    new ClassReader(classFile).accept(type, ClassReader.SKIP_CODE);
    type.version = V17;
    type.nestHostClass = null;
    type.nestMembers = null;
    type.permittedSubclasses = null;
    type.innerClasses.removeIf(inner -> inner.innerName == null);
    type.invisibleAnnotations = null;
    keepOnlyJavas(type.visibleAnnotations);
    type.fields.removeIf(field -> (field.access & VISIBLE) == 0);
    type.fields.forEach(field -> field.invisibleAnnotations = null);
    type.methods.removeIf(
        method -> (method.access & VISIBLE) == 0 && (isEnum(type) || !isConstructor(method)));
    for (MethodNode method : type.methods) {
      keepOnlyJavas(method.visibleAnnotations);
      method.invisibleAnnotations = null;
      method.invisibleParameterAnnotations = null;
    }
    classes.put(type.name, type);
  }

  /** The class files by their names in a jar. */
  Map<String, byte[]> toFiles() {
    Map<String, byte[]> files = new TreeMap<>();
    for (ClassNode declared : classes.values()) {
      var type = new ClassNode();
      declared.accept(type);
      if (isEnum(type)) {
        addConstants(type);
      }
      for (MethodNode method : type.methods) {
        if ((method.access & (ACC_ABSTRACT | ACC_NATIVE)) == 0 && method.instructions.size() == 0) {
          writeBody(type, method);
        }
      }
      var writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      type.accept(writer);
      files.put(type.name + ".class", writer.toByteArray());
    }
    return files;
  }

  private void writeBody(ClassNode type, MethodNode method) {
    GeneratorAdapter code = codeOf(method);
    if (isConstructor(method) && type.superName != null) {
      var parent = new Method("<init>", shortestConstructor(type.superName));
      code.loadThis();
      Stream.of(parent.getArgumentTypes()).forEach(argument -> pushZero(code, argument));
      code.invokeConstructor(Type.getObjectType(type.superName), parent);
    }
    code.throwException(Type.getType(RuntimeException.class), "Stub!");
  }

  private String shortestConstructor(String className) {
    return Stream.ofNullable(classes.get(className))
        .flatMap(type -> type.methods.stream())
        .filter(method -> isConstructor(method) && (method.access & ACC_PRIVATE) == 0)
        .map(method -> method.desc)
        .min(Comparator.comparingInt(Type::getArgumentCount))
        .orElse("()V");
  }

  private static void pushZero(GeneratorAdapter code, Type type) {
    if (type.getSort() >= Type.ARRAY) {
      code.visitInsn(ACONST_NULL);
    } else {
      code.push(0);
      code.cast(Type.INT_TYPE, type.getSort() > Type.INT ? type : Type.INT_TYPE);
    }
  }

  private static void addConstants(ClassNode type) {
    Type self = Type.getObjectType(type.name);
    type.access &= ~ACC_ABSTRACT;
    type.methods.forEach(method -> method.access &= ~ACC_ABSTRACT);

    GeneratorAdapter constructor = addMethod(type, ACC_PRIVATE, ENUM_CONSTRUCTOR);
    constructor.loadThis();
    constructor.loadArgs();
    constructor.invokeConstructor(Type.getType(Enum.class), ENUM_CONSTRUCTOR);
    constructor.returnValue();

    List<FieldNode> constants =
        type.fields.stream().filter(field -> (field.access & ACC_ENUM) != 0).toList();
    type.methods.removeIf(method -> method.name.equals("values") && method.desc.startsWith("()"));
    GeneratorAdapter values =
        addMethod(type, ACC_PUBLIC | ACC_STATIC, new Method("values", "()[" + self));
    GeneratorAdapter initializer = addMethod(type, ACC_STATIC, new Method("<clinit>", "()V"));
    values.push(constants.size());
    values.newArray(self);
    for (int i = 0; i < constants.size(); i++) {
      String name = constants.get(i).name;
      initializer.newInstance(self);
      initializer.dup();
      initializer.push(name);
      initializer.push(i);
      initializer.invokeConstructor(self, ENUM_CONSTRUCTOR);
      initializer.putStatic(self, name, self);
      values.dup();
      values.push(i);
      values.getStatic(self, name, self);
      values.arrayStore(self);
    }
    initializer.returnValue();
    values.returnValue();
  }

  private static GeneratorAdapter addMethod(ClassNode type, int access, Method signature) {
    var method = new MethodNode(access, signature.getName(), signature.getDescriptor(), null, null);
    type.methods.add(method);
    return codeOf(method);
  }

  private static GeneratorAdapter codeOf(MethodNode method) {
    return new GeneratorAdapter(method, method.access, method.name, method.desc);
  }

  private static boolean isEnum(ClassNode type) {
    return (type.access & ACC_ENUM) != 0;
  }

  private static boolean isConstructor(MethodNode method) {
    return method.name.equals("<init>");
  }

  private static void keepOnlyJavas(@Nullable List<AnnotationNode> annotations) {
    if (annotations != null) {
      annotations.removeIf(annotation -> !annotation.desc.startsWith("Ljava/"));
    }
  }
}
