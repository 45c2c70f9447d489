package cli

import (
	"bufio"
	"bytes"
	"encoding/json"
	"encoding/xml"
	"errors"
	"fmt"
	"image/png"
	"io"
	"os"
	"strings"
	"testing"

	"bacx/model/verify"
)

// Scripts rely on these keys.
func TestJSON(t *testing.T) {
	for line, parts := range map[string][]string{
		"eval example1-c1": {`{"p":0.1,"q":0.15,"gamma":1.19439366737,"min_discrepancy":1,"min_symmetric_discrepancy":0.61121266526,` +
			`"values":{"ahb":0.268333333333,"discrepancy":0.5435245,"symmetric":0.5435245,"shell":0.25552975,"exact":0.23275,` +
			`"exact_ties_broken":0.170416666667,"floor":0.0468291666667,"limit":0.03316`},
		"eval 00,11 -p 0 -q 1/2 --only exact":              {`"gamma":null`, `"values":{"exact":0.125}`},
		"eval 00,11 -p 1e-400 -q 1e-400 --only ahb":        {`"p":1e-400`, `"ahb":2e-400`},
		"eval sbibd:63,31,15 --only ahb,exact":             {`"values":{"ahb":`, `"unavailable":{"exact":"`},
		"sweep example1-c1 -q 0.11:0.15:0.04 --only exact": {`[{"p":0.1,"q":0.11,`, `"exact":0.23275},"unavailable":{}}]`},
		"show 110,011,101": {`{"name":"110,011,101","length":3,"size":3,"min_distance":2,"linear":false,"method":"`,
			`"weights":[{"weight":2,"count":3}],"ahb":[{"d10":1,"d01":1,"count":6}],` +
				`"structure":{"kind":"sbibd","agrees":true,"design":[3,2,1],"construction":"c1"}}`},
		"show two-weight-27":                         {`"linear":true`, `"kind":"two-weight","agrees":true,"srg":[64,36,20,20]`},
		"show formula:two-weight:27,6,12,16":         {`"agrees":null`, `{"d10":6,"d01":6,"count":1152}`},
		"show golay-dual --drop-zero":                {`"kind":"three-weight"`, `"valencies":[1,506,1288,253]`, `"intersection":[[[1,0,0,0],[0,506,0,0]`},
		"show hamming:7":                             {`"size":1329227995784915872903807060280344576,`, `"structure":null`},
		"simulate example1-c1 --seed 7":              {`{"estimate":0.2`, `"low":0.2`, `"high":0.2`, `"trials":`, `"seed":7`},
		"compare example1":                           {`"ranked_by":"exact","codes":[{"rank":1,"name":"example1-c2","length":6,"size":3,`, `"crossings":[]`},
		"words 110,001":                              {`[{"word":"110","weight":2},{"word":"001","weight":1}]`},
		"presets":                                    {`"name":"golay-dual","length":23,"size":2048,"min_distance":8`},
		"verify":                                     {`"printed":"0.5435","computed":"0.5435","ok":true`},
		"compare sbibd:16,6,2:c2 rm:1,4 -p 1% -q 5%": {`"crossings":[{"q":0.1922,"better":"rm:1,4","worse":"sbibd:16,6,2:c2"}]`},
	} {
		t.Run(line, func(t *testing.T) { wantAll(t, run(line+" --json").compact(t), parts...) })
	}
}

func TestCSV(t *testing.T) {
	rows := run("sweep example1-c1 --format csv").rows(t)
	if got := fmt.Sprint(len(rows), rows[0], rows[6], rows[40][1]); got != "41 [p q gamma ahb discrepancy symmetric shell exact exact_ties_broken] "+
		"[0.1 0.15 1.19439366737 0.268333333333 0.5435245 0.5435245 0.25552975 0.23275 0.170416666667]0.49" {
		t.Error(got)
	}
	for line, want := range map[string]string{
		"sweep 00,11 -p 0:0.5:0.5 -q 0.4 --only exact": "[[p q gamma exact] [0 0.4  0.08] [0.5 0.4 0.817059492511 0.445]]",
		"show 110,011,101":                   "[[d10 d01 count] [1 1 6]]",
		"eval formula:sbibd:7,3,1 -p 0 -q 0": "[[p q gamma ahb discrepancy symmetric shell exact exact_ties_broken] [0 0  0 0 0 0  ]]",
	} {
		if got := fmt.Sprint(run(line + " --format csv").rows(t)); got != want {
			t.Errorf("%s gives %s", line, got)
		}
	}
}

