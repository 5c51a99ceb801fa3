package report

import (
	"bytes"
	"os"
	"path/filepath"

	"github.com/kugiri-nlp/kugiri/cmd/triestudy/internal/result"
)

// WriteFolder writes report.md, results.csv and results.jsonl into dir.
func WriteFolder(dir string, s *result.Study) error {
	var lines, sheet bytes.Buffer
	if err := WriteJSON(&lines, s); err != nil {
		return err
	}
	if err := WriteCSV(&sheet, s); err != nil {
		return err
	}
	if err := WriteDoc(filepath.Join(dir, "report.md"), s); err != nil {
		return err
	}
	if err := os.WriteFile(filepath.Join(dir, "results.csv"), sheet.Bytes(), 0o666); err != nil {
		return err
	}
	return os.WriteFile(filepath.Join(dir, "results.jsonl"), lines.Bytes(), 0o666)
}

// WriteDoc writes the tables as Markdown.
func WriteDoc(path string, s *result.Study) error {
	var p markdownPage
	for i := range s.KeySets {
		writeSet(&p, &s.KeySets[i])
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	return os.WriteFile(path, []byte(p.String()), 0o666)
}
