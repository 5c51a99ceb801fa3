//go:build unix

package kugiribleve_test

import (
	"strings"
	"syscall"
	"testing"
	"time"

	kugiribleve "github.com/kugiri-nlp/kugiri/integrations/bleve"
)

// cpuTime, unlike the clock, stands still while a busy machine runs something else.
func cpuTime(t *testing.T) time.Duration {
	t.Helper()
	var usage syscall.Rusage
	must(t, syscall.Getrusage(syscall.RUSAGE_SELF, &usage))
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}

func TestTimeIsLinear(t *testing.T) {
	analyzer := custom(t, map[string]any{"type": kugiribleve.Mixed, "compounds": true}).AnalyzerNamed("mine")
	measure := func(unit string, fields, size int) time.Duration {
		field, start := []byte(strings.Repeat(unit, size/len(unit))), cpuTime(t)
		for range fields {
			analyzer.Analyze(field)
		}
		return cpuTime(t) - start
	}
	for _, unit := range []string{"関西国際空港でGoを食べた。", "I saw a saw. ", "猫\r\n", "ア", "a", "1", "1-", "の", "\xff"} {
		// The same bytes in all: quadratic time would make one field 64 times slower.
		many, one := measure(unit, 64, 4<<10), measure(unit, 1, 256<<10)
		t.Logf("%q: %v in 64 fields, %v in one", unit, many, one)
		if one > 10*many {
			t.Errorf("%q takes more than linear time", unit)
		}
	}
}
