pub mod billing;
pub mod cart;
#[path = "impls/fast.rs"]
mod engine;
mod rounding;
pub mod shelf;

pub use engine::Motor as Engine;
