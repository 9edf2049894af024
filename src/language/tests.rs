//! The source and the catalogue have the same messages, with the same arguments.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use proc_macro2::{TokenStream, TokenTree};

type Messages = BTreeSet<(String, BTreeSet<String>)>;

fn add_uses(tokens: TokenStream, uses: &mut Messages) {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    for (index, token) in tokens.iter().enumerate() {
        let TokenTree::Group(group) = token else { continue };
        add_uses(group.stream(), uses);
        if matches!(&tokens[..index], [.., TokenTree::Ident(name), TokenTree::Punct(mark)] if name == "message" && mark.as_char() == '!')
        {
            let parts: Vec<String> = group.stream().into_iter().map(|part| part.to_string()).collect();
            let args = parts.windows(3).filter(|three| three[0] == "," && three[2] == "=");
            uses.insert((parts[0].trim_matches('"').into(), args.map(|three| three[1].clone()).collect()));
        }
    }
}

fn add_source(path: &Path, uses: &mut Messages) {
    if path.is_dir() {
        path.read_dir().unwrap().for_each(|entry| add_source(&entry.unwrap().path(), uses));
    } else if path.extension().is_some_and(|ending| ending == "rs") {
        add_uses(std::fs::read_to_string(path).unwrap().parse().unwrap(), uses);
    }
}

#[test]
fn no_message_or_argument_is_missing_or_unused() {
    assert!(fluent_bundle::FluentResource::try_new(super::ENGLISH.into()).is_ok(), "the catalogue does not parse");
    let (mut entries, mut id) = (BTreeMap::<&str, BTreeSet<String>>::new(), "");
    for line in super::ENGLISH.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
        if !line.starts_with(' ') {
            id = line.split(' ').next().unwrap();
            assert!(!entries.contains_key(id), "{id} is there twice");
        }
        let name = |rest: &str| rest.split(|c: char| !c.is_alphabetic() && c != '_').next().unwrap().to_owned();
        entries.entry(id).or_default().extend(line.split('$').skip(1).map(name));
    }
    let catalogue: Messages = entries.into_iter().map(|(id, args)| (id.into(), args)).collect();
    let mut uses = Messages::new();
    add_source(Path::new("src"), &mut uses);
    let [missing, unused] = [uses.difference(&catalogue), catalogue.difference(&uses)].map(Vec::from_iter);
    assert!(missing.is_empty() && unused.is_empty(), "missing: {missing:?}\nunused: {unused:?}");
}