func TestTextAndLaTeX(t *testing.T) {
	wantAll(t, run("show example5").text(t), "{(0,1), (1,0), (1,1)^2, (1,2), (2,1)}")
	wantAll(t, run("show two-weight-27 --drop-zero --format latex").text(t), `\begin{tabular}{cr}`, `$(6, 6)$ & 1152 \\`)
	wantAll(t, run("eval example1-c1 --digits 6").text(t), "0.268333", "tightest of the paper's bounds", "bacx's own bound")
	wantAll(t, run("eval example5 -p 0.3 -q 0.1").stderr, "outside the paper's range")
}

func TestUsersTextStaysText(t *testing.T) {
	t.Chdir(t.TempDir())
	const file, book = "=a&b_$x$%{y}#.csv", "name,barcode\n=1+1,1100\n\x1b[31mred,0110\n"
	if err := os.WriteFile(file, []byte(book), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, line := range []string{"words --names", "words --format csv", "words --json", "screenshot --view words"} {
		if text := run(line + " " + file).text(t); strings.Contains(text, "\x1b") || !strings.Contains(text, "red") {
			t.Errorf("%s gives %q", line, text)
		}
	}
	wantAll(t, runWith("", "show", "\x1b[31m").stderr, "[31m")
	wantAll(t, run("words --format csv "+file).text(t), "\n'=1+1,1100")
	wantAll(t, run("compare example5 --format csv "+file).text(t), ",'=a&b")
	wantAll(t, run("show --format latex "+file).text(t), `=a\&b\_\$x\$\%\{y\}\#.csv`)

	const title = `</text><script>$x^2$ & y`
	runWith("", "plot", file, "--title", title, "-o", "out.svg").text(t)
	wantAll(t, textOfSVG(t, "out.svg"), title)
}

func textOfSVG(t *testing.T, path string) string {
	t.Helper()
	var text strings.Builder
	for decoder := xml.NewDecoder(strings.NewReader(readFile(t, path))); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return text.String()
		} else if err != nil {
			t.Fatal(err)
		}
		if data, ok := token.(xml.CharData); ok {
			text.Write(data)
		}
	}
}

func TestPlots(t *testing.T) {
	t.Chdir(t.TempDir())
	for line, want := range map[string]string{
		"golay-dual -p 1e-300 -q 1e-300:0.1 --log-axis": "shell", "example5 -p 0 -q 0": "exact", "example1": "example1-c2",
		"hamming:6 --view heatmap": "d10", "example5 --view map --color-by ratio": "ahb", "formula:sbibd:91,10,1:c2": "ahb",
	} {
		run("plot -o out.svg " + line).text(t)
		wantAll(t, textOfSVG(t, "out.svg"), want)
	}
	run("plot figure1 -o out.svg").text(t)
	if strings.Contains(textOfSVG(t, "out.svg"), "shell") {
		t.Error("a figure of the paper has the shell bound")
	}
	run("plot figure1 -o out.pdf").text(t)
	wantAll(t, readFile(t, "out.pdf")[:5], "%PDF-")
	run("plot figure1 --size 20x10 -o out.png").text(t)
	if picture, err := png.DecodeConfig(strings.NewReader(readFile(t, "out.png"))); err != nil || picture.Width/2 != picture.Height {
		t.Errorf("%+v, %v", picture, err)
	}
}

func TestWordsReadBack(t *testing.T) {
	type shown struct{ Weights, AHB json.RawMessage }
	var direct, piped shown
	words := run("words nordstrom-robinson").text(t)
	err := errors.Join(json.Unmarshal([]byte(run("show nordstrom-robinson --json").compact(t)), &direct),
		json.Unmarshal([]byte(runWith(words, "show", "-", "--json").compact(t)), &piped))
	if err != nil || len(direct.AHB) == 0 || fmt.Sprintf("%s", direct) != fmt.Sprintf("%s", piped) {
		t.Errorf("%s\n%s\n%v", direct, piped, err)
	}
}

func TestVerifyFailsOnADifference(t *testing.T) {
	for _, form := range []format{asText, asJSON, asCSV} {
		var out bytes.Buffer
		s := &session{out: bufio.NewWriter(&out)}
		err := s.report([]verify.Check{{Printed: "1", Computed: "1", OK: true}, {Printed: "0.5435", Computed: "0.5436"}}, form)
		if _ = s.out.Flush(); err == nil || err.Error() != "1 check of 2 failed" {
			t.Errorf("got %v", err)
		}
		wantAll(t, out.String(), "0.5435", "0.5436")
	}
}
