// Package peertest tests package kagome against kagome itself and its real
// dictionaries. It is a module of its own, to keep those out of the core's.
package peertest
