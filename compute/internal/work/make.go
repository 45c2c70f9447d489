package work

import "context"

// Make is make([]T, length), but gives up when ctx is cancelled. The runtime may have to clear the memory and fault
// it in, which for a large table takes tenths of a second.
func Make[T any](ctx context.Context, length int) ([]T, error) {
	const small = 1 << 18
	if length <= small {
		return make([]T, length), ctx.Err()
	}
	made := make(chan []T, 1)
	go func() {
		slice := make([]T, length)
		preferHugePages(slice)
		made <- slice
	}()
	select {
	case slice := <-made:
		return slice, ctx.Err()
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}
