package org.pitchline.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.inject.Provider;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.pitchline.dsl.AxisStandaloneSetup;
import org.pitchline.dsl.analysis.Analyzer;
import org.pitchline.model.layout.Machine;

/** Edits in a file of ten axes, and the bare parse that they are held to. */
@State(Scope.Thread)
public class EditBenchmark {
  private static final int AXES = 10;

  private final List<String> texts =
      IntStream.range(10, 90).mapToObj(payload -> Specs.axes(AXES, payload)).toList();
  private final Analyzer analyzer = new Analyzer();
  private final Provider<XtextResourceSet> resourceSets =
      new AxisStandaloneSetup()
          .createInjectorAndDoEMFRegistration()
          .getProvider(XtextResourceSet.class);
  private int edits;

  private String edited() {
    return texts.get(edits++ % texts.size());
  }

  /** The usual edit: another mass in one axis. */
  @Benchmark
  public Machine oneAxis() {
    return Specs.layOut(
        analyzer, texts.get(0).replace("mass 105 kg", "mass " + (110 + edits++ % 80) + " kg"));
  }

  /** The worst edit: another value for a name that every axis uses. */
  @Benchmark
  public Machine everyAxis() {
    return Specs.layOut(analyzer, edited());
  }

  @Benchmark
  public Resource bareXtext() throws IOException {
    Resource resource = resourceSets.get().createResource(URI.createURI(Specs.FILE.toString()));
    resource.load(new ByteArrayInputStream(edited().getBytes(UTF_8)), Map.of());
    EcoreUtil.resolveAll(resource);
    return resource;
  }
}
