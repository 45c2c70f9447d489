package cli

import "github.com/spf13/cobra"

func (s *session) decodeCommand() *cobra.Command {
	return &cobra.Command{Use: "decode", Short: "Say which words a decoder confuses"}
}
