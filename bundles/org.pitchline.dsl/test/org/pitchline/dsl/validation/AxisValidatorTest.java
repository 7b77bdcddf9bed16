package org.pitchline.dsl.validation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.inject.Injector;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchline.dsl.AxisStandaloneSetup;
import org.pitchline.dsl.Specs;
import org.pitchline.dsl.axis.AxisFile;
import org.pitchline.dsl.axis.Key;
import org.pitchline.dsl.axis.LetUse;
import org.pitchline.dsl.axis.LinearAxis;
import org.pitchline.dsl.axis.RackUse;
import org.pitchline.dsl.axis.Setting;

class AxisValidatorTest {
  private static final Injector XTEXT =
      new AxisStandaloneSetup().createInjectorAndDoEMFRegistration();

  private static List<String> issues(String text) throws IOException {
    Resource resource =
        XTEXT.getInstance(XtextResourceSet.class).createResource(URI.createURI("a.axis"));
    resource.load(new ByteArrayInputStream(Specs.expand(text).getBytes(UTF_8)), Map.of());
    return XTEXT
        .getInstance(IResourceValidator.class)
        .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl)
        .stream()
        .map(issue -> issue.getLineNumber() + " " + issue.getSeverity() + " " + issue.getCode())
        .toList();
  }

  @Test
  void anXtextResourceHasTheSameDiagnostics() throws IOException {
    assertEquals(
        List.of("1 ERROR decimal_comma", "2 INFO not_sized"),
        issues("let a = 1,5 kg\nlinear axis x { mass a  DUTY }"));
  }

  @Test
  void anEmptyResourceHasNone() throws IOException {
    assertEquals(List.of(), issues(""));
  }

  @Test
  void garbageIsAnErrorOfTheResource() throws IOException {
    Resource resource =
        XTEXT.getInstance(XtextResourceSet.class).createResource(URI.createURI("a.axis"));
    resource.load(new ByteArrayInputStream("let a = b\nhello world".getBytes(UTF_8)), Map.of());
    EcoreUtil.resolveAll(resource);

    assertTrue(((XtextResource) resource).getParseResult().hasSyntaxErrors());
    assertEquals(
        List.of("2:1", "1:9"),
        resource.getErrors().stream()
            .map(error -> error.getLine() + ":" + error.getColumn())
            .toList());
  }

  @Test
  void aPlainResourceSetLoadsAndLinksASpecInAnyEncoding(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("shop #1.txt"), "let 荷重 = 9 t", StandardCharsets.UTF_16);
    Path file =
        Files.writeString(
            folder.resolve("a.axis"),
            Specs.expand(
                "import \"shop #1.txt\" linear axis x { mass 荷重  DUTY  rack Kamo.CRA1610A }"));

    Resource resource =
        new XtextResourceSet().getResource(URI.createFileURI(file.toString()), true);

    LinearAxis x = (LinearAxis) ((AxisFile) resource.getContents().get(0)).getDeclarations().get(1);
    Setting mass = (Setting) x.getStatements().get(0);
    assertEquals(Key.MASS, mass.getKey());
    assertEquals("荷重", ((LetUse) mass.getValue()).getLet().getName());
    assertEquals("Kamo.CRA1610A", ((RackUse) x.getStatements().get(2)).getModel());
    assertTrue(
        XTEXT
            .getInstance(IResourceValidator.class)
            .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl)
            .stream()
            .anyMatch(issue -> "peak_force".equals(issue.getCode())));
  }
}
