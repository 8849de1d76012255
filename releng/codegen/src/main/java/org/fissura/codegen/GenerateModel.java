package org.fissura.codegen;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenJDKLevel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.GenPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Generates the Java classes of a folder of Ecore files. The generator model is made here, so none is kept. */
public final class GenerateModel {
    private static final String PROJECT = "org.fissura.model";

    private GenerateModel() {}

    /** Takes the folder of the Ecore files, and the folder to generate into, which is emptied first. */
    public static void main(String[] arguments) throws IOException {
        Path output = Path.of(arguments[1]).toAbsolutePath();
        empty(output);
        EcorePlugin.getPlatformResourceMap().put(PROJECT, URI.createFileURI(output + "/"));
        ResourceSet resources = new ResourceSetImpl();
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new EcoreResourceFactoryImpl());
        GenModel genModel = genModel(resources, load(resources, Path.of(arguments[0])));

        GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
                GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
        Generator generator = new Generator();
        generator.setInput(genModel);
        require(generator.generate(genModel, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
    }

    private static List<EPackage> load(ResourceSet resources, Path folder) throws IOException {
        List<EPackage> packages = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file :
                    files.filter(f -> f.toString().endsWith(".ecore")).sorted().toList()) {
                URI uri = URI.createFileURI(file.toAbsolutePath().toString());
                packages.add((EPackage)
                        resources.getResource(uri, true).getContents().get(0));
            }
        }
        return packages;
    }

    private static GenModel genModel(ResourceSet resources, List<EPackage> packages) {
        GenModel genModel = GenModelFactory.eINSTANCE.createGenModel();
        resources
                .createResource(URI.createPlatformResourceURI(PROJECT + "/fissura.genmodel", true))
                .getContents()
                .add(genModel);
        genModel.setModelName("Fissura");
        genModel.setModelPluginID(PROJECT);
        genModel.setModelDirectory("/" + PROJECT + "/src");
        genModel.setComplianceLevel(GenJDKLevel.JDK170_LITERAL);
        genModel.setRootExtendsClass("org.eclipse.emf.ecore.impl.MinimalEObjectImpl$Container");
        genModel.setSuppressGenModelAnnotations(false);
        genModel.setImportOrganizing(false);
        genModel.initialize(packages);
        for (GenPackage genPackage : genModel.getGenPackages()) {
            String name = genPackage.getEcorePackage().getName();
            genPackage.setBasePackage(name.equals("model") ? "org.fissura" : PROJECT);
            genPackage.setPrefix(Character.toUpperCase(name.charAt(0)) + name.substring(1));
            genPackage.setAdapterFactory(false);
        }
        genModel.setCanGenerate(true);
        require(genModel.diagnose());
        return genModel;
    }

    private static void require(Diagnostic diagnostic) {
        if (diagnostic.getSeverity() >= Diagnostic.ERROR) {
            throw new IllegalStateException(diagnostic.toString());
        }
    }

    private static void empty(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
        Files.createDirectories(folder);
    }
}
