package org.pitchline.dsl.ide.editing;

import java.util.Optional;
import org.pitchline.dsl.diagnostic.Diagnostic;
import org.pitchline.dsl.diagnostic.Fix;

/** A fix on offer, and the diagnostic that it mends if there is one. */
public record QuickFix(Fix fix, Optional<Diagnostic> mends) {}
