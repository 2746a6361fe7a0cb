// What the scanner and the folding of pasted characters must agree on.

/** What stands for a template's hole in the text that is read, and in the text that an error shows. */
export const HOLE = "\ufffc";
export const HOLE_AS_GIVEN = `\${…}`;

// These are the sources of regular expressions.
export const WORD = "[\\p{ID_Start}$_][\\p{ID_Continue}$]*";
export const BRACKETED = "\\[[^[\\]\\r\\n]+\\]";
/** A doubled straight quote stands for one. Editors curl quotes in many ways, and may miss one of a pair. */
export const QUOTED = `(?:"[^"\\r\\n]*")+|(?:'[^'\\r\\n]*')+|["“”„＂][^"“”„＂\\r\\n]*["“”＂]|[‘’‚＇][^‘’‚＇\\r\\n]*[‘’＇]`;
