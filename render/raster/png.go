package raster

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"image/png"
	"io"
	"math"
	"slices"
)

// WritePNG writes the canvas as a PNG that states its resolution, so that a word processor
// gives it the size of the scene, at 96 units to an inch, whatever its scale.
func (c *Canvas) WritePNG(out io.Writer) error {
	const headerLength = 8 + 25 // The signature and the IHDR chunk come first in every PNG.
	var file bytes.Buffer
	if err := png.Encode(&file, c.Image); err != nil {
		return err
	}
	_, err := out.Write(slices.Insert(file.Bytes(), headerLength, resolutionChunk(96*c.scale)...))
	return err
}

// resolutionChunk returns a pHYs chunk, which image/png cannot write.
func resolutionChunk(dotsPerInch float64) []byte {
	const metresPerInch, inMetres, dataLength = 0.0254, 1, 9
	dotsPerMetre := uint32(math.Ceil(dotsPerInch / metresPerInch)) // Pandoc rounds down on the way back.
	chunk := append(binary.BigEndian.AppendUint32(nil, dataLength), "pHYs"...)
	chunk = binary.BigEndian.AppendUint32(chunk, dotsPerMetre)
	chunk = binary.BigEndian.AppendUint32(chunk, dotsPerMetre)
	chunk = append(chunk, inMetres)
	return binary.BigEndian.AppendUint32(chunk, crc32.ChecksumIEEE(chunk[4:]))
}
