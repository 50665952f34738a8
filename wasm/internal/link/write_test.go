package link_test

import (
	"testing"

	"github.com/graywalk/graywalk/wasm/internal/link"
)

// The page writes its address after each step, however much the user has made.
func BenchmarkWritingALink(b *testing.B) {
	for name, fragment := range map[string]string{
		"plain": "n=5&step=3",
		"eight documents": "view=clocks&n=3&step=1&walk=0,1,3&forbid=0000,0001&ones=1,2&moves=ac&hub=40&marks=01&scheme=8-psk&kept-counter=shown" +
			"&kept-walk=n:3,code:custom&kept-constraints=n:4,code:solved&kept-function=n:2&kept-game=n:5,code:played" +
			"&kept-disc=n:9,positions:360&kept-figure=n:2&kept-signal=n:3&kept-page=n:6",
	} {
		b.Run(name, func(b *testing.B) {
			w := border.WorkspaceAt(link.Address{Fragment: fragment})
			for b.Loop() {
				border.Write(border.Flatten(w, nil), link.Address{})
			}
		})
	}
}
