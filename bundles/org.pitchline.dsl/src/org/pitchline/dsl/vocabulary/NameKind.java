package org.pitchline.dsl.vocabulary;

import java.util.Arrays;
import java.util.Locale;
import org.eclipse.emf.ecore.EClass;
import org.pitchline.dsl.axis.Axis;
import org.pitchline.dsl.axis.Duty;
import org.pitchline.dsl.axis.Let;
import org.pitchline.dsl.axis.Mesh;
import org.pitchline.dsl.axis.Named;
import org.pitchline.dsl.axis.PartDeclaration;

/** What a name stands for. Each kind has names of its own, so a let and a duty may share one. */
public enum NameKind {
  LET(Let.class),
  DUTY(Duty.class),
  PART(PartDeclaration.class),
  MESH(Mesh.class),
  /** A linear axis, a rotary axis or an indexer. It is not imported. */
  AXIS(Axis.class);

  private final Class<? extends Named> type;

  NameKind(Class<? extends Named> type) {
    this.type = type;
  }

  /** Returns the kind of a declaration's class, or of the class that a reference asks for. */
  public static NameKind of(EClass declared) {
    return Arrays.stream(values())
        .filter(kind -> kind.type.isAssignableFrom(declared.getInstanceClass()))
        .findFirst()
        .orElseThrow();
  }

  public String noun() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Class<? extends Named> type() {
    return type;
  }
}
