package browser

import (
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/lang"
)

// offerLanguages tells the program of the site's catalogues, and uses the one that the loader has fetched.
// That must come before the link is read, so that even the first rendering is in its language.
func offerLanguages() {
	offered := host.Get("languages")
	for i := range offered.Length() {
		lang.Offered = append(lang.Offered, lang.Offer{Tag: offered.Index(i).Get("tag").String(), Name: offered.Index(i).Get("name").String()})
	}
	useLanguage(host.Get("firstLanguage").String())
}

// useLanguage reports false if the catalogue has not been fetched.
func useLanguage(tag string) (used bool) {
	compiled := host.Call("useLanguage", tag)
	switch {
	case tag == lang.English:
		lang.Use(nil)
	case compiled.Truthy():
		lang.Use(lang.Parse(compiled.String()))
	default:
		return false
	}
	document.Set("title", lang.Say("Graywalk: Gray codes, one bit at a time"))
	return true
}

// followLanguage fetches the catalogue that the state asks for. The page stays as it is until that has come.
func (p *program) followLanguage() {
	tag := p.page.App.Workspace().Looks.Language
	if tag == p.language {
		return
	}
	if p.language = tag; tag == lang.Current().Tag() {
		return
	}
	if useLanguage(tag) {
		p.page.Retranslate()
		return
	}
	p.await(host.Call("fetchLanguage", tag), func(err error) {
		switch {
		case p.language != tag:
		case err != nil:
			p.page.App.Outbox.Report(phrase.Error("the translation could not be fetched. Check the connection, and reload the page"))
		case useLanguage(tag):
			p.page.Retranslate()
			p.render()
		}
	})
}
