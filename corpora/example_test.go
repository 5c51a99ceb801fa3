package corpora_test

import (
	"errors"
	"fmt"
	"io"
	"log"
	"strings"

	"github.com/kugiri-nlp/kugiri/corpora"
)

func ExampleReader_Lines() {
	text := strings.NewReader("\uFEFF春が来た\r\n\n夏が来た\r秋も来た")
	for line, err := range corpora.NewReader(text).Lines() {
		if err != nil {
			log.Fatal(err)
		}
		fmt.Printf("%q\n", line)
	}
	// Output:
	// "春が来た"
	// ""
	// "夏が来た"
	// "秋も来た"
}

func ExampleReader_ReadBlock() {
	r := corpora.NewReader(strings.NewReader("春\r\n夏\r秋\n"))
	var block []byte
	for {
		var err error
		if block, err = r.ReadBlock(block); errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			log.Fatal(err)
		}
		fmt.Printf("%q\n", block)
	}
	// Output: "春\n夏\n秋\n"
}
