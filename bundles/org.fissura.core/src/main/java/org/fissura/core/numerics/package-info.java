/** Numerical parts that several solvers share. They are no part of the promised API. */
package org.fissura.core.numerics;
