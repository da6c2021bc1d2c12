pub(crate) fn percent_of(cents: u32, percent: u32) -> u32 {
    (cents * percent + 50) / 100
}
