package logic

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/graywalk/graywalk/gray/logic"
	"github.com/graywalk/graywalk/gray/logic/parse"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/karnaugh"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// lastParsed spares each rendering the reading of the text in the field.
var lastParsed struct {
	text   string
	result parse.Result
	err    error
}

func parsed(text string) (parse.Result, error) {
	if last := &lastParsed; last.text != text || text == "" {
		last.text = text
		last.result, last.err = parse.Function(text)
	}
	return lastParsed.result, lastParsed.err
}

func readFunction(_ function, text string) (func(*function), error) {
	if strings.TrimSpace(text) == "" {
		return clearFunction, nil
	}
	read, err := parsed(withNewVariables(text))
	return func(d *function) { takeFunctions(d, read) }, err
}

// withNewVariables adds to a heading, after those that it has, any variables that only the formula has.
func withNewVariables(text string) string {
	heading, _, _ := strings.Cut(text, "=")
	_, listed, _ := strings.Cut(heading, "(")
	listed, _, _ = strings.Cut(listed, ")")
	opening, closing := "(", ")"
	if line, _, _ := strings.Cut(text, "\n"); strings.HasPrefix(line, variablesLine) {
		opening, listed, closing = variablesLine, line[len(variablesLine):], "\n"
	}
	declaration := opening + listed + closing
	if _, err := parsed(text); err == nil || listed == "" {
		return text
	}
	known := plain.Items(listed)
	free, _ := parse.Function(strings.ReplaceAll(text, declaration, ""))
	added := slices.DeleteFunc(free.Names, func(name string) bool {
		return slices.ContainsFunc(known, func(other string) bool { return strings.EqualFold(name, other) })
	})
	grown := strings.ReplaceAll(text, declaration, opening+listed+","+strings.Join(added, ",")+closing)
	if _, err := parse.Function(grown); err != nil || len(added) == 0 {
		return text
	}
	return grown
}

// variablesLine begins the line that names the variables of a text with several.
const variablesLine = "Variables: "

func clearFunction(d *function) {
	setFunction(d, make(logic.Partial, 1<<d.Code.N))
	d.name = ""
	d.all, d.groups = nil, nil
}

// takeFunctions stays with the output that is on the map, if the text has one of that name.
// Only a function that is as it was keeps its groups.
func takeFunctions(d *function, read parse.Result) {
	before, size := allFunctions(*d), d.Code.N
	if read.Names != nil || len(d.names) < read.Outputs[0].Function.Variables() {
		d.names = karnaugh.Shorten(read.Names)
	}
	setFunction(d, onMap(read.Outputs[0].Function))
	var all []namedTerms
	for i, o := range read.Outputs {
		name, f := karnaugh.Identifier(o.Name), onMap(o.Function)
		name = name[:min(len(name), mostOutputLength)]
		if name == "" && len(read.Outputs) == 1 {
			name = namesOf(*d).Output()
		}
		for next := i + 1; name == "" || indexOfOutput(all, name) >= 0 || slices.Contains(namesOf(*d), name); next++ {
			name = fmt.Sprint("F", next)
		}
		t := namedTerms{name: name, ones: f.Where(logic.One), eithers: f.Where(logic.Either)}
		for _, old := range before {
			if (old.name == name || len(before) == 1) && size == d.Code.N && slices.Equal(old.ones, t.ones) && slices.Equal(old.eithers, t.eithers) {
				t.groups = old.groups
			}
		}
		all = append(all, t)
	}
	showFunction(d, all, max(0, indexOfOutput(all, d.name)))
}

// onMap gives a function of one variable a second, on which it does not depend.
func onMap(f logic.Partial) logic.Partial {
	if f.Variables() < karnaugh.LeastVariables {
		return logic.Partial{f[0], f[0], f[1], f[1]}
	}
	return f
}

// withHeading adds the variables to a text that does not list them, so that an edit keeps the size.
func withHeading(d function, text string) string {
	text = withNewVariables(text)
	read, err := parsed(text)
	variables := "(" + writeNames(d) + ")"
	if err != nil || read.Table != nil || strings.Contains(strings.ReplaceAll(text, " ", ""), variables) {
		return text
	}
	var ways []string
	if !strings.Contains(strings.TrimSpace(text), "\n") {
		name, body, _ := strings.Cut(text, "=")
		ways = append(ways, strings.TrimRight(name, " ")+variables+" ="+body, outputName(d)+variables+" = "+text)
	}
	for _, way := range append(ways, variablesLine+writeNames(d)+"\n"+text) {
		same := func(a, b parse.Output) bool { return slices.Equal(a.Function, b.Function) }
		if again, err := parse.Function(way); err == nil && slices.Equal(again.Names, namesOf(d)) &&
			len(again.Notes) <= len(read.Notes) && slices.EqualFunc(again.Outputs, read.Outputs, same) {
			return way
		}
	}
	return text
}

// notesOn returns those of the reader, and any on what the map could not take as it was.
func notesOn(read parse.Result) []phrase.Phrase {
	notes := slices.Clone(read.Notes)
	if !slices.Equal(karnaugh.Shorten(read.Names), read.Names) {
		notes = append(notes, phrase.New("The variables {names} were renamed to fit the map.", phrase.List(read.Names...)))
	}
	if read.Outputs[0].Function.Variables() < karnaugh.LeastVariables {
		notes = append(notes, phrase.New("A map needs two variables, so a second was added."))
	}
	return notes
}

func readFunctionCall(_ *app.Scope, args ui.Args, reply func(ui.Result, error)) {
	text, isText := args[0].(string)
	if !isText {
		reply(nil, errors.New("readFunction takes a string"))
		return
	}
	read, err := parse.Function(text)
	if fault, is := errors.AsType[*parse.Error](err); is && fault.Start < fault.End {
		before := text[:fault.Start]
		line, column := strings.Count(before, "\n")+1, len([]rune(before[strings.LastIndex(before, "\n")+1:]))+1
		err = fmt.Errorf("at line %d, column %d, %w", line, column, err)
	}
	if err != nil {
		reply(nil, err)
		return
	}
	variables := karnaugh.Names(read.Names).For(read.Outputs[0].Function.Variables())
	var outputs []ui.Result
	for i, o := range read.Outputs {
		if o.Name == "" && len(read.Outputs) > 1 {
			o.Name = fmt.Sprint("F", i+1)
		}
		outputs = append(outputs, ui.Encode(map[string]any{
			"name": cmp.Or(o.Name, variables.Output()),
			"ones": o.Function.Where(logic.One), "any": o.Function.Where(logic.Either),
		}))
	}
	var notes []string
	for _, note := range read.Notes {
		notes = append(notes, note.String())
	}
	reply(ui.Encode(map[string]any{"names": []string(variables), "outputs": outputs, "notes": notes}), nil)
}
