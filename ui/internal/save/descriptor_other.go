//go:build !unix

package save

import (
	"errors"
	"os"
)

func openDescriptor(string) (*os.File, error) { return nil, errors.ErrUnsupported }
