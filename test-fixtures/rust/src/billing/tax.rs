pub fn rate_for(country: &str) -> u32 {
    match country {
        "DE" => 19,
        "FR" => 20,
        _ => 0,
    }
}
