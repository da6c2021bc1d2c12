use corner_shop::cart::Cart;

pub fn breakfast() -> Cart {
    let mut cart = Cart::new();
    cart.add("tea", 300);
    cart.add("toast", 200);
    cart
}
