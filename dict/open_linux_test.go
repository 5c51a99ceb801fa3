package dict_test

import (
	"errors"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/kugiri-nlp/kugiri/dict"
)

// openPipe opens a pipe that carries text, and then ends or stays open.
func openPipe(t *testing.T, text string, ends bool) (*dict.Dictionary, error) {
	t.Helper()
	r, w, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	defer r.Close()
	defer w.Close()
	go func() {
		if _, _ = w.WriteString(text); ends {
			_ = w.Close()
		}
	}()
	return dict.Open(fmt.Sprint("/dev/fd/", r.Fd()))
}

func TestOpenPipe(t *testing.T) {
	_, image := catFolder(t)
	if d, err := openPipe(t, image, true); err != nil || imageText(d) != image {
		t.Errorf("a whole image came out wrong: %v", err)
	}
	if _, err := openPipe(t, image[:len(image)-1], true); !errors.Is(err, dict.ErrDamaged) {
		t.Errorf("a short image: got %v", err)
	}
	if _, err := openPipe(t, image+"more", false); !errors.Is(err, dict.ErrDamaged) {
		t.Errorf("an image that goes on: got %v", err)
	}
	if _, err := openPipe(t, strings.Repeat("y\n", 1024), false); !errors.Is(err, dict.ErrForeign) {
		t.Errorf("text that goes on: got %v", err)
	}
}
