package cli

import "github.com/spf13/cobra"

func (s *session) assignCommand() *cobra.Command {
	return &cobra.Command{Use: "assign", Short: "Move names between words, so that fewer calls are false"}
}
