pub struct Motor;

impl Motor {
    pub fn start(&self) -> &'static str {
        "running"
    }
}
