package org.fissura.model.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.fissura.core.Fissura;
import org.fissura.core.InputException;
import org.fissura.core.Place;
import org.fissura.core.Spelling;
import org.fissura.model.Model;
import org.fissura.model.ModelFactory;
import org.fissura.model.ModelPackage;
import org.fissura.model.meta.Containment;
import org.fissura.model.meta.Elements;
import org.fissura.model.meta.Hints;
import org.fissura.model.meta.Kinds;
import org.fissura.model.meta.PlugIns;
import org.fissura.model.meta.References;

/** Makes model elements from XML. What it does not understand becomes a fault and stays in the {@link Source}. */
public final class ModelReader {
    /** The version of the file format that this release writes. */
    public static final int FORMAT = 1;

    static final String FORMAT_ATTRIBUTE = "formatVersion";
    static final String CLIPBOARD = "Elements";

    private final String origin;
    private int faults;

    private ModelReader(String origin) {
        this.origin = origin;
    }

    /** Throws {@link InputException} only if the bytes are no model of a version that this release knows. */
    public static Model read(byte[] bytes, String origin) {
        if (bytes.length == 0) {
            throw new InputException(
                    Place.in(origin), "The file is empty. Start from an example, or from File > New > Fissura Model.");
        }
        Xml document = Xml.parse(bytes, origin);
        Xml root = root(document, "Model", origin);
        Model model = ModelFactory.eINSTANCE.createModel();
        Source source = new Source(origin, root.line);
        List<String> comments = source.above;
        for (Object item : document.content) {
            if (item instanceof Xml.Other other) {
                comments.add(other.xml());
            } else {
                comments = source.below;
            }
        }
        new ModelReader(origin).fill(model, root, source);
        requireAtMost(model.getParameters(), Limits.PARAMETERS, "parameters");
        requireAtMost(model.getAnalyses(), Limits.ANALYSES, "analyses");
        References.link(model.eContents());
        return model;
    }

    private static void requireAtMost(List<? extends EObject> elements, int most, String things) {
        if (elements.size() > most) {
            throw new InputException(
                    Elements.place(elements.get(most)),
                    "The model has " + Limits.exceeded(most, things) + ". Split it into several models.");
        }
    }

    /** Reads what {@link ModelWriter#write(List)} wrote. */
    public static List<EObject> readElements(byte[] bytes, String origin) {
        List<EObject> elements = new ArrayList<>();
        ModelReader reader = new ModelReader(origin);
        for (Object item : root(Xml.parse(bytes, origin), CLIPBOARD, origin).content) {
            if (item instanceof Xml xml) {
                try {
                    EObject element = EcoreUtil.create(typeOf(xml, EcorePackage.Literals.EOBJECT));
                    reader.fill(element, xml, new Source("", 0));
                    elements.add(element);
                } catch (NotUnderstood e) {
                    throw new InputException(Place.in(origin, xml.line), e.getMessage());
                }
            }
        }
        References.link(elements);
        return elements;
    }

    private static Xml root(Xml document, String name, String origin) {
        Xml root = document.content.stream()
                .filter(Xml.class::isInstance)
                .map(Xml.class::cast)
                .findFirst()
                .orElseThrow();
        Place place = Place.in(origin, root.line);
        String version = Objects.requireNonNullElse(root.attributes.remove(FORMAT_ATTRIBUTE), "1")
                .strip();
        if (version.matches("\\d+(\\.\\d+)?") && Double.parseDouble(version) > FORMAT) {
            throw new InputException(
                    place,
                    "This file has format version " + version + " and comes from a newer Fissura. This one ("
                            + Fissura.version() + ") reads up to version " + FORMAT + ". Update Fissura to open it.");
        }
        if (!root.localName().equals(name) || !root.namespace.equals(ModelPackage.eNS_URI)) {
            throw new InputException(
                    place,
                    "This is not a Fissura model: it must start with <fissura:" + name + " xmlns:fissura=\""
                            + ModelPackage.eNS_URI + "\" ...>.");
        }
        if (!version.equals(Integer.toString(FORMAT))) {
            throw new InputException(
                    place,
                    "'" + version + "' is not a known " + FORMAT_ATTRIBUTE
                            + ". The file may come from a newer Fissura; this one reads version " + FORMAT + ".");
        }
        return root;
    }

    private void fault(Source source, int line, String attribute, String message) {
        if (++faults > Limits.FAULTS) {
            throw new InputException(
                    Place.in(origin, line),
                    "The file has " + Limits.exceeded(Limits.FAULTS, "things that Fissura does not understand")
                            + ". The last: " + (attribute.isEmpty() ? "" : attribute + ": ") + message);
        }
        source.faults.add(new Source.Fault(line, attribute, message));
    }

    private void fill(EObject element, Xml xml, Source source) {
        source.attachTo(element);
        xml.attributes.forEach((name, value) -> {
            if (!name.equals(xml.typeAttribute) || element instanceof Model) {
                readAttribute(element, name, value, source);
            }
        });
        List<String> pending = new ArrayList<>();
        for (Object item : xml.content) {
            if (item instanceof Xml child) {
                readChild(element, child, source, pending);
            } else if (item instanceof Xml.Other other) {
                readOther(other, source, pending);
            }
        }
        source.inside.addAll(pending);
    }

    private void readOther(Xml.Other other, Source source, List<String> pending) {
        if (!other.isText()) {
            pending.add(other.xml());
        } else if (!other.xml().isBlank()) {
            source.inside.add(other.xml().strip());
            fault(
                    source,
                    other.line(),
                    "",
                    "There is text outside any tag. Make it a <!-- comment --> or remove it, in a text editor.");
        } else if (other.xml().indexOf('\n') < other.xml().lastIndexOf('\n')) {
            pending.add("");
        }
    }

