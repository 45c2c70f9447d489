package codefile

import (
	"bytes"
	"context"
	"io"
	"io/fs"

	"bacx/model/codefile/internal/scan"
)

// Load reads all of r, and refuses more than 256 MiB. It looks at ctx between reads.
func Load(ctx context.Context, r io.Reader) ([]byte, error) {
	size := knownSize(r)
	if size > scan.MaxBytes {
		return nil, scan.ErrTooLarge
	}
	source := io.LimitReader(scan.Cancellable(ctx, r), scan.MaxBytes+1)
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
	if len(data) > scan.MaxBytes {
		return nil, scan.ErrTooLarge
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
