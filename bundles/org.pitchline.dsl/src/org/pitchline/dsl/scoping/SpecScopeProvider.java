package org.pitchline.dsl.scoping;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.pitchline.dsl.vocabulary.NameKind;

/** Gives Xtext's linker the scope of a reference, which depends only on its file and its kind. */
public class SpecScopeProvider implements IScopeProvider {
  @Override
  public IScope getScope(EObject context, EReference reference) {
    return FileScopes.of(context).scope(NameKind.of(reference.getEReferenceType()));
  }
}
