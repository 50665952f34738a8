// Messages prints the gettext template of the page's messages. Run it from the root of the repository.
//
// Usage:
//
//	messages [-pseudo]
//
// With -pseudo it prints the catalogue of a language for tests.
package main

import (
	"flag"
	"log"
	"os"

	"github.com/graywalk/graywalk/wasm/internal/lang/gettext"
	"github.com/graywalk/graywalk/wasm/internal/views"
)

func main() {
	pseudo := flag.Bool("pseudo", false, "print the catalogue of a pseudo-language")
	flag.Parse()
	log.SetFlags(0)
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