    private void readAttribute(EObject element, String name, String value, Source source) {
        EStructuralFeature feature = element.eClass().getEStructuralFeature(name);
        if (feature instanceof EAttribute attribute) {
            try {
                element.eSet(attribute, EcoreUtil.createFromString(attribute.getEAttributeType(), value));
            } catch (IllegalArgumentException e) {
                source.unreadable.put(attribute, value);
            }
        } else if (feature instanceof EReference reference && !reference.isContainment()) {
            if (reference.isMany() && value.length() > Limits.LIST_CHARACTERS) {
                throw new InputException(
                        new Place(origin, source.line(), "", name, ""),
                        "The list has " + Limits.exceeded(Limits.LIST_CHARACTERS, "characters") + ". Shorten it.");
            }
            References.setText(element, reference, value);
        } else {
            source.attributes.put(name, value);
            if (!name.equals("xmlns") && !name.startsWith("xmlns:")) {
                List<String> known = ModelWriter.attributesOf(element.eClass()).stream()
                        .map(Hints::tag)
                        .toList();
                fault(
                        source,
                        source.line(),
                        name,
                        "There is no such attribute; correct it in a text editor." + Spelling.hint(name, known));
            }
        }
    }

    private void readChild(EObject parent, Xml xml, Source parentSource, List<String> pending) {
        try {
            EReference holder = holderOf(parent, xml);
            EObject child = EcoreUtil.create(typeOf(xml, holder.getEReferenceType()));
            Source source = new Source("", xml.line);
            source.above.addAll(pending);
            fill(child, xml, source);
            source.position = parent.eGet(holder) instanceof List<?> siblings ? siblings.size() : 0;
            Containment.add(parent, holder, child, -1);
        } catch (NotUnderstood e) {
            parentSource.inside.addAll(pending);
            parentSource.inside.add(xml.toString());
            fault(parentSource, xml.line, "", e.getMessage());
        }
        pending.clear();
    }

    private static EReference holderOf(EObject parent, Xml xml) throws NotUnderstood {
        List<EReference> holders = parent.eClass().getEAllContainments();
        EReference holder = holders.stream()
                .filter(candidate -> Hints.tag(candidate).equals(xml.name))
                .findFirst()
                .orElseThrow(() -> new NotUnderstood("<" + xml.name + "> is not an element that can stand here."
                        + Spelling.hint(
                                xml.name, holders.stream().map(Hints::tag).toList())));
        if (!holder.isMany() && parent.eIsSet(holder)) {
            throw new NotUnderstood("There can be only one <" + xml.name + "> here. Remove one in a text editor.");
        }
        return holder;
    }

    private static EClass typeOf(Xml xml, EClass needed) throws NotUnderstood {
        String type = xml.attributes.get(xml.typeAttribute);
        if (type == null && !needed.isAbstract() && !needed.equals(EcorePackage.Literals.EOBJECT)) {
            return needed;
        }
        List<EClass> builtIn =
                Kinds.concrete(needed).stream().filter(Kinds::isBuiltIn).toList();
        List<String> names = builtIn.stream().map(EClass::getName).toList();
        if (type == null) {
            throw new NotUnderstood("<" + xml.name + "> needs an xsi:type." + Spelling.hint("", names));
        }
        int colon = type.indexOf(':');
        String name = type.substring(colon + 1);
        String namespace = colon < 0
                ? ModelPackage.eNS_URI
                : xml.namespaceOf(type.substring(0, colon))
                        .orElseThrow(() -> new NotUnderstood("The prefix of '" + type + "' is not declared. Add xmlns:"
                                + type.substring(0, colon) + " with the namespace of its plug-in, in a text editor."));
        if (namespace.equals(ModelPackage.eNS_URI)) {
            if (!names.contains(name)) {
                throw new NotUnderstood(
                        "'" + type + "' is not a kind of " + xml.name + "." + Spelling.hint(name, names));
            }
            return builtIn.get(names.indexOf(name));
        }
        return kindOfPlugIn(xml, namespace, name, needed);
    }

    private static EClass kindOfPlugIn(Xml xml, String namespace, String name, EClass needed) throws NotUnderstood {
        String element =
                "The " + xml.name + (xml.attributes.containsKey("name") ? " '" + xml.attributes.get("name") + "'" : "");
        EPackage plugIn =
                PlugIns.withNamespace(namespace).orElseGet(() -> EPackage.Registry.INSTANCE.getEPackage(namespace));
        if (plugIn == null) {
            throw new NotUnderstood(element + " needs the plug-in " + namespace + " for its kind " + name
                    + ", and that is not installed. Name the plug-in's jar in the environment variable "
                    + PlugIns.VARIABLE
                    + " and start Fissura again. Until then the " + xml.name + " is kept in the file."
                    + PlugIns.faults().stream().map(fault -> " " + fault).collect(Collectors.joining()));
        }
        List<EClass> kinds = plugIn.getEClassifiers().stream()
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast)
                .filter(kind -> !kind.isAbstract() && Kinds.fits(kind, needed))
                .toList();
        List<String> names = kinds.stream().map(EClass::getName).toList();
        if (!names.contains(name)) {
            throw new NotUnderstood(element + " is of the kind " + name + ", which the installed plug-in " + namespace
                    + " does not have. Correct the xsi:type, or update the plug-in." + Spelling.hint(name, names));
        }
        return kinds.get(names.indexOf(name));
    }

    private static final class NotUnderstood extends Exception {
        private static final long serialVersionUID = 1L;

        NotUnderstood(String message) {
            super(message);
        }
    }
}
