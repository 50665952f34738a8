// Package hosts tests the page and its files in other programs: WebKit, Firefox,
// Jupyter, MkDocs, a PDF reader, OpenSCAD, CairoSVG, Icarus Verilog and LaTeX.
//
// The tests have the build tag "hosts". Run them with "make test-hosts", which
// installs those programs.
package hosts
