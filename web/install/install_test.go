package install

import (
	"bufio"
	"io"
	"io/fs"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const module = "github.com/graywalk/graywalk"

func run(t *testing.T, dir string, env []string, name string, args ...string) string {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), name, args...)
	cmd.Dir, cmd.Env = dir, append(os.Environ(), env...)
	out, err := cmd.CombinedOutput()
	require.NoError(t, err, "%s %v: %s", name, args, out)
	return strings.TrimSpace(string(out))
}

// clone copies the sources, without anything that a build has made.
func clone(t *testing.T) string {
	root, dir := os.DirFS("../.."), filepath.Join(t.TempDir(), "clone")
	require.NoError(t, fs.WalkDir(root, ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case slices.Contains([]string{".git", ".build", "dist", "web/node_modules"}, name):
			if entry.IsDir() {
				return fs.SkipDir
			}
			return nil
		case entry.IsDir():
			return os.MkdirAll(filepath.Join(dir, name), 0o777)
		}
		data, err := fs.ReadFile(root, name)
		if err != nil {
			return err
		}
		return os.WriteFile(filepath.Join(dir, name), data, 0o666)
	}))
	return dir
}

// assertServes starts a command in an empty folder, and fetches the page and its program.
func assertServes(t *testing.T, command string) {
	cmd := exec.CommandContext(t.Context(), command, "-addr", "127.0.0.1:0")
	cmd.Dir, cmd.Stderr = t.TempDir(), os.Stderr
	printed, err := cmd.StdoutPipe()
	require.NoError(t, err)
	require.NoError(t, cmd.Start())
	t.Cleanup(func() { cmd.Wait() }) // The test's context has ended it by then.
	line, err := bufio.NewReader(printed).ReadString('\n')
	require.NoError(t, err)

	fetch := func(name string) string {
		reply, err := http.Get(regexp.MustCompile(`http://\S+`).FindString(line) + name)
		require.NoError(t, err)
		defer reply.Body.Close()
		body, err := io.ReadAll(reply.Body)
		require.NoError(t, err)
		return string(body)
	}
	script := fetch(regexp.MustCompile(`assets/[\w-]+\.js`).FindString(fetch("")))
	programs := regexp.MustCompile(`assets/[\w-]+\.wasm`).FindAllString(script, -1)
	assert.Len(t, slices.Compact(programs), 2)
	for _, name := range programs {
		assert.True(t, strings.HasPrefix(fetch(name), "\x00asm"), name)
	}
}

func TestACommandInstalledFromACloneOutlivesIt(t *testing.T) {
	dir, bin := clone(t), t.TempDir()
	run(t, dir, []string{"GOBIN=" + bin}, "go", "install", "-trimpath", "./web/cmd/graywalk")
	require.NoError(t, os.RemoveAll(dir))
	command := filepath.Join(bin, "graywalk")
	assertServes(t, command)

	assert.Contains(t, run(t, bin, nil, command, "-h"), "-write folder")
	run(t, bin, nil, command, "-write", "site")
	assert.FileExists(t, filepath.Join(bin, "site", "index.html"))
}

func TestACommandInstalledThroughAGitURLOutlivesItsSources(t *testing.T) {
	if _, err := exec.LookPath("git"); err != nil {
		t.Skip("there is no git command")
	}
	dir, bin, modules := clone(t), t.TempDir(), t.TempDir()
	for _, args := range []string{"init", "add .", "-c user.name=test -c user.email=test@example.org -c commit.gpgsign=false commit -m test"} {
		run(t, dir, nil, "git", strings.Fields(args)...)
	}
	run(t, bin, []string{
		"GOBIN=" + bin, "GOMODCACHE=" + modules, "GOFLAGS=-modcacherw -trimpath", "GOPRIVATE=" + module,
		"GIT_CONFIG_COUNT=1", "GIT_CONFIG_KEY_0=url.file://" + filepath.ToSlash(dir) + ".insteadOf", "GIT_CONFIG_VALUE_0=https://" + module,
	}, "go", "install", module+"/web/cmd/graywalk@latest")
	require.NoError(t, os.RemoveAll(dir))
	require.NoError(t, os.RemoveAll(modules))
	command := filepath.Join(bin, "graywalk")
	assertServes(t, command)
	assert.Regexp(t, `^graywalk v0\.0\.0-\d+`, run(t, bin, nil, command, "-version"))
}

func TestAnotherModuleUsesTheLibraryWithoutEbitengine(t *testing.T) {
	dir, user := clone(t), t.TempDir()
	require.NoError(t, os.WriteFile(filepath.Join(user, "main.go"), []byte(`package main
		import (
			"fmt"
			"`+module+`/gray"
			_ "`+module+`/gray/convert"
			_ "`+module+`/gray/encoder"
			_ "`+module+`/gray/logic"
			_ "`+module+`/gray/walk/wordlist"
		)
		func main() { fmt.Println(gray.Code(3)) }`), 0o666))
	run(t, user, nil, "go", "mod", "init", "example.org/user")
	run(t, user, nil, "go", "mod", "edit", "-require="+module+"@v0.0.0", "-replace="+module+"="+dir)
	assert.Equal(t, "[0 1 3 2 6 7 5 4]", run(t, user, nil, "go", "run", "."))
	linked := strings.Fields(run(t, user, nil, "go", "list", "-deps", "-f={{with .Module}}{{.Path}}{{end}}", "."))
	assert.Equal(t, []string{module, "example.org/user"}, slices.Compact(linked))
}
