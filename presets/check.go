package presets

// Valid reports whether [Build] accepts the name and its parameters. It builds nothing.
func Valid(name string) bool {
	_, err := planOf(name)
	return err == nil
}
