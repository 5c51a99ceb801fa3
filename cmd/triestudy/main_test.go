package main

import (
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/kugiri-nlp/kugiri/internal/surface"
)

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"triestudy": main}) }

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{Dir: "testdata", RequireExplicitExec: true})
}

func TestExportedFlags(t *testing.T) {
	surface.Check(t, "../../api/triestudy.txt", surface.Flags(newCommand()))
}
