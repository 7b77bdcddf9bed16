package org.pitchline.core.spec;

import java.util.List;
import java.util.Optional;
import org.pitchline.core.part.Finish;
import org.pitchline.core.part.Grade;

/** A rack with its options. With no pieces listed, they are worked out. */
public record RackSpec(
    PartSpec part,
    Optional<Grade> grade,
    Optional<Finish> finish,
    boolean bottomHoles,
    List<PieceGroup> pieces) {}
