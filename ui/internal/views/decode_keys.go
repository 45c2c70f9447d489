package views

import (
	"slices"

	"bacx/compute/decode"
	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
	"bacx/ui/internal/dialog"
	"bacx/ui/internal/keys"
)

func (v *decodeView) Keys(c *Context) []keys.Action {
	// receiving guards a key that works on the received word, and shows that.
	receiving := func(do func()) func() {
		return func() {
			if v.table.shown == nil || v.table.chosen < 0 {
				c.Warn("no word is chosen")
				return
			}
			v.side = receivedSide
			do()
		}
	}
	actions := []keys.Action{
		keys.Cursor("hjkl", "move", "choose a word, and a bit of the received word; capitals go ten", func(across, down int) {
			if v.move(down); across != 0 {
				receiving(func() { v.received.bit = canvas.Clamp(v.received.bit+across, 0, c.Subject.Length()-1) })()
			}
		}),
		keys.One("d", "decoder", "the next decoder: likeliest, within, posterior", v.nextDecoder),
		keys.New("[ ]", "[ ]", "strict", "make the decoder more lenient, or stricter", func(key string) {
			v.tighten(c, key == "]")
		}).HintIf(v.decoder.Rule != decode.Likeliest),
		keys.One("space", "flip", "flip the received bit under the cursor", receiving(v.flip)),
		keys.One("w", "failure", "receive the word in its likeliest way to fail; again to stop", receiving(func() {
			v.received.failing, v.received.flipped = !v.received.failing, nil
		})),
		keys.One("/", "filter", "list only the words whose name or bits hold a text", func() {
			c.SetDialog(dialog.Search("part of a name, or the first bits", v.table.filter, func(text string) {
				v.table.filter, v.table.moved, v.received.flipped = text, text == "" && v.table.chosen >= 0, nil
			}, v.move))
		}),
		keys.One("s", "sort", "sort by false calls, wrong, rejected, share, name or place", func() {
			v.table.order = (v.table.order + 1) % describe.WordOrders
		}),
		keys.One("c", "clear", "receive the word as it was sent", func() {
			v.received.failing, v.received.flipped = false, nil
		}).HintIf(v.received.failing || v.received.flipped != nil),
		keys.One("v", "", "in a small window: confusions, received word, or trade", func() { v.side = v.nextSide() }),
		keys.One("D", "", "type a decoder", func() { v.askDecoder(c) }),
		fineKey(c).HintIf(false),
	}
	if v.rates == nil {
		return actions
	}
	back := keys.One("b", "file's rates", "go back to the rates as they were read", func() { c.Channel = v.rates.Mean })
	return slices.Insert(actions, 1, back.HintIf(describe.Scaling(v.rates, c.Channel) != ""))
}

func (v *decodeView) move(down int) {
	if rows := v.table.rows; len(rows) > 0 && down != 0 {
		v.choose(rows[canvas.Clamp(slices.Index(rows, v.table.chosen)+down, 0, len(rows)-1)])
	}
}

func (v *decodeView) flip() {
	word := v.received.word
	if word == nil {
		word = v.table.words.Row(v.table.chosen)
	}
	word = slices.Clone(word)
	word.Flip(v.received.bit)
	v.table.moved, v.received.failing, v.received.flipped = true, false, word
}

func (v *decodeView) nextDecoder() {
	v.decoder = map[decode.Rule]decode.Decoder{
		decode.Likeliest: {Rule: decode.Within, Radius: v.radius},
		decode.Within:    {Rule: decode.Posterior, Threshold: v.threshold},
	}[v.decoder.Rule]
}

// tighten takes one step along the trade, towards more rejections or fewer.
func (v *decodeView) tighten(c *Context, stricter bool) {
	d, thresholds := v.decoder, decode.Thresholds()
	at, onLadder := slices.BinarySearch(thresholds, d.Threshold)
	switch {
	case d.Rule == decode.Likeliest:
		c.Warn("likeliest has no threshold; d goes to the decoders that have one")
	case d.Rule == decode.Within && stricter:
		d.Radius = canvas.Clamp(d.Radius-1, 0, c.Subject.Length())
	case d.Rule == decode.Within:
		d.Radius = min(d.Radius, c.Subject.Length()-1) + 1
	case !stricter:
		d.Threshold = thresholds[max(at-1, 0)]
	case onLadder:
		d.Threshold = thresholds[min(at+1, len(thresholds)-1)]
	case at < len(thresholds):
		d.Threshold = thresholds[at]
	}
	v.setDecoder(d)
}

func (v *decodeView) askDecoder(c *Context) {
	c.SetDialog(dialog.Prompt("Decoder", "Type likeliest, within:T or posterior:P.", v.decoder.String(), func(text string) {
		d, err := model.ParseDecoder(text)
		if err != nil {
			c.Warn(err.Error())
			return
		}
		v.setDecoder(d)
		c.SetDialog(nil)
	}))
}
