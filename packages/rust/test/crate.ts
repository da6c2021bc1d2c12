import { changedProject, commit, heal, read, write } from '#testing';

export const manifest = (name = 'shop', more = '') => `[package]\nname = "${name}"\nedition = "2021"\n${more}`;

export const CART = `pub struct Cart {
    items: Vec<u32>,
    owner: String,
}

impl Cart {
    pub fn new() -> Self { Self { items: Vec::new(), owner: String::new() } }
    pub fn add(&mut self, cents: u32) { self.items.push(cents) }
    pub fn total(&self) -> u32 { self.items.iter().sum() }
}
`;

export const DISCOUNT = `pub fn discount(cents: u32, percent: u32) -> u32 {
    let saved = cents * percent / 100;
    cents.saturating_sub(saved)
}
`;

const SHOP = {
  'Cargo.toml': manifest(),
  'src/lib.rs': 'pub mod cart;\n',
  'src/cart.rs': CART + DISCOUNT,
};

/** Changes a project and heals it. `history` says whether the change is uncommitted, old, or without git. */
export async function refactor(before, change, history = 'uncommitted') {
  const root = changedProject({ ...SHOP, ...before }, change, history !== 'none');
  if (history === 'old') {
    commit(root);
    write(root, { 'README.md': 'Shop\n' });
    commit(root);
  }
  const result = await heal(root, { write: true });
  return { ...result, root, text: (path = 'tests/it.rs') => read(root, path) };
}
