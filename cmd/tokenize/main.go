// Tokenize cuts text into words, with their parts of speech, lemmas and readings.
//
// Usage:
//
//	tokenize [flags] [FILE...]
//
// Run "tokenize --help" for the flags and for examples.
package main

import (
	"os"

	"github.com/kugiri-nlp/kugiri/internal/cli"
)

func main() { os.Exit(cli.Run(newRootCommand(), os.Args[1:])) }
