package store

import (
	"testing"

	"example.com/shop/billing"
)

func TestShelfKeepsAnInvoice(t *testing.T) {
	invoice := billing.NewInvoice("Ada")
	if err := invoice.Add(250, 100); err != nil {
		t.Fatal(err)
	}
	shelf := Shelf[string, billing.Priced]{}
	shelf.Put("first", invoice)
	if got := shelf["first"].Total(); got != billing.Cents(350) {
		t.Errorf("Total() = %v, want 350", got)
	}
}
