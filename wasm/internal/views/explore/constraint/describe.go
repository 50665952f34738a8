package constraint

import (
	"slices"

	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/gray/hypercube/hamilton"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// Dress shows a question on the cube. With vertices knocked out, it also shows which are even and
// which odd, since that so often decides the answer.
func Dress(q hamilton.Question, parity bool) func(*view.Cube) {
	var notes []view.Note
	if even, odd := LeftBy(q); parity || even+odd < 1<<q.Bits {
		notes = []view.Note{
			{Part: hypercube.Part{Kind: hypercube.Even}, Ink: render.Text, Text: say("even vertices left: {number}", even)},
			{Part: hypercube.Part{Kind: hypercube.Odd}, Ink: render.Muted, Text: say("odd vertices left: {number}", odd)},
		}
	}
	return func(c *view.Cube) {
		c.Notes = slices.Clip(notes)
		ui.ShowConstraints(c, q.Require, q.Forbid)
	}
}

// EndMarks labels the ends that a question fixes.
func EndMarks(q hamilton.Question) (marks []view.Mark) {
	if q.From != nil {
		marks = append(marks, view.Mark{Word: *q.From, Text: say("from {word}", hypercube.VertexOf(q.Bits, *q.From))})
	}
	if q.To != nil {
		marks = append(marks, view.Mark{Word: *q.To, Text: say("to {word}", hypercube.VertexOf(q.Bits, *q.To))})
	}
	return marks
}

// A demand is one of a question's constraints.
type demand struct {
	clause phrase.Phrase
	alone  hamilton.Question // a question with no other
}

func demandsOf(q hamilton.Question) (demands []demand) {
	add := func(applies bool, alone hamilton.Question, clause phrase.Phrase) {
		if alone.Bits, alone.Path, alone.Forbid = q.Bits, q.Path, q.Forbid; applies {
			demands = append(demands, demand{clause, alone})
		}
	}
	add(len(q.Require) > 0, hamilton.Question{Require: q.Require}, phrase.New("the walk must use {parts}", someOf(q.Require)))
	add(len(q.Forbid) > 0, hamilton.Question{}, phrase.New("the walk must avoid {parts}", someOf(q.Forbid)))
	if q.From != nil {
		add(true, hamilton.Question{From: q.From}, phrase.New("the walk must start at {word}", hypercube.VertexOf(q.Bits, *q.From)))
	}
	if q.To != nil {
		add(true, hamilton.Question{To: q.To}, phrase.New("the walk must end at {word}", hypercube.VertexOf(q.Bits, *q.To)))
	}
	add(q.Flips != nil, hamilton.Question{Flips: q.Flips}, phrase.New("from bit 0 up, the bits must flip {counts} times", phrase.And(q.Flips...)))
	add(q.Run > 1, hamilton.Question{Run: q.Run}, phrase.New("two flips of the same bit must be at least {steps} apart", lang.Steps(q.Run)))
	add(q.Complementary, hamilton.Question{Complementary: true}, phrase.New("the second half must be the first with every bit inverted"))
	return demands
}

func someOf(parts []hypercube.Part) phrase.Phrase {
	const mostListed = 12
	texts := partTexts(parts[:min(len(parts), mostListed)])
	if len(parts) > mostListed {
		texts = append(texts, "…")
	}
	return phrase.List(texts...)
}

// Describe lists the constraints in words.
func Describe(q hamilton.Question) string {
	var sentences []string
	for _, d := range demandsOf(q) {
		sentences = append(sentences, lang.Sentence(lang.Put(d.clause)))
	}
	return lang.Join(sentences...)
}

// FirstUnmet says why a walk that has enough words does not answer a question.
func FirstUnmet(q hamilton.Question, w walk.Walk) phrase.Phrase {
	if !q.Path && !w.Closes() {
		return phrase.New("the last word, {word}, is not next to the start", w.Format(w.At(-1)))
	}
	free := hamilton.Question{Bits: q.Bits, Path: q.Path, Forbid: q.Forbid}
	if !free.IsAnsweredBy(w) && len(q.Forbid) > 0 {
		return phrase.New("the walk must avoid {parts}", someOf(q.Forbid))
	}
	q.Require = slices.DeleteFunc(slices.Clone(q.Require), func(p hypercube.Part) bool {
		free.Require = []hypercube.Part{p}
		return free.IsAnsweredBy(w)
	})
	for _, d := range demandsOf(q) {
		if !d.alone.IsAnsweredBy(w) {
			return d.clause
		}
	}
	return phrase.New("the walk must visit every vertex once")
}

// DescribeLeftOut names each constraint that has been left out of a question. It is empty if there are none.
func DescribeLeftOut(c Set) string {
	var items []phrase.Phrase
	add := func(applies bool, item phrase.Phrase) {
		if applies {
			items = append(items, item)
		}
	}
	add(len(c.Require) > 0, phrase.New("the required {parts}", someOf(c.Require)))
	add(len(c.Forbid) > 0, phrase.New("the forbidden {parts}", someOf(c.Forbid)))
	add(len(c.Ends) > 0, phrase.New("the ends {parts}", someOf(c.Ends)))
	add(len(c.Flips) > 0, phrase.New("the flips {counts}", phrase.List(c.Flips...)))
	add(c.Complementary, phrase.New("being complementary, which only a cycle can be"))
	if items == nil {
		return ""
	}
	return say("These constraints do not fit this cube or this goal, so they are kept, but left out: {constraints}.", joinClauses(items))
}

func joinClauses(items []phrase.Phrase) phrase.Phrase {
	joined := items[0]
	for _, item := range items[1:] {
		joined = phrase.New("two items of a list whose items have commas::{earlier}; {next}", joined, item)
	}
	return joined
}
