package org.pitchline.dsl.ide.navigation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.pitchline.dsl.analysis.AxisLanguage;
import org.pitchline.dsl.axis.Axis;
import org.pitchline.dsl.axis.Caption;
import org.pitchline.dsl.axis.Machine;
import org.pitchline.dsl.axis.Named;
import org.pitchline.dsl.ide.text.SpecFiles;
import org.pitchline.dsl.scoping.BuiltIns;
import org.pitchline.dsl.scoping.FileScopes;
import org.pitchline.dsl.scoping.Imports;
import org.pitchline.dsl.source.Region;
import org.pitchline.dsl.source.SourceText;
import org.pitchline.dsl.source.Sources;
import org.pitchline.dsl.syntax.AxisResource;
import org.pitchline.dsl.syntax.SpecTree;
import org.pitchline.dsl.syntax.Word;
import org.pitchline.dsl.vocabulary.NameKind;
import org.pitchline.files.text.TextException;

/** A declaration and its uses, as Xtext's linker finds them in a text and in the files round it. */
public final class References {
  final Named target;

  /** The files that can see the declaration. */
  final List<SpecTree> files = new ArrayList<>();

  private References(Named target, Collection<Path> otherFiles) {
    this.target = target;
    AxisResource home = SpecTree.of(target).resource();
    for (Path file : target instanceof Axis ? List.<Path>of() : otherFiles) {
      try {
        Imports.of(Imports.open(file, home));
      } catch (TextException unreadable) {
        continue; // it can import nothing
      }
    }
    for (Resource file : List.copyOf(home.getResourceSet().getResources())) {
      SpecTree tree = ((AxisResource) file).tree();
      Stream<Named> seen =
          FileScopes.of(tree.root()).declarationsOf(NameKind.of(target.eClass()), target.getName());
      if (seen.anyMatch(target::equals)) {
        files.add(tree);
      }
    }
  }

  /** Loads a text anew, so that the other files do not join the resource set of its analysis. */
  public static Optional<References> at(
      SourceText source, int offset, Sources sources, Collection<Path> otherFiles) {
    return AxisLanguage.parse(source, sources)
        .wordAt(offset)
        .flatMap(References::targetOf)
        .map(target -> new References(target, otherFiles));
  }

  /** The declaration that a word is the name of, or refers to. */
  public static Optional<Named> targetOf(Word word) {
    EObject element = word.leaf().getSemanticElement();
    Stream<EObject> targets =
        switch (word.role()) {
          case NAME -> Stream.of(element);
          case REFERENCE, PART, UNIT -> element.eCrossReferences().stream();
          default -> Stream.empty();
        };
    return targets
        .map(Named.class::cast)
        .filter(named -> !named.eIsProxy() && !BuiltIns.holds(named))
        .findFirst();
  }

  /** Where the name at a word is declared, or the start of the file that is named there. */
  public static Optional<SourcePlace> definition(Word word) {
    if (word.role() != Word.Role.STRING) {
      return targetOf(word)
          .map(named -> new SourcePlace(SpecTree.of(named).source(), FileScopes.nameOf(named)));
    }
    EObject statement = word.leaf().getSemanticElement();
    return SpecFiles.beside(SpecTree.of(statement).source(), word.unquoted())
        .filter(
            file ->
                !(statement instanceof Caption || statement instanceof Machine)
                    && Files.isRegularFile(file))
        .map(file -> new SourcePlace(new SourceText(file, ""), new Region(0, 0)));
  }

  /** The declaration's name and its uses in one file. */
  List<Word> in(SpecTree file) {
    return file.words().stream()
        .filter(word -> word.is(target.getName()) && targetOf(word).equals(Optional.of(target)))
        .toList();
  }

  public List<SourcePlace> all(boolean withDeclaration) {
    return files.stream()
        .flatMap(
            file ->
                in(file).stream()
                    .filter(word -> withDeclaration || word.role() != Word.Role.NAME)
                    .map(word -> new SourcePlace(file.source(), word.region())))
        .toList();
  }
}
