package org.pitchline.dsl.reading;

import java.util.Optional;
import org.pitchline.core.motion.CamLaw;
import org.pitchline.core.part.features.Grade;
import org.pitchline.core.part.features.Hand;
import org.pitchline.core.result.SpecKind;
import org.pitchline.core.spec.IndexerSpec;
import org.pitchline.dsl.axis.IndexUnitUse;
import org.pitchline.dsl.axis.Key;

/** Reads an indexer. */
final class IndexerReader {
  private IndexerReader() {}

  static IndexerSpec read(Entries indexer) {
    RotaryLoadReader.needInertia(indexer);
    Optional<PartReader> unit = indexer.get(IndexUnitUse.class).map(entry -> new PartReader(entry));
    return new IndexerSpec(
        indexer.name(),
        timing(indexer),
        RotaryLoadReader.read(indexer),
        new IndexerSpec.Factors(
            indexer.amount(Key.LOAD_FACTOR),
            indexer.amount(Key.CAM_FRICTION),
            indexer.amount(Key.EFFICIENCY),
            indexer.amount(Key.DESIGN_LIFE)),
        unit.map(PartReader::read),
        unit.map(PartReader::block)
            .map(IndexerReader::options)
            .orElse(IndexerSpec.UnitOptions.NONE),
        RequirementReader.read(indexer, SpecKind.INDEXER));
  }

  private static IndexerSpec.UnitOptions options(Entries unit) {
    return new IndexerSpec.UnitOptions(
        unit.choice(Key.GRADE, Grade.class), unit.choice(Key.HAND, Hand.class));
  }

  private static IndexerSpec.Timing timing(Entries indexer) {
    indexer.exclude(
        Key.INDEX_ANGLE, Key.INDEX_TIME, "with the cycle time, either one gives the other");
    if (!indexer.has(Key.INDEX_ANGLE) && !indexer.has(Key.INDEX_TIME)) {
      indexer.reportMissing("'index_angle' or 'index_time'.");
    }
    return new IndexerSpec.Timing(
        indexer.needCount(Key.STATIONS),
        indexer.needAmount(Key.CYCLE_TIME),
        indexer.amount(Key.INDEX_ANGLE),
        indexer.amount(Key.INDEX_TIME),
        indexer.choice(Key.LAW, CamLaw.class));
  }
}
