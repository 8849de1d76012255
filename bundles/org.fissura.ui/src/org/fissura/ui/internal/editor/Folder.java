package org.fissura.ui.internal.editor;

import org.eclipse.emf.ecore.EReference;

/** A heading of the tree, under which the model's elements of one kind stand. */
record Folder(EReference holder) {}
