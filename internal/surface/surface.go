// Package surface holds what users can call against the record in the folder api,
// so that no change to it lands unseen. Only tests import it.
package surface

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// Check compares lines with a record. If KUGIRI_RECORD is set, it adds the new
// ones. It never removes one, since that breaks a promise.
func Check(tb testing.TB, path string, lines []string) {
	tb.Helper()
	text, err := os.ReadFile(filepath.FromSlash(path))
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		tb.Fatal(err)
	}
	recorded := strings.FieldsFunc(string(text), func(r rune) bool { return r == '\n' || r == '\r' })
	for _, line := range recorded {
		if !slices.Contains(lines, line) {
			tb.Errorf("%s: this has gone, which breaks its users: %s", path, line)
		}
	}
	added := slices.DeleteFunc(slices.Clone(lines), func(line string) bool { return slices.Contains(recorded, line) })
	if len(added) == 0 {
		return
	}
	if os.Getenv("KUGIRI_RECORD") == "" {
		tb.Errorf("%s lacks these; if they are to be kept for good, run make api:\n%s", path, strings.Join(added, "\n"))
		return
	}
	all := slices.Compact(slices.Sorted(slices.Values(append(recorded, added...))))
	if err := os.WriteFile(filepath.FromSlash(path), []byte(strings.Join(all, "\n")+"\n"), 0o666); err != nil {
		tb.Error(err)
	}
}

// Flags lists a command, its subcommands, and their flags with types and defaults.
func Flags(cmd *cobra.Command) []string {
	lines := []string{cmd.CommandPath()}
	cmd.Flags().VisitAll(func(f *pflag.Flag) {
		line := fmt.Sprintf("%s --%s %s %q", cmd.CommandPath(), f.Name, f.Value.Type(), f.DefValue)
		if lines = append(lines, line); f.Shorthand != "" {
			lines = append(lines, fmt.Sprintf("%s -%s is --%s", cmd.CommandPath(), f.Shorthand, f.Name))
		}
	})
	for _, sub := range cmd.Commands() {
		lines = append(lines, Flags(sub)...)
	}
	return lines
}
