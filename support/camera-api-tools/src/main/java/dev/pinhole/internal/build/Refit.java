package dev.pinhole.internal.build;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** What Java cannot say about a class that takes the place of the SDK's. */
record Refit(ClassNode type) {
  private static final String API = "dev/pinhole/internal/api/";
  private static final String STAND_INS = API + "StandIns";
  private static final String YIELDS = "L" + API + "YieldsToSdkJar;";
  private static final String LINK_ONLY = "L" + API + "LinkOnly;";
  private static final String NOT_OFFERED = "Ldev/pinhole/internal/core/NotOffered;";

  void apply(List<String> standIns) {
    dropNullness();
    boolean classYields = take(type.invisibleAnnotations, YIELDS) != null;
    for (MethodNode method : type.methods) {
      AnnotationNode own = take(method.invisibleAnnotations, YIELDS);
      if (own != null
          ? !List.of("value", false).equals(own.values)
          : classYields && isApi(method)) {
        yieldToSdkJar(method);
      }
      if (take(method.invisibleAnnotations, LINK_ONLY) != null) {
        method.access |= Opcodes.ACC_SYNTHETIC;
      }
    }
    if (standIns.stream().anyMatch(this::hasInASignature)) {
      defineStandInsFirst();
    }
  }

  /**
   * Kotlin takes JSpecify's word as law, for a whole package and so for the SDK's classes too.
   * Without it every type is a platform type, which takes all that the SDK's would.
   */
  private void dropNullness() {
    Stream.of(
            Stream.of(type.visibleAnnotations, type.visibleTypeAnnotations),
            type.fields.stream().map(field -> field.visibleTypeAnnotations),
            type.methods.stream().map(method -> method.visibleTypeAnnotations))
        .flatMap(lists -> lists)
        .filter(annotations -> annotations != null)
        .forEach(annotations -> annotations.removeIf(a -> a.desc.startsWith("Lorg/jspecify/")));
  }

  private static boolean isApi(MethodNode method) {
    return (method.access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) != 0
        && (method.access & (Opcodes.ACC_ABSTRACT | Opcodes.ACC_SYNTHETIC)) == 0
        && !method.name.startsWith("<")
        && (method.invisibleAnnotations == null
            || method.invisibleAnnotations.stream().noneMatch(a -> a.desc.equals(NOT_OFFERED)));
  }

  /** Begins a method with {@code if (SdkJar.answering) return default}, on its own first line. */
  private static void yieldToSdkJar(MethodNode method) {
    var start = new LabelNode();
    var ours = new LabelNode();
    var guard = new InsnList();
    guard.add(start);
    for (AbstractInsnNode step : method.instructions) {
      if (step instanceof LineNumberNode firstLine) {
        method.instructions.remove(firstLine);
        guard.add(new LineNumberNode(firstLine.line, start));
        break;
      }
    }
    Type result = Type.getReturnType(method.desc);
    guard.add(new FieldInsnNode(Opcodes.GETSTATIC, API + "SdkJar", "answering", "Z"));
    guard.add(new JumpInsnNode(Opcodes.IFEQ, ours));
    guard.add(new InsnNode(pushDefault(result)));
    guard.add(new InsnNode(result.getOpcode(Opcodes.IRETURN)));
    guard.add(ours);
    guard.add(new FrameNode(Opcodes.F_SAME, 0, null, 0, null));
    guard.add(new InsnNode(Opcodes.NOP)); // The method may begin with a frame of its own.
    if (method.localVariables != null) {
      AbstractInsnNode first = method.instructions.getFirst();
      method.localVariables.forEach(
          local -> local.start = local.start == first ? start : local.start);
    }
    method.instructions.insert(guard);
  }

  private static int pushDefault(Type result) {
    return switch (result.getSort()) {
      case Type.VOID -> Opcodes.NOP;
      case Type.LONG -> Opcodes.LCONST_0;
      case Type.FLOAT -> Opcodes.FCONST_0;
      case Type.DOUBLE -> Opcodes.DCONST_0;
      case Type.OBJECT, Type.ARRAY -> Opcodes.ACONST_NULL;
      default -> Opcodes.ICONST_0;
    };
  }

  private boolean hasInASignature(String standIn) {
    return Stream.concat(
            type.fields.stream().map(field -> field.desc),
            type.methods.stream().map(method -> method.desc))
        .anyMatch(descriptor -> descriptor.contains("L" + standIn + ";"));
  }

  private void defineStandInsFirst() {
    MethodNode initializer =
        type.methods.stream().filter(m -> m.name.equals("<clinit>")).findAny().orElse(null);
    if (initializer == null) {
      initializer = new MethodNode(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
      initializer.instructions.add(new InsnNode(Opcodes.RETURN));
      type.methods.add(initializer);
    }
    if (!(initializer.instructions.getFirst() instanceof MethodInsnNode call
        && call.owner.equals(STAND_INS))) {
      initializer.instructions.insert(
          new MethodInsnNode(Opcodes.INVOKESTATIC, STAND_INS, "define", "()V"));
    }
  }

  /** Removes an annotation, so that it is acted on only once. */
  private static @Nullable AnnotationNode take(
      @Nullable List<AnnotationNode> annotations, String descriptor) {
    for (int i = 0; annotations != null && i < annotations.size(); i++) {
      if (annotations.get(i).desc.equals(descriptor)) {
        return annotations.remove(i);
      }
    }
    return null;
  }
}
