import { calculateTax } from './tax.js';

export default class Invoice {
  lines = [];

  add(description, cents) {
    this.lines.push({ description, cents });
  }

  total() {
    const net = this.lines.reduce((sum, { cents }) => sum + cents, 0);
    return net + calculateTax(net);
  }
}
