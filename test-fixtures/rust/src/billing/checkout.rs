use super::Priced;
use crate::cart::Cart;

pub struct Receipt {
    pub lines: usize,
    pub total: u32,
}

impl Cart {
    pub fn check_out(self, country: &str) -> Receipt {
        Receipt {
            lines: self.items.len(),
            total: self.gross(country),
        }
    }
}
