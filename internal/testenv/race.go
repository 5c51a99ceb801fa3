//go:build race

package testenv

// Race tells whether the race detector is on. It slows a test tenfold, and empties
// each sync.Pool at random.
const Race = true
