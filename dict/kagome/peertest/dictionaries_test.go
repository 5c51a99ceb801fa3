package peertest

import (
	"sync"
	"testing"

	kagomedict "github.com/ikawaha/kagome-dict/dict"
	"github.com/ikawaha/kagome-dict/ipa"
	"github.com/ikawaha/kagome-dict/uni"

	"github.com/kugiri-nlp/kugiri/dict"
	"github.com/kugiri-nlp/kugiri/dict/kagome"
	"github.com/kugiri-nlp/kugiri/tokenizer"
)

// A peer is one of kagome's dictionaries, converted once for all the tests.
type peer struct {
	name      string
	original  func() *kagomedict.Dict
	converted func() (*dict.Dictionary, error)
}

var uniDic, ipaDic = newPeer("uni", uni.Dict), newPeer("ipa", ipa.Dict)

func newPeer(name string, load func() *kagomedict.Dict) peer {
	return peer{name, load, sync.OnceValues(func() (*dict.Dictionary, error) { return kagome.Build(load()) })}
}

func (p peer) dictionary(t *testing.T) *dict.Dictionary {
	t.Helper()
	d, err := p.converted()
	if err != nil {
		t.Fatal(err)
	}
	return d
}

func (p peer) tokenizer(t *testing.T) *tokenizer.Tokenizer {
	t.Helper()
	tok, err := tokenizer.New(p.dictionary(t))
	if err != nil {
		t.Fatal(err)
	}
	return tok
}
