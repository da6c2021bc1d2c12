//! Reads paths from standard input, and prints what `syn` finds in each file: `kind<TAB>path<TAB>owner<TAB>name`.
use std::io::stdin;
use syn::ext::IdentExt;
use syn::punctuated::Punctuated;
use syn::{Attribute, ForeignItem, Ident, ImplItem, Item, Meta, Token, TraitItem, Type, TypeParamBound, UseTree};

fn needs_test(predicate: &Meta) -> bool {
    let Meta::List(list) = predicate else {
        return predicate.path().is_ident("test") || predicate.path().is_ident("doctest");
    };
    let parts = list.parse_args_with(Punctuated::<Meta, Token![,]>::parse_terminated).unwrap_or_default();
    if list.path.is_ident("any") {
        return !parts.is_empty() && parts.iter().all(needs_test);
    }
    (list.path.is_ident("all") || list.path.is_ident("cfg")) && parts.iter().any(needs_test)
}

fn is_real(attributes: &[Attribute]) -> bool {
    !attributes.iter().any(|attribute| {
        let last = attribute.path().segments.last().map(|segment| segment.ident.to_string());
        matches!(last.as_deref(), Some("test" | "rstest")) || needs_test(&attribute.meta)
    })
}

fn type_path(written: &Type) -> Option<Vec<&Ident>> {
    let path = match written {
        Type::Reference(reference) => return type_path(&reference.elem),
        Type::Path(named) if named.qself.is_none() => &named.path,
        Type::TraitObject(object) => match object.bounds.first()? {
            TypeParamBound::Trait(bound) => &bound.path,
            _ => return None,
        },
        _ => return None,
    };
    Some(path.segments.iter().map(|segment| &segment.ident).collect())
}

fn print(kind: &str, path: &str, owner: &[&Ident], name: &Ident) {
    let owner: Vec<String> = owner.iter().map(|segment| segment.unraw().to_string()).collect();
    println!("{kind}\t{path}\t{}\t{}", owner.join("::"), name.unraw());
}

fn print_imports(path: &str, prefix: &[&Ident], tree: &UseTree) {
    match tree {
        UseTree::Path(it) => print_imports(path, &[prefix, &[&it.ident]].concat(), &it.tree),
        UseTree::Name(it) if it.ident == "self" => {
            prefix.last().into_iter().for_each(|name| print("use", path, prefix, name))
        }
        UseTree::Name(it) => print("use", path, &[prefix, &[&it.ident]].concat(), &it.ident),
        UseTree::Rename(it) => print("use", path, &[prefix, &[&it.ident]].concat(), &it.rename),
        UseTree::Glob(_) => println!("use\t{path}\t\t*"),
        UseTree::Group(it) => it.items.iter().for_each(|member| print_imports(path, prefix, member)),
    }
}

fn print_function(path: &str, module: Option<&Ident>, name: &Ident) {
    print("function", path, &[], name);
    if let Some(module) = module {
        print("member", path, &[module], name);
    }
}

fn list(path: &str, module: Option<&Ident>, items: &[Item]) {
    for item in items {
        match item {
            Item::Fn(it) if is_real(&it.attrs) => print_function(path, module, &it.sig.ident),
            Item::Use(it) if is_real(&it.attrs) => print_imports(path, &[], &it.tree),
            Item::Struct(it) if is_real(&it.attrs) => print("type", path, &[], &it.ident),
            Item::Enum(it) if is_real(&it.attrs) => print("type", path, &[], &it.ident),
            Item::Union(it) if is_real(&it.attrs) => print("type", path, &[], &it.ident),
            Item::Type(it) if is_real(&it.attrs) => {
                print("alias", path, &type_path(&it.ty).unwrap_or_default(), &it.ident)
            }
            Item::Trait(it) if is_real(&it.attrs) => {
                print("type", path, &[], &it.ident);
                for member in &it.items {
                    match member {
                        TraitItem::Fn(f) if is_real(&f.attrs) => print("member", path, &[&it.ident], &f.sig.ident),
                        _ => {}
                    }
                }
            }
            Item::Impl(it) if is_real(&it.attrs) => {
                let is_concrete =
                    |named: &Vec<&Ident>| it.generics.type_params().all(|generic| generic.ident != *named[0]);
                let Some(owner) = type_path(&it.self_ty).filter(is_concrete) else { continue };
                for member in &it.items {
                    match member {
                        ImplItem::Fn(f) if is_real(&f.attrs) => print("impl", path, &owner, &f.sig.ident),
                        _ => {}
                    }
                }
            }
            Item::Mod(it) if is_real(&it.attrs) => {
                let Some((_, inner)) = &it.content else { continue };
                print("module", path, &[], &it.ident);
                list(path, Some(&it.ident), inner);
            }
            Item::ForeignMod(it) if is_real(&it.attrs) => {
                for member in &it.items {
                    match member {
                        ForeignItem::Fn(f) if is_real(&f.attrs) => print_function(path, module, &f.sig.ident),
                        ForeignItem::Type(t) if is_real(&t.attrs) => print("type", path, &[], &t.ident),
                        _ => {}
                    }
                }
            }
            _ => {}
        }
    }
}

fn main() {
    for path in stdin().lines().map_while(Result::ok) {
        match std::fs::read_to_string(&path).map(|text| syn::parse_file(&text)) {
            Ok(Ok(file)) => list(&path, None, &file.items),
            _ => println!("unreadable\t{path}\t\t"),
        }
    }
}
