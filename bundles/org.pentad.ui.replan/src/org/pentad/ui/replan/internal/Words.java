package org.pentad.ui.replan.internal;

import org.pentad.core.text.Texts;

/** This package's texts. */
final class Words {
    private static final Texts TEXTS = Texts.of(Words.class);

    private Words() {}

    static String get(String key, Object... arguments) {
        return TEXTS.get(key, arguments);
    }
}
