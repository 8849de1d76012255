package org.fissura.tests.api;

import com.tngtech.archunit.core.domain.JavaClass;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.fissura.core.Internal;

/** The types and members that users may rely on, as docs/java-api.md defines them, and their signatures. */
final class Promised {
    private static final Pattern FULL_NAME = Pattern.compile("(?:[a-z]\\w*\\.)+[A-Z][\\w$]*");
    private static final int TOLD = Modifier.PROTECTED | Modifier.STATIC | Modifier.ABSTRACT;

    private Promised() {}

    static List<Class<?>> types() {
        return Use.CLASSES.stream()
                .filter(type -> Bundle.isPromised(type.getPackageName()))
                .<Class<?>>map(JavaClass::reflect)
                .filter(Promised::is)
                .sorted(Comparator.comparing(Class::getName))
                .toList();
    }

    /** The numbers in a generated package change whenever the metamodel grows. */
    static boolean is(Class<?> type) {
        return Bundle.isPromised(type.getPackageName())
                && isOpen(type, type.getModifiers())
                && !EPackage.class.isAssignableFrom(type)
                && (type.getDeclaringClass() == null || is(type.getDeclaringClass()));
    }

    /** A generated class cannot be annotated, so it promises the members whose types are promised. */
    static boolean is(Member member) {
        return is(member.getDeclaringClass())
                && isOpen((AnnotatedElement) member, member.getModifiers())
                && !member.isSynthetic()
                && !(EObject.class.isAssignableFrom(member.getDeclaringClass())
                        && !unpromisedIn(signature(member)).isEmpty());
    }

    private static boolean isOpen(AnnotatedElement element, int modifiers) {
        return (Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers))
                && !element.isAnnotationPresent(Internal.class);
    }

    /** The types in a signature that are neither promised, Java's, nor of EMF's interfaces. */
    static List<String> unpromisedIn(String signature) {
        return FULL_NAME
                .matcher(signature)
                .results()
                .map(MatchResult::group)
                .filter(name -> !name.matches("java\\..*|org\\.eclipse\\.emf\\.(ecore|common\\.util)\\.\\w+"))
                .filter(name ->
                        !Use.CLASSES.contain(name) || !is(Use.CLASSES.get(name).reflect()))
                .toList();
    }

    /** What the type is, then its supertypes and members, with full names. */
    static List<String> signatures(Class<?> type) {
        List<String> lines = new ArrayList<>(List.of("is " + kind(type) + variables(type.getTypeParameters())));
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .map(Type::getTypeName)
                .filter(name -> !name.matches("java\\.lang\\.(Object|Record|Enum<.*)"))
                .forEach(name -> lines.add("is a " + name));
        Stream.<Member[]>of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Arrays::stream)
                .filter(member -> is(member) && !goesWithoutSaying(member))
                .forEach(member -> lines.add(signature(member)));
        return lines;
    }

    private static String kind(Class<?> type) {
        if (type.isEnum() || type.isRecord()) {
            return type.isEnum() ? "enum" : "record";
        }
        if (type.isInterface()) {
            return EObject.class.isAssignableFrom(type)
                    ? "generated interface"
                    : type.isSealed() ? "sealed interface" : "open interface";
        }
        return Modifier.isFinal(type.getModifiers()) ? "final class" : "open class";
    }

    /** Java gives every enum these methods, and a supertype's methods are listed there. */
    private static boolean goesWithoutSaying(Member member) {
        Class<?> type = member.getDeclaringClass();
        return member instanceof Method method
                && ((type.isEnum() && List.of("values", "valueOf").contains(method.getName()))
                        || Stream.concat(Stream.of(Object.class), Stream.of(type.getInterfaces()))
                                .flatMap(parent -> Stream.of(parent.getMethods()))
                                .anyMatch(inherited -> inherited.getName().equals(method.getName())
                                        && inherited.getReturnType().equals(method.getReturnType())
                                        && Arrays.equals(inherited.getParameterTypes(), method.getParameterTypes())));
    }

    private static String signature(Member member) {
        int told = member.getDeclaringClass().isSealed() ? TOLD & ~Modifier.ABSTRACT : TOLD;
        String modifiers = Modifier.toString(member.getModifiers() & told);
        String rest;
        if (member instanceof Field field) {
            rest = field.getName() + ": " + field.getGenericType().getTypeName();
        } else if (member instanceof Method method) {
            rest = method.getName() + parameters(method) + ": "
                    + method.getGenericReturnType().getTypeName();
        } else {
            rest = "new" + parameters((Constructor<?>) member);
        }
        String thrown = member instanceof Executable code ? names(code.getGenericExceptionTypes(), ", ") : "";
        return rest
                + (thrown.isEmpty() ? "" : " throws " + thrown)
                + (modifiers.isEmpty() ? "" : " [" + modifiers + "]");
    }

    private static String parameters(Executable code) {
        String list = names(code.getGenericParameterTypes(), ", ");
        return variables(code.getTypeParameters()) + "(" + (code.isVarArgs() ? list.replaceAll("\\[]$", "...") : list)
                + ")";
    }

    private static String variables(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Stream.of(variables)
                        .map(variable -> variable.getName() + " extends " + names(variable.getBounds(), " & "))
                        .collect(Collectors.joining(", ", "<", ">"))
                        .replace(" extends java.lang.Object", "");
    }

    private static String names(Type[] types, String separator) {
        return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(separator));
    }

    /** The signatures by type. They leave out packages, since a type that moves is missed under its own name. */
    static Map<String, Set<String>> listing() {
        Map<String, Set<String>> listing = new TreeMap<>();
        for (Class<?> type : types()) {
            listing.put(
                    type.getName(),
                    signatures(type).stream()
                            .map(line -> line.replaceAll("\\b(?:[a-z]\\w*\\.)+(?=[A-Z])", ""))
                            .collect(Collectors.toCollection(TreeSet::new)));
        }
        return listing;
    }
}
