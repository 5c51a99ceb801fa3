//go:build unix

package main

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
)

// A served is the command at work as a server.
type served struct {
	*exec.Cmd
	address string
	stderr  *bufio.Reader
}

func serve(t *testing.T, args ...string) *served {
	t.Helper()
	s := &served{Cmd: exec.CommandContext(t.Context(), "tokenize", append([]string{"serve", "--listen", "127.0.0.1:0"}, args...)...)}
	stderr, err := s.StderrPipe()
	if err = errors.Join(err, s.Start()); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = s.Wait() }) // The context has killed it.
	s.stderr = bufio.NewReader(stderr)
	line := s.message()
	var ok bool
	if s.address, ok = strings.CutPrefix(line, "tokenize: listening on http://"); !ok {
		t.Fatalf("the server says %q", line)
	}
	return s
}

func (s *served) message() string {
	line, _ := s.stderr.ReadString('\n')
	return strings.TrimSpace(line)
}

func (s *served) post(t *testing.T, path, text, options string) string {
	t.Helper()
	quoted, _ := json.Marshal(text)
	response, err := http.Post("http://"+s.address+path, "", strings.NewReader(`{"text":`+string(quoted)+options+"}"))
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	if err != nil {
		t.Fatal(err)
	}
	return string(body)
}

func TestTheAPIGivesTheCommandsBytes(t *testing.T) {
	s, text := serve(t), append(readFile(t, "../../corpora/variety-ja.txt"), readFile(t, "../../corpora/sample-en.txt")...)
	for flags, options := range map[string]string{
		"": "",
		"--lang mixed --mode extended --trie louds --offsets utf16": `,"lang":"mixed","mode":"extended","trie":"louds","offsets":"utf16"`,
		"--normalize nfkc --lemma --stop --sentences -M 3":          `,"normalize":"nfkc","lemma":true,"stop":true,"sentences":true,"max_grouping_size":3`,
		"-N 2 -m -t 0.001": `,"nbest":2,"marginal":true,"theta":0.001`,
		"-a":               `,"all_morphs":true`,
	} {
		lines := string(tokenize(t, text, strings.Fields("-O json "+flags)...))
		want := `{"results":[` + strings.ReplaceAll(strings.TrimSuffix(lines, "\n"), "\n", ",") + "]}\n"
		if got := s.post(t, "/v1/tokenize", string(text), options); got != want {
			t.Errorf("%q: the server gives %.200s", flags, got)
		}
	}
	for _, format := range []string{"svg", "dot"} {
		want := tokenize(t, nil, "lattice", "-O", format, "-N3", "東京都に住む")
		if got := s.post(t, "/v1/lattice", "東京都に住む", `,"nbest":3,"format":"`+format+`"`); got != string(want) {
			t.Errorf("%s: the server gives %.200s", format, got)
		}
	}
}

func TestHangUpReloadsUnlessTheWordsAreFaulty(t *testing.T) {
	path := filepath.Join(t.TempDir(), "words.csv")
	if err := os.WriteFile(path, nil, 0o666); err != nil {
		t.Fatal(err)
	}
	s := serve(t, "-u", path)
	for _, step := range []struct{ words, message, surface string }{
		{"参政権", "reloaded", "参政権"},
		{"外国人参政権\n\"", "words.csv:2: ", "参政権"},
		{"外国人参政権\n猫,1,60000,0,名詞", "words.csv:2: ", "参政権"},
		{"外国人参政権", "reloaded", "外国人参政権"},
	} {
		if err := errors.Join(os.WriteFile(path, []byte(step.words), 0o666), s.Process.Signal(syscall.SIGHUP)); err != nil {
			t.Fatal(err)
		}
		if message := s.message(); !strings.Contains(message, step.message) {
			t.Errorf("%q: the server says %q", step.words, message)
		}
		if got := s.post(t, "/v1/tokenize", "外国人参政権", ""); !strings.Contains(got, `"surface":"`+step.surface+`"`) {
			t.Errorf("%q: the answer is %s", step.words, got)
		}
	}
}

func TestTerminateFinishesARequest(t *testing.T) {
	const body = `{"text":"猫"}`
	s := serve(t)
	conn, err := net.Dial("tcp", s.address)
	if err != nil {
		t.Fatal(err)
	}
	defer conn.Close()
	fmt.Fprintf(conn, "POST /v1/tokenize HTTP/1.1\r\nHost: localhost\r\nExpect: 100-continue\r\nContent-Length: %d\r\n\r\n", len(body))
	answer := bufio.NewReader(conn)
	_, err = answer.ReadString('\n') // The handler is now waiting for the body.
	if err = errors.Join(err, s.Process.Signal(syscall.SIGTERM)); err != nil {
		t.Fatal(err)
	}
	for { // until it has stopped listening
		other, err := net.Dial("tcp", s.address)
		if err != nil {
			break
		}
		_ = other.Close()
		time.Sleep(10 * time.Millisecond)
	}
	fmt.Fprint(conn, body)
	rest, _ := io.ReadAll(answer)
	if err := s.Wait(); err != nil || !strings.Contains(string(rest), `"reading":"ネコ"`) {
		t.Errorf("the exit is %v, and the answer %q", err, rest)
	}
}
