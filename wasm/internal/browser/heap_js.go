package browser

import (
	"runtime"
	"runtime/debug"
	"time"
)

// tuneCollector has Go collect seldom while the heap is small. The collector shares
// the page's thread, and by default would run several times in the frame that first
// draws a large cube. WebAssembly memory never shrinks, so a limit keeps it level.
// The loader has each collection finish at once, or the heap would overshoot that limit.
// It also holds collection off until this has run.
func tuneCollector() {
	debug.SetGCPercent(400)
	debug.SetMemoryLimit(memoryLimit)
}

const memoryLimit = 40 << 20

// warmHeap touches, a little at a time, the memory that a large cube will need. The
// first write to a page is slow, on some systems 4 ms a megabyte, and would
// otherwise all fall in that same frame.
func warmHeap() {
	const size, pageSize, pagesAtOnce = 36 << 20, 4096, 512
	time.Sleep(50 * time.Millisecond) // Until this goroutine waits, the page cannot say that it is ready.
	// Otherwise this would leave no room, and a click meanwhile would set off one collection after another.
	debug.SetMemoryLimit(memoryLimit + size)
	defer debug.SetMemoryLimit(memoryLimit)
	memory := make([]byte, size)
	for page := range size / pageSize {
		if page%pagesAtOnce == 0 {
			time.Sleep(10 * time.Millisecond)
		}
		memory[page*pageSize] = 1
	}
	runtime.GC()
}
