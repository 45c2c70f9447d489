package work

import (
	"context"
	"errors"
	"testing"
)

func TestMake(t *testing.T) {
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	for _, length := range []int{0, 5, 1 << 20} {
		if slice, err := Make[byte](t.Context(), length); err != nil || len(slice) != length {
			t.Errorf("got %d bytes and error %v, want %d", len(slice), err, length)
		}
		if _, err := Make[byte](cancelled, length); !errors.Is(err, context.Canceled) {
			t.Errorf("length %d, cancelled: got error %v", length, err)
		}
	}
}
