package main

import (
	"fmt"
	"strings"
)

// A choice is one value that a flag takes.
type choice[T any] struct {
	name  string
	value T
}

// named makes choices of values that know their names.
func named[T fmt.Stringer](values []T) []choice[T] {
	choices := make([]choice[T], len(values))
	for i, v := range values {
		choices[i] = choice[T]{v.String(), v}
	}
	return choices
}

func choose[T any](flag, name string, choices []choice[T]) (value T, err error) {
	names := make([]string, len(choices))
	for i, c := range choices {
		if c.name == name {
			return c.value, nil
		}
		names[i] = c.name
	}
	return value, usageError{fmt.Errorf("%s %q is unknown: choose from %s", flag, name, strings.Join(names, ", "))}
}
