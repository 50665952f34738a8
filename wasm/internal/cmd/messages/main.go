// Messages prints the gettext template of the page's messages. Run it from the root of the repository.
//
// Usage:
//
//	messages [-pseudo]
//	messages -compile FILE
//
// With -pseudo it prints the catalogue of a language for tests. With -compile it prints, as JSON, what the
// site's builder makes of a catalogue.
package main

import (
	"encoding/json"
	"flag"
	"log"
	"os"
	"path/filepath"

	"github.com/graywalk/graywalk/wasm/internal/lang/gettext"
	"github.com/graywalk/graywalk/wasm/internal/views"
)

func main() {
	pseudo := flag.Bool("pseudo", false, "print the catalogue of a pseudo-language")
	file := flag.String("compile", "", "compile this `catalogue`")
	flag.Parse()
	log.SetFlags(0)
	if *file != "" {
		if err := compile(*file); err != nil {
			log.Fatalf("%s: %v", filepath.Base(*file), err)
		}
		return
	}
	messages, err := gettext.Extract(".", views.All)
	if err != nil {
		log.Fatal(err)
	}
	write := gettext.Template
	if *pseudo {
		write = gettext.Pseudo
	}
	if _, err := os.Stdout.Write(write(messages)); err != nil {
		log.Fatal(err)
	}
}

func compile(file string) error {
	data, err := os.ReadFile(file)
	if err != nil {
		return err
	}
	c, err := gettext.Read(data)
	if err != nil {
		return err
	}
	return json.NewEncoder(os.Stdout).Encode(map[string]string{"tag": c.Tag, "name": c.Name, "compiled": c.Compile()})
}
