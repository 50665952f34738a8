// Package logic treats the converters between binary and Gray code as digital
// logic: networks of XOR gates, Boolean functions and Karnaugh maps. It also finds the
// minimal sums of any function.
//
// Variable i of a function is bit i of its input, so a min-term's number is the
// input itself.
package logic

import "strconv"

// MaxVariables is the most inputs that a network, function or map may have.
const MaxVariables = 8

// A Network is a circuit of two-input XOR gates. Its signals are numbered: first
// the inputs from bit 0 up, then the output of each gate in order.
type Network struct {
	Inputs  int
	Gates   [][2]int // the signals into each gate, all earlier than its own
	Outputs []int    // the signal of each output bit
}

// BinaryToGray returns the network in which each Gray bit is the XOR of its own
// binary bit and the one above. It panics unless 1 <= n <= [MaxVariables].
func BinaryToGray(n int) Network {
	return converter(n, func(_ Network, bit int) int { return bit + 1 })
}

// GrayToBinary returns the network in which each binary bit is the XOR of its own
// Gray bit and the binary bit above. It panics unless 1 <= n <= [MaxVariables].
func GrayToBinary(n int) Network {
	return converter(n, func(net Network, bit int) int { return net.Outputs[bit+1] })
}

// converter passes the top bit through, and joins each other to a signal from above.
func converter(n int, above func(net Network, bit int) int) Network {
	checkVariables(n)
	net := Network{Inputs: n, Outputs: make([]int, n)}
	net.Outputs[n-1] = n - 1
	for bit := n - 2; bit >= 0; bit-- {
		net.Outputs[bit] = n + len(net.Gates)
		net.Gates = append(net.Gates, [2]int{above(net, bit), bit})
	}
	return net
}

// Signals returns the value of every signal for an input: signal i is bit i.
func (net Network) Signals(input uint32) uint32 {
	signals := input & (1<<net.Inputs - 1)
	for i, gate := range net.Gates {
		signals |= (signals>>gate[0] ^ signals>>gate[1]) & 1 << (net.Inputs + i)
	}
	return signals
}

// Output returns the function that the network computes on one output bit.
func (net Network) Output(bit int) Function {
	isSet := func(input uint32) bool { return net.Signals(input)>>net.Outputs[bit]&1 == 1 }
	return NewFunction(net.Inputs, isSet)
}

// DepthOf returns the most gates on any path from an input to a signal.
func (net Network) DepthOf(signal int) int {
	if signal < net.Inputs {
		return 0
	}
	gate := net.Gates[signal-net.Inputs]
	return 1 + max(net.DepthOf(gate[0]), net.DepthOf(gate[1]))
}

// Depth returns the most gates on any path from an input to an output.
func (net Network) Depth() (depth int) {
	for _, signal := range net.Outputs {
		depth = max(depth, net.DepthOf(signal))
	}
	return depth
}

func checkVariables(n int) {
	if n < 1 || n > MaxVariables {
		panic("logic: " + strconv.Itoa(n) + " variables is outside 1 to " + strconv.Itoa(MaxVariables))
	}
}
