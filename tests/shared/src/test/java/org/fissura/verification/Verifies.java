package org.fissura.verification;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Marks a test whose {@link Expected} assertions are rows of docs/verification.md. It fails if the page says anything
 * else, and releng/tabulate rewrites the page.
 */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@Tag("verification")
@ExtendWith(Recorder.class)
public @interface Verifies {
    Discipline value();
}
