mod common;

use corner_shop::billing::{tax, Priced};
use corner_shop::cart::Cart;

#[test]
fn sums_the_items() {
    assert_eq!(common::breakfast().net(), 500);
    assert_eq!(Cart::new().net(), 0);
}

#[test]
fn taxes_by_country() {
    let receipt = common::breakfast().check_out("FR");
    assert_eq!(receipt.total, 500 + 5 * tax::rate_for("FR"));
    assert_eq!(corner_shop::billing::tax::rate_for("US"), 0);
}
