mod checkout;
pub mod tax;

pub use checkout::Receipt;

pub trait Priced {
    fn net(&self) -> u32;

    fn gross(&self, country: &str) -> u32 {
        self.net() + crate::rounding::percent_of(self.net(), tax::rate_for(country))
    }
}
