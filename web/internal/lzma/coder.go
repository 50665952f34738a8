package lzma

import "math"

// A chance is how likely the next bit is to be 0, in 2048ths. It is kept less one half, so that the zero value is ready for use.
type chance int16

const (
	chanceBits = 11
	certain    = 1 << chanceBits
	inertia    = 5 // A chance moves 1/32 of the way towards each bit.
)

func (c chance) ofZero() uint32 { return uint32(c + certain/2) }

// A price counts sixteenths of a bit.
type price = int32

const priceOfBit = 16

var priceByChance = func() (prices [certain]price) {
	for c := 1; c < certain; c++ {
		prices[c] = price(math.Round(-priceOfBit * math.Log2(float64(c)/certain)))
	}
	return prices
}()

// A rangeEncoder writes bits by narrowing an interval. The nil rangeEncoder only tells their
// price, so that one description of the format serves for weighing and for writing.
type rangeEncoder struct {
	out        []byte
	low, width uint32
}

func newRangeEncoder() *rangeEncoder { return &rangeEncoder{out: []byte{0}, width: math.MaxUint32} }

// bit writes the lowest bit of value, and lets its chance learn from it.
func (e *rangeEncoder) bit(c *chance, value int) price {
	zero := c.ofZero()
	if e != nil {
		if bound := e.width >> chanceBits * zero; value&1 == 0 {
			*c += chance((certain - zero) >> inertia)
			e.narrow(0, bound)
		} else {
			*c -= chance(zero >> inertia)
			e.narrow(bound, e.width-bound)
		}
	}
	if value&1 == 0 {
		return priceByChance[zero]
	}
	return priceByChance[certain-zero]
}

// tree writes the low bits of value from the top, each with a chance that depends on those before it.
func (e *rangeEncoder) tree(chances []chance, count, value int) (total price) {
	for node := 1; count > 0; count-- {
		bit := value >> (count - 1) & 1
		total += e.bit(&chances[node], bit)
		node = node<<1 | bit
	}
	return total
}

// reverseTree is like tree, from the bottom.
func (e *rangeEncoder) reverseTree(chances []chance, count, value int) (total price) {
	for node := 1; count > 0; count, value = count-1, value>>1 {
		total += e.bit(&chances[node], value)
		node = node<<1 | value&1
	}
	return total
}

// direct writes bits that cannot be foreseen.
func (e *rangeEncoder) direct(count, value int) price {
	for i := count - 1; i >= 0 && e != nil; i-- {
		e.narrow(uint32(value>>i&1)*(e.width/2), e.width/2)
	}
	return price(count * priceOfBit)
}

func (e *rangeEncoder) narrow(offset, width uint32) {
	e.low, e.width = e.low+offset, width
	for i, carry := len(e.out)-1, e.low < offset; carry; i-- {
		e.out[i]++
		carry = e.out[i] == 0
	}
	for ; e.width < 1<<24; e.width <<= 8 {
		e.shift()
	}
}

func (e *rangeEncoder) shift() { e.out, e.low = append(e.out, byte(e.low>>24)), e.low<<8 }

func (e *rangeEncoder) finish() []byte {
	for range 4 {
		e.shift()
	}
	return e.out
}
