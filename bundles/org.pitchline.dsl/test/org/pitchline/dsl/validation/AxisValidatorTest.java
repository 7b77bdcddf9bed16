package org.pitchline.dsl.validation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.inject.Injector;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.junit.jupiter.api.Test;
import org.pitchline.dsl.AxisStandaloneSetup;
import org.pitchline.dsl.Specs;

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
}
