export const manifest = (name = 'shop', more = '') => `[package]\nname = "${name}"\nedition = "2021"\n${more}`;
