// Package e2e tests the served page in a real browser, with real input, by what
// it draws. It has only tests, which share the files named helper_*_test.go.
//
// With -short, as in "make test", only the tests named TestJourney… run.
//
// The tests run in parallel, each in tabs of its own. Opening a page takes a second or
// two, so a test opens one and runs its cases on it in turn. Starting the painter takes
// as long again, so a page draws in SVG unless its test is about the painter's pixels.
// A check that holds for every view joins the one loop in everyview_test.go.
package e2e
