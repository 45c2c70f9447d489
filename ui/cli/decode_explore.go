package cli

import "bacx/ui"

// explore reads the files for the explorer's current code. If any flag was given, it starts on the decode view.
func (f *decodingFlags) explore(s *session, options *ui.Options) error {
	current := options.Subjects[len(options.Subjects)-1]
	d, notes, err := f.read(s, current, options.Channel)
	options.Decoding, options.Channel = d, d.Channel
	current.Notes = append(current.Notes, notes...) // nothing has seen the subject yet
	if options.View == "" && (f.hasDecoder || f.rates != "" || f.abundance != "") {
		options.View = "decode"
	}
	return err
}
