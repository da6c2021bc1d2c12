export function calculateTax(cents, rate = 0.2) {
  return Math.round(cents * rate);
}
