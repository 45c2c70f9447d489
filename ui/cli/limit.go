package cli

import "github.com/spf13/cobra"

func (s *session) limitCommand() *cobra.Command {
	return &cobra.Command{Use: "limit", Short: "Give the least error that any code of a length and size can have"}
}
