//! Imports go one way: down the layers between folders, and never in a circle between files.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use syn::visit::{self, Visit};

/// Each crate's source, and its folders from the bottom up. A folder may use those before it.
const CRATES: [(&str, &str); 2] = [
    ("crates/crossout-core/src", "error number game orders fairness procedures rent settlement estate"),
    ("src", "problem language input draw estate findings agreement tls store groups admission web api server cli"),
];

/// A module's path from the crate's root.
type Name = Vec<String>;

#[derive(Default)]
struct Module {
    /// What each `use` binds, and to which path.
    bindings: BTreeMap<String, Name>,
    /// The paths that its code uses. To pass a name on with `pub use` is not to use it.
    paths: Vec<Name>,
}

impl Module {
    fn bind(&mut self, mut path: Name, tree: &syn::UseTree, is_used: bool) {
        let (last, name) = match tree {
            syn::UseTree::Path(step) => {
                return self.bind([path, vec![step.ident.to_string()]].concat(), &step.tree, is_used);
            }
            syn::UseTree::Group(group) => {
                return group.items.iter().for_each(|tree| self.bind(path.clone(), tree, is_used));
            }
            syn::UseTree::Name(leaf) => (&leaf.ident, &leaf.ident),
            syn::UseTree::Rename(leaf) => (&leaf.ident, &leaf.rename),
            syn::UseTree::Glob(_) => return,
        };
        path.extend((last != "self").then(|| last.to_string()));
        self.paths.extend(is_used.then(|| path.clone()));
        self.bindings.insert(if name == "self" { path[path.len() - 1].clone() } else { name.to_string() }, path);
    }
}

impl Visit<'_> for Module {
    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        self.bind(Vec::new(), &item.tree, matches!(item.vis, syn::Visibility::Inherited));
    }

    fn visit_path(&mut self, path: &syn::Path) {
        self.paths.extend(
            (path.segments.len() > 1).then(|| path.segments.iter().map(|step| step.ident.to_string()).collect()),
        );
        visit::visit_path(self, path);
    }

    /// The only modules inside files are tests.
    fn visit_item_mod(&mut self, _: &syn::ItemMod) {}
}

fn load(root: &str, path: &Path, modules: &mut BTreeMap<Name, Module>) {
    if path.is_dir() && !path.ends_with("tests") {
        path.read_dir().unwrap().for_each(|entry| load(root, &entry.unwrap().path(), modules));
    } else if path.extension().is_some_and(|ending| ending == "rs")
        && !path.ends_with("tests.rs")
        && !path.ends_with("main.rs")
    {
        let mut module = Module::default();
        module.visit_file(&syn::parse_file(&std::fs::read_to_string(path).unwrap()).unwrap());
        let within = path.strip_prefix(root).unwrap().with_extension("");
        let name: Name = within.iter().map(|part| part.to_str().unwrap().to_owned()).collect();
        modules.insert(name.into_iter().filter(|part| part != "mod" && part != "lib").collect(), module);
    }
}

/// The module that defines what a path names, through any re-exports.
fn resolve(modules: &BTreeMap<Name, Module>, from: &Name, path: &[String]) -> Name {
    let Some((step, rest)) = path.split_first() else { return from.clone() };
    let child = [from, std::slice::from_ref(step)].concat();
    match (step.as_str(), modules[from].bindings.get(step)) {
        ("crate", _) => resolve(modules, &Vec::new(), rest),
        ("super", _) => resolve(modules, &from[..from.len() - 1].to_vec(), rest),
        (_, binding) if modules.contains_key(&child) && (binding.is_none() || !rest.is_empty()) => {
            resolve(modules, &child, rest)
        }
        (_, Some(bound)) if bound.len() > 1 => resolve(modules, from, &[bound, rest].concat()),
        _ => from.clone(),
    }
}

fn imports(root: &str) -> BTreeMap<Name, BTreeSet<Name>> {
    let mut modules = BTreeMap::new();
    load(root, Path::new(root), &mut modules);
    let used = |(name, module): (&Name, &Module)| {
        let targets = module.paths.iter().map(|path| resolve(&modules, name, path));
        (name.clone(), targets.filter(|target| target != name && !target.is_empty()).collect())
    };
    modules.iter().map(used).collect()
}

#[test]
fn each_folder_uses_only_those_below_it() {
    for (root, layers) in CRATES {
        let layer = |name: &Name| layers.split(' ').position(|layer| layer == name[0]).expect("a folder with no layer");
        for (name, used) in &imports(root) {
            assert_eq!(used.iter().find(|used| layer(used) > layer(name)), None, "{name:?}");
        }
    }
    let path = |text: &str| text.split('/').map(Into::into).collect::<Name>();
    assert!(imports("src")[&path("api/notes")].contains(&path("input/named")), "re-exports are not followed");
}

#[test]
fn no_files_import_each_other() {
    let is_end = |left: &BTreeMap<Name, BTreeSet<Name>>, name: &Name| {
        left[name].iter().all(|used| !left.contains_key(used)) || left.values().all(|used| !used.contains(name))
    };
    for (root, _) in CRATES {
        let mut left = imports(root);
        while let Some(end) = left.keys().find(|name| is_end(&left, name)).cloned() {
            left.remove(&end);
        }
        assert!(left.is_empty(), "these are in circles: {:?}", left.keys());
    }
}
