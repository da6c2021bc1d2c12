// Package store keeps values in memory.
package store

// Shelf holds values by key.
type Shelf[K comparable, V any] map[K]V

// Put stores a value.
func (s Shelf[K, V]) Put(key K, value V) {
	s[key] = value
}
