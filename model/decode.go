package model

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"bacx/compute"
	"bacx/compute/decode"
)

// ParseDecoder reads likeliest, within:T or posterior:P. P may be written as [ParseProbability] allows, and may be 1.
func ParseDecoder(text string) (decode.Decoder, error) {
	rule, value, hasValue := strings.Cut(strings.ToLower(strings.TrimSpace(text)), ":")
	switch {
	case rule == "likeliest" && !hasValue:
		return decode.Decoder{}, nil
	case rule == "within":
		radius, err := strconv.Atoi(value)
		if err != nil || radius < 0 {
			return decode.Decoder{}, errors.New("write within:T with a whole number of flips, as in within:1")
		}
		return decode.Decoder{Rule: decode.Within, Radius: radius}, nil
	case rule == "posterior":
		exact, err := parseNumber(value)
		if err != nil || exact.Cmp(big.NewRat(1, 1)) > 0 {
			return decode.Decoder{}, errors.New("write posterior:P with P from 0 to 1, as in posterior:0.95 or posterior:95%")
		}
		threshold, _ := exact.Float64()
		if threshold == 1 && !exact.IsInt() {
			return decode.Decoder{}, errors.New("that threshold is too near 1 to be told from it; P may have up to 15 digits")
		}
		return decode.Decoder{Rule: decode.Posterior, Threshold: threshold}, nil
	}
	return decode.Decoder{}, errors.New("the decoders are likeliest, within:T and posterior:P")
}

// Decoding is how the words of a code are sent, disturbed and called.
type Decoding struct {
	Decoder decode.Decoder
	// Channel is that of every position. With Rates it multiplies them by their [Rates.Scale] instead.
	Channel   *compute.Channel
	Rates     *Rates     // or nil
	Abundance *Abundance // for the same subject, or nil for equal shares
	Seed      uint64     // of estimates
}

func (d Decoding) setting(s *Subject) (decode.Setting, error) {
	if s.Code == nil {
		return decode.Setting{}, errors.New(noWords)
	}
	setting := decode.Setting{Code: s.Code, Channels: []*compute.Channel{d.Channel}, Decoder: d.Decoder}
	if d.Abundance != nil {
		setting.Abundance = d.Abundance.ofWords
	}
	var err error
	if d.Rates != nil {
		setting.Channels, err = d.Rates.at(d.Channel)
	}
	return setting, err
}

// decoding is a query about a decoding. more is what else its result depends on.
func decoding[T any](p *Pass, s *Subject, d Decoding, label string, more any,
	run func(context.Context, decode.Setting, func(T)) (T, error)) Result[T] {
	key := fmt.Sprint(d.Decoder, " ", channelKey(d.Channel), " ", d.Seed, " ", more)
	if d.Rates != nil {
		key += " rates " + d.Rates.key
	}
	if d.Abundance != nil {
		key += " shares " + d.Abundance.key
	}
	return Need(p, Query[T]{Label: label, Of: []*Subject{s}, Key: key, Run: func(ctx context.Context, share func(T)) (result T, err error) {
		setting, err := d.setting(s)
		if err != nil {
			return result, err
		}
		return run(ctx, setting, share)
	}})
}

// Decode is what becomes of each word. If early is set and the confusions take long, a pending result has the rest.
func (p *Pass) Decode(s *Subject, d Decoding, early bool) Result[*decode.Report] {
	return decoding(p, s, d, "decoding", early, func(ctx context.Context, setting decode.Setting, share func(*decode.Report)) (*decode.Report, error) {
		options := decode.Options{Seed: d.Seed}
		if early {
			options.Early = share
		}
		return setting.Report(ctx, options)
	})
}

// Explain says how a received word is decoded, with that many candidates at most.
func (p *Pass) Explain(s *Subject, d Decoding, received compute.Word, most int) Result[decode.Explanation] {
	return decoding(p, s, d, "decoding a word", fmt.Sprint(received, most),
		func(_ context.Context, setting decode.Setting, _ func(decode.Explanation)) (decode.Explanation, error) {
			return setting.Explain(received, most)
		})
}

// LikeliestFailure is the likeliest received word for which a word, given by its place, is not called rightly.
// A pending result may have the likeliest so far.
func (p *Pass) LikeliestFailure(s *Subject, d Decoding, word int) Result[decode.Failure] {
	return decoding(p, s, d, "looking for a failure", word,
		func(ctx context.Context, setting decode.Setting, share func(decode.Failure)) (decode.Failure, error) {
			return setting.LikeliestFailure(ctx, word, share)
		})
}

// Trade is the totals of every decoder, from lenient to strict.
func (p *Pass) Trade(s *Subject, d Decoding) Result[*decode.Trade] {
	if slices.Contains(decode.Thresholds(), d.Decoder.Threshold) {
		d.Decoder = decode.Decoder{} // every trade has it, so they can share one
	}
	return decoding(p, s, d, "trying thresholds", "",
		func(ctx context.Context, setting decode.Setting, _ func(*decode.Trade)) (*decode.Trade, error) {
			return setting.Trade(ctx, d.Seed)
		})
}

// Assign moves the names among the words, so that fewer calls are false.
func (p *Pass) Assign(s *Subject, d Decoding, options decode.AssignOptions) Result[*decode.Assignment] {
	return decoding(p, s, d, "moving names", options,
		func(ctx context.Context, setting decode.Setting, _ func(*decode.Assignment)) (*decode.Assignment, error) {
			return setting.Assign(ctx, options)
		})
}

// ParseReceived reads a word of n bits. Spaces, commas and underscores may stand between them.
func ParseReceived(text string, n int) (compute.Word, error) {
	bits := strings.NewReplacer(" ", "", ",", "", "_", "").Replace(text)
	if rest := strings.TrimLeft(bits, "01"); rest != "" {
		return nil, fmt.Errorf("%s has %.1q at position %d; only 0 and 1 are allowed", quote(text), rest, len(bits)-len(rest)+1)
	}
	if len(bits) != n {
		return nil, fmt.Errorf("%s has %d bits, but the words have %d", quote(text), len(bits), n)
	}
	words, err := compute.ParseMatrix(bits)
	if err != nil {
		return nil, err
	}
	return words.Row(0), nil
}
