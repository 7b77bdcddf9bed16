package org.pitchline.dsl.ide.server;

import com.google.inject.AbstractModule;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.ide.server.UriExtensions;
import org.eclipse.xtext.ide.server.WorkspaceManager;
import org.eclipse.xtext.ide.server.concurrent.IRequestManager;
import org.eclipse.xtext.ide.server.semantictokens.SemanticTokensService;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.impl.ResourceServiceProviderRegistryImpl;
import org.pitchline.dsl.ide.AxisIdeModule;
import org.pitchline.dsl.ide.structure.ColourSpan;

/** What differs from Xtext's own language server. */
final class AxisServerModule extends AbstractModule {
  @Override
  protected void configure() {
    // Every text that the editor sends is a spec, also one that has no name yet.
    var languages = new ResourceServiceProviderRegistryImpl();
    languages
        .getExtensionToFactoryMap()
        .put(Resource.Factory.Registry.DEFAULT_EXTENSION, AxisIdeModule.SERVICES);
    bind(IResourceServiceProvider.Registry.class).toInstance(languages);
    bind(WorkspaceManager.class).to(Workspace.class);
    bind(IRequestManager.class).to(Worker.class);
    bind(UriExtensions.class).to(AddressesAsSpelt.class);
    bind(SemanticTokensService.class).to(TokenLegend.class);
  }

  /** Editors compare addresses by their spelling, and some leave spaces in them. */
  static final class AddressesAsSpelt extends UriExtensions {
    @Override
    public URI toUri(String address) {
      return URI.createURI(address);
    }

    @Override
    public String toUriString(URI address) {
      return address.toString();
    }
  }

  /** Lists only the token types that the language has. */
  static final class TokenLegend extends SemanticTokensService {
    @Override
    protected void addTokenTypes() {
      Stream.of(ColourSpan.Style.values()).forEach(style -> getTokenTypes().add(style.tokenType));
    }
  }
}
