//go:build unix

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

const repository = "../.."

// pages returns the text of each page of the manual, by its path.
func pages(t *testing.T) map[string]string {
	t.Helper()
	all := map[string]string{}
	for _, pattern := range []string{"*.md", "docs/*.md"} {
		paths, _ := filepath.Glob(filepath.Join(repository, pattern))
		for _, path := range paths {
			all[path] = string(readFile(t, path))
		}
	}
	return all
}

func blocks(page, language string) (all []string) {
	for _, match := range regexp.MustCompile("(?ms)^```"+language+"\n(.*?)^```").FindAllStringSubmatch(page, -1) {
		all = append(all, match[1])
	}
	return all
}

// A block's output may end early, with a line of "…". Spaces at a line's end do not count.
func TestTheManualsSessions(t *testing.T) {
	corpora, err := filepath.Abs(repository + "/corpora")
	if err != nil {
		t.Fatal(err)
	}
	ran := 0
	for path, page := range pages(t) {
		for _, block := range blocks(page, "console") {
			script, want := "", ""
			for line := range strings.Lines(block) {
				if command, ok := strings.CutPrefix(line, "$ "); ok {
					script += strings.Replace(command, "go run ./cmd/tokenize", "tokenize", 1)
				} else {
					want += line
				}
			}
			cmd := exec.CommandContext(t.Context(), "sh", "-ec", script)
			cmd.Dir = t.TempDir()
			if err := os.Symlink(corpora, filepath.Join(cmd.Dir, "corpora")); err != nil {
				t.Fatal(err)
			}
			out, err := cmd.CombinedOutput()
			got := regexp.MustCompile(" +\n").ReplaceAllString(string(out), "\n")
			if start, cut := strings.CutSuffix(want, "…\n"); err != nil || got != want && (!cut || !strings.HasPrefix(got, start)) {
				t.Errorf("%s:\n%sgives %v\n%.1000s", path, script, err, got)
			}
			ran++
		}
	}
	if ran == 0 {
		t.Error("the manual has no sessions")
	}
}

func TestTheREADMEsProgram(t *testing.T) {
	program, path := blocks(string(readFile(t, repository+"/README.md")), "go")[0], filepath.Join(t.TempDir(), "main.go")
	if err := os.WriteFile(path, []byte(program), 0o666); err != nil {
		t.Fatal(err)
	}
	got, err := exec.CommandContext(t.Context(), "go", "run", path).CombinedOutput()
	if _, want, _ := strings.Cut(program, "// Output:\n"); err != nil || string(got) != strings.ReplaceAll(want, "// ", "") {
		t.Errorf("it gives %v\n%s", err, got)
	}
}

func TestTheManualsLinks(t *testing.T) {
	all, notInAnchor := pages(t), regexp.MustCompile(`[^\pL\pN\n# -]`)
	for path, page := range all {
		for _, link := range regexp.MustCompile(`\]\(([^):#]*)(?:#([^)]*))?\)`).FindAllStringSubmatch(page, -1) {
			target := path
			if link[1] != "" {
				target = filepath.Join(filepath.Dir(path), link[1])
			}
			anchors := strings.ReplaceAll(notInAnchor.ReplaceAllString(strings.ToLower(all[target]), ""), " ", "-")
			if _, err := os.Stat(target); err != nil || link[2] != "" && !strings.Contains(anchors, "#-"+link[2]+"\n") {
				t.Errorf("%s: the link %s leads nowhere", path, link[0])
			}
		}
	}
}
