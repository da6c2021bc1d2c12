// Package billing prices what a customer has ordered.
package billing

import "errors"

// Cents is an amount of money.
type Cents int

// Priced is anything that can be paid for.
type Priced interface {
	Total() Cents
}

// Invoice lists the amounts that a customer owes.
type Invoice struct {
	Customer string `json:"customer"`
	lines    []Cents
}

// NewInvoice starts an empty invoice.
func NewInvoice(customer string) *Invoice {
	return &Invoice{Customer: customer}
}

// Add appends amounts, unless one of them is negative.
func (i *Invoice) Add(amounts ...Cents) error {
	for _, amount := range amounts {
		if amount < 0 {
			return errors.New("negative amount")
		}
	}
	i.lines = append(i.lines, amounts...)
	return nil
}
