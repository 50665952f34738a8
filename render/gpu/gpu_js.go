package gpu

import (
	_ "embed"
	"image"
	"math"
	"unsafe"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/internal/mesh"
)

var (
	//go:embed rounded.kage
	roundedSource []byte
	//go:embed arc.kage
	arcSource []byte
	//go:embed hairline.kage
	hairlineSource []byte
	//go:embed lit.kage
	litSource []byte
)

// A Placed scene is one with its top left corner at Origin, in canvas pixels.
type Placed struct {
	Scene  *render.Scene
	Origin render.Point
}

// A Frame is all that the canvas shows.
type Frame struct {
	Scenes  []Placed
	Scale   float64 // canvas pixels for each unit of a scene
	Palette render.Palette
}

// Run starts Ebitengine, and draws what next returns each time that it is given
// an animation frame. Run returns only if it fails, as it does without WebGL2.
func Run(next func() Frame) error {
	g := &game{next: next}
	for v := uint32(0); v < 4*mesh.MaxQuads; v += 4 {
		g.indices = append(g.indices, v, v+1, v+2, v+1, v+3, v+2)
	}
	ebiten.SetTPS(ebiten.SyncWithFPS)
	// Clearing the offscreen counts as drawing, which makes Ebitengine present.
	ebiten.SetScreenClearedEveryFrame(true)
	return ebiten.RunGameWithOptions(g, &ebiten.RunGameOptions{
		DisableHiDPI:      true, // it never notices a change of pixel ratio; Frame.Scale does
		InitUnfocused:     true,
		ScreenTransparent: true,
	})
}

// A game draws straight onto the final screen, which saves a full-size copy in
// each frame. Its offscreen is a single unused pixel.
type game struct {
	next    func() Frame
	shaders [4]*ebiten.Shader // compiled when first needed
	err     error
	indices []uint32
	batcher mesh.Batcher
	clipped *ebiten.Image
	options ebiten.DrawTrianglesShaderOptions
}

func (g *game) Update() error            { return g.err }
func (*game) Draw(*ebiten.Image)         {}
func (*game) Layout(_, _ int) (int, int) { return 1, 1 }

func (g *game) DrawFinalScreen(screen ebiten.FinalScreen, _ *ebiten.Image, _ ebiten.GeoM) {
	frame := g.next()
	for _, p := range frame.Scenes {
		corner := p.Origin.Add(p.Scene.Size.Mul(frame.Scale))
		// FinalScreen has no way to clip, but is an Image underneath. Its clip goes
		// to WebGL as it is, and so counts rows from the bottom.
		height := screen.Bounds().Dy()
		top, bottom := height-int(p.Origin.Y), height-int(math.Ceil(corner.Y))
		clip := image.Rect(int(p.Origin.X), top, int(math.Ceil(corner.X)), bottom)
		g.clipped = screen.(*ebiten.Image).SubImage(clip).(*ebiten.Image)
		g.batcher.Draw(g, p.Scene.Shapes, p.Origin, frame.Scale, frame.Palette)
	}
}

// The conversion compiles only while the two vertex types have the same layout.
var _ = ebiten.Vertex(mesh.Vertex{})

func (g *game) DrawQuads(shader mesh.Shader, vertices []mesh.Vertex) {
	if g.shaders[shader] == nil {
		sources := [...][]byte{
			mesh.Rounded:  roundedSource,
			mesh.Arc:      arcSource,
			mesh.Hairline: hairlineSource,
			mesh.Lit:      litSource,
		}
		g.shaders[shader], g.err = ebiten.NewShader(sources[shader])
		if g.err != nil {
			return
		}
	}
	same := unsafe.Slice((*ebiten.Vertex)(&vertices[0]), len(vertices))
	g.clipped.DrawTrianglesShader32(same, g.indices[:len(vertices)/4*6], g.shaders[shader], &g.options)
}
