use crate::billing::Priced;
use std::ops::Index;

pub struct Shelf<'a, T, const SLOTS: usize> {
    goods: [&'a T; SLOTS],
}

impl<'a, T: Priced, const SLOTS: usize> Shelf<'a, T, SLOTS> {
    pub fn new(goods: [&'a T; SLOTS]) -> Self {
        Self { goods }
    }

    pub fn best_by<K, F>(&self, key: F) -> Option<&'a T>
    where
        K: Ord,
        F: Fn(&T) -> K,
    {
        self.goods.iter().copied().max_by_key(|good| key(good))
    }

    pub fn r#match(&self, wanted: impl Fn(&Self) -> bool) -> bool {
        wanted(self)
    }
}

impl<T, const SLOTS: usize> Index<usize> for Shelf<'_, T, SLOTS> {
    type Output = T;

    fn index(&self, slot: usize) -> &T {
        self.goods[slot]
    }
}
