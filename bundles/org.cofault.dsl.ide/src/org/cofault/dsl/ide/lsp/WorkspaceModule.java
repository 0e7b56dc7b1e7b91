package org.cofault.dsl.ide.lsp;

import com.google.inject.AbstractModule;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import org.cofault.dsl.ide.MssIdeModule;
import org.cofault.dsl.ide.services.Language;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.xtext.ide.server.WorkspaceManager;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.IAcceptor;
import org.eclipse.xtext.util.IFileSystemScanner;
import org.eclipse.xtext.util.UriExtensions;
import org.eclipse.xtext.validation.Issue;
import org.eclipse.xtext.xbase.lib.Procedures.Procedure2;

/** Where the workspace departs from Xtext's. It uses none of EMF's global registries. */
final class WorkspaceModule extends AbstractModule {
    private final ExecutorService requests;

    WorkspaceModule(ExecutorService requests) {
        this.requests = requests;
    }

    @Override
    protected void configure() {
        bind(IResourceServiceProvider.Registry.class)
                .toInstance(Language.service(IResourceServiceProvider.Registry.class));
        bind(ExecutorService.class).toInstance(requests);
        bind(XtextResourceSet.class).toProvider(ModelSet::new);
        bind(WorkspaceManager.class).toInstance(new SilentWorkspace());
        bind(IFileSystemScanner.class).toInstance(WorkspaceModule::scan);
    }

    /** Finds the models in and below a folder, which may be null. */
    static void scan(URI folder, IAcceptor<URI> found) {
        if (folder != null && folder.isFile()) {
            scan(new File(folder.toFileString()), found);
        }
    }

    /** Leaves out hidden folders, and linked ones, which may lead in a circle. */
    private static void scan(File folder, IAcceptor<URI> found) {
        for (File file : Objects.requireNonNullElse(folder.listFiles(), new File[0])) {
            if (file.getName().endsWith("." + MssIdeModule.EXTENSION) && file.isFile()) {
                found.accept(new UriExtensions().withEmptyAuthority(URI.createFileURI(file.getPath())));
            } else if (file.isDirectory() && !file.isHidden() && !Files.isSymbolicLink(file.toPath())) {
                scan(file, found);
            }
        }
    }

    /** The builder finds no problems, and must not say so: that would wipe those that the server reports. */
    private static final class SilentWorkspace extends WorkspaceManager {
        @Override
        public void initialize(
                List<WorkspaceFolder> folders,
                Procedure2<? super URI, ? super Iterable<Issue>> report,
                CancelIndicator cancelled) {
            super.initialize(folders, (file, issues) -> {}, cancelled);
        }

        /** An editor that shows a single file names no root. */
        @Override
        public void initialize(
                URI root, Procedure2<? super URI, ? super Iterable<Issue>> report, CancelIndicator cancelled) {
            initialize(root == null ? List.of() : List.of(new WorkspaceFolder(root.toString(), "")), report, cancelled);
        }
    }

    private static final class ModelSet extends XtextResourceSet {
        ModelSet() {
            getResourceFactoryRegistry()
                    .getExtensionToFactoryMap()
                    .put(MssIdeModule.EXTENSION, Language.service(IResourceFactory.class));
        }

        /** One unreadable file must not stop the build of all others. It is indexed as empty. */
        @Override
        protected void handleDemandLoadException(Resource resource, IOException fault) {
            System.err.println("cofault: warning: " + resource.getURI() + " is not indexed: " + fault.getMessage());
        }
    }
}
