//! The source and each catalogue have the same messages, with the same arguments.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement, VariantKey};
use proc_macro2::{TokenStream, TokenTree};

use super::catalogue::{is_of_pages, is_of_service, source};
use super::offered;

type Names = BTreeSet<String>;

/// Those that the catalogue reads for itself.
const SETTINGS: [&str; 2] = ["regions", "respelling"];
const PLURALS: [&str; 6] = ["zero", "one", "two", "few", "many", "other"];

/// What a translation must keep of a message.
#[derive(Debug, Default, PartialEq)]
struct Shape {
    /// The arguments whose words stand in it.
    shown: Names,
    /// Each word that chooses a variant, with its argument.
    cases: BTreeSet<(String, String)>,
}

/// It also gathers all the arguments. Any language may go by the region, and by its own plurals.
fn add_shape(pattern: &Pattern<&str>, shape: &mut Shape, args: &mut Names) {
    for element in &pattern.elements {
        let PatternElement::Placeable { expression } = element else { continue };
        match expression {
            Expression::Inline(InlineExpression::StringLiteral { value }) if !value.contains('\\') => {}
            Expression::Inline(InlineExpression::VariableReference { id }) => {
                args.insert(id.name.into());
                shape.shown.insert(id.name.into());
            }
            Expression::Select { selector: InlineExpression::VariableReference { id }, variants } => {
                args.extend((id.name != "region").then(|| id.name.into()));
                for variant in variants {
                    match variant.key {
                        VariantKey::Identifier { name } if id.name != "region" && !PLURALS.contains(&name) => {
                            shape.cases.insert((id.name.into(), name.into()));
                        }
                        _ => {}
                    }
                    add_shape(&variant.value, shape, args);
                }
            }
            other => panic!("the pages cannot word {other:?}"),
        }
    }
}

fn messages(folder: &str, is_wanted: fn(&str) -> bool) -> BTreeMap<String, (Shape, Names)> {
    let source = source(folder, is_wanted);
    let resource = fluent_syntax::parser::parse_runtime(&*source).unwrap_or_else(|(_, errors)| {
        panic!(
            "{folder} does not parse: {:?}",
            errors.iter().map(|error| &source[error.slice.clone().unwrap()]).collect::<Vec<_>>()
        )
    });
    let mut messages = BTreeMap::new();
    for entry in &resource.body {
        let Entry::Message(message) = entry else { panic!("{folder} has what is no message: {entry:?}") };
        let (mut shape, mut args) = Default::default();
        add_shape(message.value.as_ref().unwrap(), &mut shape, &mut args);
        assert!(
            messages.insert(message.id.name.into(), (shape, args)).is_none(),
            "{folder} has {} twice",
            message.id.name
        );
    }
    messages
}

fn add_uses(tokens: TokenStream, uses: &mut BTreeSet<(String, Names)>) {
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

fn add_source(path: &Path, uses: &mut BTreeSet<(String, Names)>) {
    if path.is_dir() {
        path.read_dir().unwrap().for_each(|entry| add_source(&entry.unwrap().path(), uses));
    } else if path.extension().is_some_and(|ending| ending == "rs") {
        add_uses(std::fs::read_to_string(path).unwrap().parse().unwrap(), uses);
    }
}

/// `tests/browser/words.test.js` does the same for the pages.
#[test]
fn no_message_or_argument_is_missing_or_unused() {
    let english = messages("en", is_of_service).into_iter().filter(|(id, _)| !SETTINGS.contains(&id.as_str()));
    let (catalogue, mut uses) = (english.map(|(id, (_, args))| (id, args)).collect(), BTreeSet::new());
    add_source(Path::new("src"), &mut uses);
    let [missing, unused] = [uses.difference(&catalogue), catalogue.difference(&uses)].map(Vec::from_iter);
    assert!(missing.is_empty() && unused.is_empty(), "missing: {missing:?}\nunused: {unused:?}");
}

#[test]
fn each_translation_has_every_message_with_its_arguments_and_cases() {
    let mut faults = Vec::new();
    for (folder, part) in
        offered().filter(|tag| !tag.contains('-')).flat_map(|tag| [is_of_service, is_of_pages].map(|part| (tag, part)))
    {
        let (english, own) = (messages("en", part), messages(folder, part));
        faults
            .extend(own.keys().filter(|id| !english.contains_key(*id)).map(|id| format!("{folder}: {id} is unknown")));
        for (id, (shape, args)) in &english {
            let is_like = |(own, own_args): &(Shape, Names)| {
                let has_cases = own.cases == shape.cases || id == "sum_of_money";
                own_args.is_subset(args) && own.shown.is_superset(&shape.shown) && has_cases
            };
            if !own.get(id).is_some_and(is_like) {
                faults.push(format!("{folder}: {id} is missing, or lacks some of {shape:?}"));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
