package compute

import (
	"pgregory.net/rapid"
)

func limitOf(t rapid.TB, space Space, ch *Channel) Real {
	t.Helper()
	limit, err := Limit(background, space, ch)
	if err != nil {
		t.Fatal(err)
	}
	return limit
}
