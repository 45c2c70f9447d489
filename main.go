// Command bacx is a terminal explorer for binary codes on the binary asymmetric channel.
package main

import (
	"os"

	"bacx/ui/cli"
)

func main() { os.Exit(cli.Run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) }
