package app

import (
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/lang"
)

// Choose changes the code of the view's own document, or else that of the page. A failure becomes an
// alert. The function may be called more than once.
func (s *Scope) Choose(f func(*document.Setting)) { s.choose(f, s.Outbox.Report) }

func (s *Scope) choose(f func(*document.Setting), done func(error)) {
	own, shown := s.own(), s.Setting()
	beside := own != s.owner()
	s.app.Apply(func(w *document.Workspace) error {
		return w.Adjust(own, func(setting *document.Setting) {
			if beside { // The view was picturing another view's document, and goes on from a copy.
				setting.Code, setting.Step = shown.Code, shown.Step
			}
			f(setting)
		})
	}, Cause{}, done)
}

// Resize goes to n bits. If the family has no walk there, the user is told why.
func (s *Scope) Resize(n int) {
	s.resize(n, func(code *codes.Source) {
		if code.Resize(n); code.Family.Sample {
			code.Fit(n)
		}
	})
}

// Fit goes to n bits for a view that needs them, and to the reflected code if the family lacks that size.
func (s *Scope) Fit(n int) { s.resize(n, func(code *codes.Source) { code.Fit(n) }) }

// resize leaves a walk that another view has made as it is, and goes on with the reflected code.
func (s *Scope) resize(n int, resize func(*codes.Source)) {
	code, w := s.Code(), s.app.now
	if n == code.N {
		return
	}
	borrowed := code.Work != nil && !code.Family.EverySize && !w.Makes(s.own(), code)
	s.choose(func(setting *document.Setting) {
		if borrowed {
			setting.Code.Choose(codes.Reflected, nil)
		}
		resize(&setting.Code)
	}, func(err error) {
		switch s.Outbox.Report(err); {
		case err != nil || !borrowed:
		case s.own() != nil && s.own().Describe().Title != "":
			s.Outbox.Tell(phrase.New("A walk that you made has only one size, so this is now the reflected code. Undo brings the walk back."))
		default:
			s.Outbox.Tell(phrase.New("The page now shows the reflected code, and has kept “{code}” at {bits}.", w.TitleOf(code), lang.Bits(code.N)))
		}
	})
}

// Deliver has another view's document take a copy of some work, and goes to that view. Undo there
// brings back what it replaced.
func Deliver[W any](s *Scope, to document.Intake[W], work W) {
	s.app.Apply(sure(func(w *document.Workspace) { to.Take(w, work) }), Cause{Act: document.Act{Kind: to.Kind}}, s.Outbox.Report)
}
