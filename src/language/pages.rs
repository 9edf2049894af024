//! The pages' messages as JSON, so that a browser needs no reader of Fluent. `say.js` words them.

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement, VariantKey};
use serde_json::{Map, Value, json};

use super::catalogue::{Catalogue, is_of_pages, parsed};
use super::locale::Language;

/// By id, each message's pattern.
pub(crate) fn of_pages(language: Language) -> Value {
    let catalogue = language.catalogue();
    let resource = parsed(catalogue.source(is_of_pages));
    let message = |entry: &Entry<&str>| {
        let Entry::Message(message) = entry else { return None };
        Some((message.id.name.to_owned(), pattern(message.value.as_ref()?, catalogue)))
    };
    resource.entries().filter_map(message).collect()
}

/// A test sees to it that the catalogues have no other kind of expression.
fn pattern(Pattern { elements }: &Pattern<&str>, catalogue: &Catalogue) -> Value {
    let element = |element: &PatternElement<&str>| match element {
        PatternElement::TextElement { value } => {
            catalogue.transform().map_or((*value).into(), |transform| transform(value)).replace('\n', " ").into()
        }
        PatternElement::Placeable { expression } => match expression {
            Expression::Inline(InlineExpression::VariableReference { id }) => json!({"arg": id.name}),
            Expression::Inline(InlineExpression::StringLiteral { value }) => json!(value),
            Expression::Select { selector: InlineExpression::VariableReference { id }, variants } => {
                let (mut patterns, mut otherwise) = (Map::new(), "");
                for variant in variants {
                    let (VariantKey::Identifier { name: key } | VariantKey::NumberLiteral { value: key }) = variant.key;
                    patterns.insert(key.into(), pattern(&variant.value, catalogue));
                    otherwise = if variant.default { key } else { otherwise };
                }
                json!({"on": id.name, "variants": patterns, "otherwise": otherwise})
            }
            _ => Value::Null,
        },
    };
    elements.iter().map(element).collect()
}
