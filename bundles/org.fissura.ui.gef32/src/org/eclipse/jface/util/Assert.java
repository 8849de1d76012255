package org.eclipse.jface.util;

/** GEF 3.2, the only release in Maven's repository, calls this class, which JFace has since dropped. */
public final class Assert {
    private Assert() {}

    public static boolean isTrue(boolean condition) {
        return isTrue(condition, "");
    }

    public static boolean isTrue(boolean condition, String message) {
        return org.eclipse.core.runtime.Assert.isTrue(condition, message);
    }

    public static void isNotNull(Object object) {
        isNotNull(object, "");
    }

    public static void isNotNull(Object object, String message) {
        org.eclipse.core.runtime.Assert.isNotNull(object, message);
    }
}
