package tikz

import "unicode/utf8"

// This TeX guards a picture against the document round it. None of it has a #, which could not be
// pasted into a Beamer frame, and all of it ends with the picture.

// plainPunctuation undoes the shorthands of babel's languages, such as - in Czech, = in Turkish and ^ in Slovak.
// It gives the characters by number and has no equals signs, since those too may be shorthands.
const plainPunctuation = `% Punctuation is plain in the picture, whatever the language.
\catcode33 12 \catcode34 12 \catcode39 12 \catcode44 12 \catcode45 12 \catcode46 12 \catcode58 12 \catcode59 12
\catcode60 12 \catcode61 12 \catcode62 12 \catcode63 12 \catcode94 7 \catcode96 12 \catcode124 12
`

// explainUnknownLetters replaces LaTeX's two errors for a letter that it cannot set, which do not say what to do.
// Only the document knows whether it has a letter, so the file cannot be refused any sooner.
const explainUnknownLetters = `% If LaTeX cannot set a letter, it says what to do.
\def\TextSymbolUnavailable{\GenericError{}{Graywalk: LaTeX is not set up for a letter in this figure.\MessageBreak
  Use XeLaTeX or LuaLaTeX with a font that has it,\MessageBreak or select its font encoding, as\MessageBreak
  \string\usepackage[T2A]{fontenc} does for Cyrillic}{The letter is where this line breaks:}{}\csname @gobble\endcsname}%
\expandafter\let\csname UTFviii@undefined@err\endcsname\TextSymbolUnavailable
`

// refuseLostLetters makes it an error that the font lacks a letter, which XeTeX would just leave out.
// LuaTeX finds that out only when the page is finished, and then gives a warning.
const refuseLostLetters = `\tracinglostchars3\relax`

// lettersOfT1 are those that pdfLaTeX has, but not in its default encoding.
const lettersOfT1 = "«»‹›„‚ÐðÞþĐđŊŋĄąĘęĮįǪǫŲų"

// useT1 selects that encoding unless the present one has an ogonek, as any that has those letters does.
const useT1 = `\ifcsname\csname f@encoding\endcsname\string\k\endcsname\else\fontencoding{T1}\selectfont\fi`

func isLeftToDocument(r rune) bool { return r >= utf8.RuneSelf }
