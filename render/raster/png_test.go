package raster_test

import (
	"bytes"
	"image/png"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/raster"
)

func TestAPNGStatesItsResolution(t *testing.T) {
	var file bytes.Buffer
	require.NoError(t, raster.New(render.Pt(4, 2), 1, render.Light).WritePNG(&file))
	const as96DotsToAnInch = "pHYs\x00\x00\x0e\xc4\x00\x00\x0e\xc4\x01\x95\x2b\x0e\x1b"
	assert.Contains(t, file.String(), as96DotsToAnInch)
	_, err := png.Decode(&file)
	assert.NoError(t, err)
}
