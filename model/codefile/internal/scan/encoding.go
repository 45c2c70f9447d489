package scan

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// Decode returns the text as UTF-8 with \n for line ends, and without the invisible characters that editors add.
func Decode(data []byte) (string, error) {
	text, err := toUTF8(data)
	if err != nil {
		return "", err
	}
	text = Tidy(strings.TrimRight(text, "\x1a\x00"))
	if at := strings.IndexByte(text, 0); at >= 0 {
		return "", OnLine(LineAt(text, at)).Sentencef("holds a zero byte, so the file is not text; save the code as text, CSV or xlsx")
	}
	return text, nil
}

func toUTF8(data []byte) (string, error) {
	charset := charsetOf(data)
	if charset == nil {
		return string(data), nil
	}
	var text strings.Builder
	text.Grow(len(data))
	source := charset.NewDecoder().Reader(bytes.NewReader(bytes.TrimPrefix(data, []byte(byteOrderMark))))
	if _, err := io.Copy(&text, io.LimitReader(source, MaxBytes+1)); err != nil {
		return "", fmt.Errorf("the text cannot be decoded (%w); save it as UTF-8", err)
	}
	if text.Len() > MaxBytes {
		return "", ErrTooLarge
	}
	return text.String(), nil
}

const byteOrderMark = "\ufeff"

// charsetOf returns nil for UTF-8. Without a mark, UTF-16 shows in the zero half of each ASCII character.
func charsetOf(data []byte) encoding.Encoding {
	starts := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	var zeros [2]int
	start := data[:min(len(data), 1024)]
	for i, b := range start {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case starts("\xff\xfe\x00\x00"), starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case starts("\xff\xfe"), zeros[0] == 0 && zeros[1] > len(start)/4:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case starts("\xfe\xff"), zeros[1] == 0 && zeros[0] > len(start)/4:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case utf8.Valid(data):
		return nil
	}
	return charmap.Windows1252
}

// plainForms pairs what editors write with what the parsers expect. A longer form comes before its prefix.
var plainForms = []string{
	"\r\r\n", "\n", "\r\n", "\n", "\r", "\n", "\f", "\n", "\u0085", "\n", "\u2028", "\n", "\u2029", "\n",
	"\u00a0", " ", "\u2009", " ", "\u202f", " ", "\u3000", " ", byteOrderMark, "", "\u200b", "",
}

// Tidy gives a text plain line ends and spaces.
func Tidy(text string) string {
	for i := 0; i < len(plainForms); i += 2 {
		if strings.Contains(text, plainForms[i]) {
			var tidied strings.Builder
			tidied.Grow(len(text))
			_, _ = strings.NewReplacer(plainForms...).WriteString(&tidied, text) // a Builder never fails
			return tidied.String()
		}
	}
	return text
}

// Cancellable is a reader that ends with its context.
func Cancellable(ctx context.Context, r io.Reader) io.Reader { return contextReader{ctx, r} }

type contextReader struct {
	ctx context.Context
	r   io.Reader
}

func (c contextReader) Read(p []byte) (int, error) {
	if err := c.ctx.Err(); err != nil {
		return 0, err
	}
	return c.r.Read(p)
}
