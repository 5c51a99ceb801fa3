// Package prefetch asks for memory before it is needed, so that many cache
// misses overlap instead of each stalling the code that meets it.
package prefetch
