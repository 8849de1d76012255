package org.fissura.model.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.impl.EFactoryImpl;
import org.eclipse.emf.ecore.impl.EPackageImpl;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ExtensibleURIConverterImpl;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.fissura.core.expressions.ExpressionException;
import org.fissura.model.ModelPackage;
import org.fissura.model.base.BasePackage;
import org.fissura.model.base.impl.AnalysisImpl;
import org.fissura.model.base.impl.NamedElementImpl;
import org.fissura.model.meta.Hints;

/** Reads a plug-in's Ecore file. Its classes need no generated code: their instances are made here. */
public final class PlugInPackage {
    private static final List<Class<?>> VALUES = List.of(String.class, boolean.class, int.class, long.class);

    private PlugInPackage() {}

    /** The exception's message ends a sentence that names the file. */
    public static EPackage read(byte[] bytes) throws IOException {
        // Registers Fissura's packages, which the file names by their namespaces.
        String reserved = ModelPackage.eINSTANCE.getNsURI();
        Resource resource = new EcoreResourceFactoryImpl().createResource(URI.createURI("kinds.ecore"));
        new RegisteredOnly().getResources().add(resource);
        resource.load(
                new ByteArrayInputStream(bytes),
                Map.of(
                        XMLResource.OPTION_PARSER_FEATURES,
                        Map.of("http://apache.org/xml/features/disallow-doctype-decl", true)));
        if (resource.getContents().size() != 1 || !(resource.getContents().get(0) instanceof EPackageImpl read)) {
            throw new IOException("it must hold one EPackage.");
        }
        Optional<Diagnostic> error = Diagnostician.INSTANCE.validate(read).getChildren().stream()
                .filter(finding -> finding.getSeverity() >= Diagnostic.ERROR)
                .findFirst();
        if (error.isPresent()) {
            throw new IOException(error.get().getMessage() + ".");
        }
        if (read.getNsURI().startsWith(reserved) || read.getNsPrefix().matches("|fissura|xsi|xml.*")) {
            throw new IOException("it needs an nsURI and an nsPrefix of its own.");
        }
        for (EClassifier classifier : read.getEClassifiers()) {
            if (classifier instanceof EClass type) {
                check(type);
            }
        }
        read.setEFactoryInstance(new Factory());
        // EMF fills its caches on first use, which is not safe among threads.
        read.freeze();
        return read;
    }

    private static void check(EClass type) throws IOException {
        List<EClass> parents = type.getESuperTypes();
        if (parents.size() > 1
                || !parents.stream()
                        .map(EClass::getEPackage)
                        .allMatch(List.of(BasePackage.eINSTANCE, type.getEPackage())::contains)) {
            throw new IOException(
                    type.getName() + " may extend only one class: Analysis, NamedElement or one of its own package.");
        }
        for (EStructuralFeature feature : type.getEStructuralFeatures()) {
            String name = type.getName() + "." + feature.getName();
            if (feature instanceof EAttribute && (feature.isMany() || !isValue(feature.getEType()))) {
                throw new IOException(
                        name + " must be one Expression, UnitSymbol, EString, EBoolean, EInt, ELong or enumeration.");
            }
            if (feature instanceof EReference reference
                    && !reference.isContainment()
                    && !BasePackage.Literals.NAMED_ELEMENT.isSuperTypeOf(reference.getEReferenceType())) {
                throw new IOException(name + " must refer to a NamedElement, since references go by name.");
            }
            try {
                Hints.dimension(feature);
                Hints.range(feature);
            } catch (ExpressionException | IllegalArgumentException | IndexOutOfBoundsException e) {
                throw new IOException("the unit or range of " + name + " cannot be read. " + e.getMessage(), e);
            }
        }
    }

    private static boolean isValue(EClassifier type) {
        return type instanceof EEnum || (type.getInstanceClass() != null && VALUES.contains(type.getInstanceClass()));
    }

    /** Never opens a namespace as a file or an address. */
    private static final class RegisteredOnly extends ResourceSetImpl {
        RegisteredOnly() {
            // The XML reader opens an unknown namespace through the converter, and not as a resource.
            setURIConverter(new ExtensibleURIConverterImpl() {
                @Override
                public InputStream createInputStream(URI uri, Map<?, ?> options) throws IOException {
                    throw new IOException(uri + " is no namespace of Fissura.");
                }
            });
        }

        @Override
        public Resource getResource(URI uri, boolean loadOnDemand) {
            return super.getResource(uri, false);
        }
    }

    /** EMF's own factory cannot extend an abstract class that was generated. */
    private static final class Factory extends EFactoryImpl {
        @Override
        public EObject create(EClass type) {
            if (!BasePackage.Literals.NAMED_ELEMENT.isSuperTypeOf(type)) {
                return super.create(type);
            }
            InternalEObject element = BasePackage.Literals.ANALYSIS.isSuperTypeOf(type)
                    ? new AnalysisImpl() {}
                    : new NamedElementImpl() {};
            element.eSetClass(type);
            return element;
        }
    }
}
