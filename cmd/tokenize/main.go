// Tokenize cuts text into words, with their parts of speech, lemmas and readings.
//
// Usage:
//
//	tokenize [flags] [FILE...]
//
// Run "tokenize --help" for the flags and for examples.
package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"
)

func main() { os.Exit(run(os.Args[1:])) }

// run returns the exit code: 0 for success, 1 for failure, 2 for wrong usage.
func run(args []string) int {
	root := newRootCommand()
	root.SetArgs(args)
	err := root.Execute()
	if err == nil {
		return 0
	}
	message := strings.NewReplacer("\n", `\n`, "\r", `\r`).Replace(err.Error())
	if _, wrongUsage := errors.AsType[usageError](err); wrongUsage {
		fmt.Fprintf(os.Stderr, "tokenize: %s (see tokenize --help)\n", message)
		return 2
	}
	fmt.Fprintf(os.Stderr, "tokenize: %s\n", message)
	return 1
}

// A usageError is a fault in the command line itself.
type usageError struct{ error }

// fileError names the file as the user did, without the system call.
func fileError(name string, err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	return fmt.Errorf("%s: %w", name, err)
}
