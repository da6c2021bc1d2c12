use crate::billing::Priced;

#[derive(Clone, Debug, PartialEq)]
pub struct Item {
    pub name: String,
    pub cents: u32,
}

#[derive(Debug, Default)]
pub struct Cart {
    pub(crate) items: Vec<Item>,
}

impl Cart {
    pub fn new() -> Self {
        Self::default()
    }

    pub fn add(&mut self, name: impl Into<String>, cents: u32) {
        let name = name.into();
        self.items.push(Item { name, cents });
    }

    pub fn is_empty(&self) -> bool {
        self.items.is_empty()
    }

    #[cfg(feature = "gifts")]
    pub async fn wrap(&self, r#type: &str) -> String {
        format!("{} items in {}", self.items.len(), r#type)
    }
}

impl Priced for Cart {
    fn net(&self) -> u32 {
        self.items.iter().map(|item| item.cents).sum()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::billing::tax::rate_for;

    struct Basket(Cart);

    #[test]
    fn starts_empty() {
        assert!(Basket(Cart::new()).0.is_empty());
    }

    #[test]
    fn adds_tax() {
        let mut cart = Cart::new();
        cart.add("tea", 100);
        assert_eq!(cart.gross("DE"), 100 + rate_for("DE"));
    }
}
