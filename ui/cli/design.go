package cli

import "github.com/spf13/cobra"

func (s *session) designCommand() *cobra.Command {
	return &cobra.Command{Use: "design", Short: "Search for a better code"}
}
