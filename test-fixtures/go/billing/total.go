package billing

// Total adds up the lines.
func (i *Invoice) Total() (total Cents) {
	for _, line := range i.lines {
		total += line
	}
	return total
}
