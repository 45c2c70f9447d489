package codefile

import (
	"bytes"
	"context"
	"io"
	"io/fs"
)

// Load reads all of r, and refuses more than 256 MiB. It looks at ctx between reads.
func Load(ctx context.Context, r io.Reader) ([]byte, error) {
	size := knownSize(r)
	if size > maxBytes {
		return nil, errTooLarge
	}
	source := io.LimitReader(contextReader{ctx, r}, maxBytes+1)
	var data []byte
	var err error
	if size > 0 {
		buffer := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
		_, err = buffer.ReadFrom(source)
		data = buffer.Bytes()
	} else {
		data, err = io.ReadAll(source)
	}
	if err != nil {
		return nil, err
	}
	if len(data) > maxBytes {
		return nil, errTooLarge
	}
	return data, nil
}

// knownSize is the size of a regular file, and 0 for a pipe or any other reader.
func knownSize(r io.Reader) int64 {
	if file, ok := r.(fs.File); ok {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			return info.Size()
		}
	}
	return 0
}
