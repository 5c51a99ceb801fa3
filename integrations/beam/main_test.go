package kugiribeam

import (
	"bytes"
	"fmt"
	"log/slog"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	_ "github.com/apache/beam/sdks/v2/go/pkg/beam/io/filesystem/local"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/runners/prism"
)

// scratch lasts for all the tests.
var scratch string

func TestMain(m *testing.M) {
	if err := setUp(); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	defer os.RemoveAll(scratch) //nolint:errcheck // It is only litter.
	m.Run()
}

func setUp() (err error) {
	if scratch, err = os.MkdirTemp("", "kugiribeam"); err != nil {
		return err
	}
	// With this set, Beam's worker would start Google's cloud profiler.
	if err := os.Unsetenv("CLOUD_PROF_JOB_NAME"); err != nil {
		return err
	}
	beam.Init()
	slog.SetDefault(slog.New(slog.DiscardHandler))
	return os.Setenv("TMPDIR", scratch) // Beam leaves a file there for each run.
}

var buildCommand = sync.OnceValues(func() (string, error) {
	name := filepath.Join(scratch, "tokenize.exe")
	build := exec.Command("go", "build", "-o", name, "./cmd/tokenize")
	build.Dir = "../.."
	if out, err := build.CombinedOutput(); err != nil {
		return "", fmt.Errorf("building tokenize: %w\n%s", err, out)
	}
	return name, nil
})

// command returns what the real tokenize writes.
func command(t *testing.T, args ...string) string {
	t.Helper()
	name, err := buildCommand()
	if err != nil {
		t.Fatal(err)
	}
	var stderr bytes.Buffer
	cmd := exec.Command(name, args...)
	cmd.Stderr = &stderr
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("tokenize %q: %v\n%s", args, err, &stderr)
	}
	return string(out)
}

func run(t *testing.T, p *beam.Pipeline) {
	t.Helper()
	if _, err := prism.Execute(t.Context(), p); err != nil {
		t.Fatal(err)
	}
}

func runJob(t *testing.T, j Job) {
	t.Helper()
	p, err := j.Pipeline(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	run(t, p)
}

func save(t *testing.T, dir, name, content string) string {
	t.Helper()
	name = filepath.Join(dir, name)
	if err := os.WriteFile(name, []byte(content), 0o666); err != nil {
		t.Fatal(err)
	}
	return name
}

func load(t *testing.T, name string) string {
	t.Helper()
	content, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}

func sameLines(t *testing.T, got, want []string) {
	t.Helper()
	for i := range min(len(got), len(want)) {
		if got[i] != want[i] {
			t.Fatalf("line %d:\n got %.400q\nwant %.400q", i+1, got[i], want[i])
		}
	}
	if len(got) != len(want) {
		t.Fatalf("got %d lines, want %d", len(got), len(want))
	}
}

// Prism itself links the gs:// file system, through Beam's worker, which uses it
// only to upload heap dumps to a --temp_location. No test sets that or names a gs:// file.
func TestNoTestImportsACloudRunnerOrFileSystem(t *testing.T) {
	const sdk = "github.com/apache/beam/sdks/v2/go/pkg/beam/"
	list := func(args ...string) string {
		out, err := exec.Command("go", append([]string{"list"}, args...)...).Output()
		if err != nil {
			t.Fatalf("go list %q: %v", args, err)
		}
		return strings.ReplaceAll(string(out), sdk, "")
	}
	tested := strings.Fields(list("-f", "{{if or .TestGoFiles .XTestGoFiles}}{{.ImportPath}}{{end}}", "./..."))
	sawPrism := false
	for line := range strings.Lines(list(append([]string{"-deps", "-test", "-f", `{{.ImportPath}}: {{join .Imports " "}}`}, tested...)...)) {
		importer, imports, _ := strings.Cut(line, ":")
		for name := range strings.FieldsSeq(imports) {
			switch name {
			case "runners/prism":
				sawPrism = true
			case "runners/dataflow", "runners/flink", "runners/spark", "io/filesystem/gcs", "io/filesystem/s3":
				if importer != "core/runtime/harness/init" {
					t.Errorf("a test links %s, through %s", name, importer)
				}
			}
		}
	}
	if !sawPrism {
		t.Error("Prism is not among the dependencies, so this test looks in the wrong place")
	}
}
