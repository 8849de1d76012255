package org.fissura.ui.internal.editor;

/** A heading of the tree, under which the model's elements of one kind stand. */
record Folder(EReference holder) {}
