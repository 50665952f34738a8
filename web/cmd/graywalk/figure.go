package main

import (
	"cmp"
	_ "embed"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/wasm/figure"
)

// subcommands are each given their arguments, and where to print.
var subcommands = map[string]func(args []string, out, errOut io.Writer) error{"figure": drawFigure, "filter": writeFilter}

// errUsage stands for a mistake that has been explained already.
var errUsage = errors.New("usage")

func drawFigure(args []string, out, errOut io.Writer) error {
	var o figure.Options
	flags := newFlags("figure -o FILE [options] LINK", "Writes the picture of a link, which is a whole address or the part from # on.", errOut)
	file := flags.String("o", "", "write this `file`, which ends in .svg, .pdf, .png or .tex (TikZ); - prints SVG")
	parents := flags.Bool("parents", false, "make the file's folder if it is missing")
	flags.Func("size", "`WIDTHxHEIGHT` in pixels, 96 to an inch; by default the figure suits a column of text", func(text string) (err error) {
		o.Size, err = parseSize(text)
		return err
	})
	flags.Float64Var(&o.Scale, "scale", 3, "a PNG has this `many` pixels to each of those")
	flags.BoolVar(&o.Transparent, "transparent", false, "leave out the white background")
	links, err := parseAround(flags, args)
	if err != nil {
		return err
	}
	if *file == "" || len(links) != 1 {
		fmt.Fprintln(errOut, "graywalk: figure needs -o FILE and one link. Put the link in quotes, since a shell takes # and & for its own.")
		flags.Usage()
		return errUsage
	}
	o.Format = strings.ToLower(strings.TrimPrefix(filepath.Ext(*file), "."))
	if *file == "-" {
		o.Format = "svg"
	}
	data, err := figure.Draw(links[0], o)
	switch {
	case err != nil:
		return fmt.Errorf("%s: %w", *file, err)
	case *file == "-":
		_, err = out.Write(data)
		return err
	case *parents:
		if err := os.MkdirAll(filepath.Dir(*file), 0o777); err != nil {
			return err
		}
	}
	return writeWhole(*file, data)
}

//go:embed graywalk.lua
var filterTemplate string

func writeFilter(args []string, out, errOut io.Writer) error {
	flags := newFlags("filter [-o FILE]", "Prints the Lua filter with which Pandoc and Quarto turn links into figures.", errOut)
	file := flags.String("o", "", "write it to this `file` instead")
	filter := []byte(strings.Replace(filterTemplate, "{{keys}}", strings.Join(figure.Keys(), " "), 1))
	rest, err := parseAround(flags, args)
	switch {
	case err != nil:
		return err
	case len(rest) > 0:
		return fmt.Errorf("unexpected argument %q", rest[0])
	case *file != "":
		return writeWhole(*file, filter)
	}
	_, err = out.Write(filter)
	return err
}

func newFlags(usage, purpose string, errOut io.Writer) *flag.FlagSet {
	flags := flag.NewFlagSet("graywalk", flag.ContinueOnError)
	flags.SetOutput(errOut)
	flags.Usage = func() {
		fmt.Fprintf(errOut, "Usage: graywalk %s\n\n%s\n\n", usage, purpose)
		flags.PrintDefaults()
	}
	return flags
}

// parseAround takes options on either side of the other arguments, and returns those.
func parseAround(flags *flag.FlagSet, args []string) (others []string, err error) {
	for {
		if err := flags.Parse(args); errors.Is(err, flag.ErrHelp) {
			return nil, err
		} else if err != nil {
			return nil, errUsage
		}
		if flags.NArg() == 0 {
			return others, nil
		}
		others, args = append(others, flags.Arg(0)), flags.Args()[1:]
	}
}

func parseSize(text string) (render.Point, error) {
	across, down, _ := strings.Cut(strings.ToLower(text), "x")
	width, badWidth := strconv.Atoi(across)
	height, badHeight := strconv.Atoi(down)
	if badWidth != nil || badHeight != nil || width <= 0 || height <= 0 {
		return render.Point{}, errors.New("want a width and a height, such as 640x480")
	}
	return render.Pt(float64(width), float64(height)), nil
}

// writeWhole leaves either the whole of the data under the name, or whatever was there before.
func writeWhole(name string, data []byte) error {
	partial := fmt.Sprintf("%s.%d.partial", name, os.Getpid())
	defer os.Remove(partial)
	err := os.WriteFile(partial, data, 0o666)
	if err == nil {
		err = os.Rename(partial, name)
	}
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", name, cmp.Or(errors.Unwrap(err), err))
	}
	return nil
}
