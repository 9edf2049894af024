//! A result in its reader's language.
//!
//! It is worked out with its words postponed, and stored twice: so, and in the group's own language. That copy never changes.
//! Any other language is worded when it is asked for, from the same facts.

use std::collections::BTreeMap;

use serde_json::value::{RawValue, to_raw_value};

use crate::agreement::Paper;
use crate::groups::{Fields, Outcome, Postponed};
use crate::language::{Language, worded};

/// The fields of a result that have sentences in them.
const IN_WORDS: [&str; 6] = ["disclosure", "explanations", "findings", "guarantee", "suggestions", "summary"];

/// A result as one person, or with none anybody, may see it.
pub(super) struct Seen {
    pub(super) fields: Fields,
    pub(super) paper: Option<Paper>,
}

fn text(json: &RawValue, language: Language) -> Option<Box<RawValue>> {
    to_raw_value(&worded(&serde_json::from_str::<String>(json.get()).ok()?, language)?).ok()
}

/// Only its sentences are touched: an id beside them may have any character, and a sum any number of digits.
fn field(name: &str, json: &RawValue, language: Language) -> Option<Box<RawValue>> {
    let finding = |mut finding: Fields| {
        finding.insert("text".into(), text(finding.get("text")?, language)?);
        Some(finding)
    };
    match name {
        "findings" => {
            let findings: Vec<Fields> = serde_json::from_str(json.get()).ok()?;
            to_raw_value(&findings.into_iter().map(finding).collect::<Option<Vec<_>>>()?).ok()
        }
        "explanations" => {
            let by_id: BTreeMap<String, &RawValue> = serde_json::from_str(json.get()).ok()?;
            let each = by_id.into_iter().map(|(id, own)| Some((id, text(own, language)?)));
            to_raw_value(&each.collect::<Option<Fields>>()?).ok()
        }
        "suggestions" | "summary" => {
            let texts: Vec<&RawValue> = serde_json::from_str(json.get()).ok()?;
            to_raw_value(&texts.into_iter().map(|one| text(one, language)).collect::<Option<Vec<_>>>()?).ok()
        }
        _ => text(json, language),
    }
}

fn fields(postponed: &Fields, language: Language) -> Option<Fields> {
    postponed.iter().map(|(name, json)| Some((name.clone(), field(name, json, language)?))).collect()
}

/// From an outcome whose words are postponed, the one to store.
pub(super) fn frozen(mut outcome: Outcome, language: Language) -> Option<Outcome> {
    let word = |all: &mut Fields| {
        let postponed: Fields = all.extract_if(.., |name, _| IN_WORDS.contains(&name.as_str())).collect();
        all.extend(fields(&postponed, language)?);
        Some(postponed)
    };
    let for_all = word(&mut outcome.for_all)?;
    let own = outcome.own.iter_mut().map(|(id, own)| Some((id.clone(), word(own)?))).collect::<Option<_>>()?;
    let paper = outcome.paper.as_mut()?;
    let in_language = paper.agreement.clone().worded(language)?;
    let agreement = std::mem::replace(&mut paper.agreement, in_language);
    Some(Outcome { postponed: Some(Postponed { for_all, own, agreement }), ..outcome })
}

/// What cannot be had in this language, as from an earlier release, stays wholly in its own.
pub(super) fn seen(outcome: &Outcome, person: Option<&str>, language: Language) -> Seen {
    let hers = |for_all: &Fields, own: &BTreeMap<String, Fields>| {
        let mut fields = for_all.clone();
        fields.extend(person.and_then(|id| own.get(id)).cloned().unwrap_or_default());
        fields
    };
    let mut seen = Seen { fields: hers(&outcome.for_all, &outcome.own), paper: outcome.paper.clone() };
    if let Some(paper) = seen.paper.as_mut().filter(|paper| paper.agreement.language != language)
        && let Some(Postponed { for_all, own, agreement }) = &outcome.postponed
        && let Some(translated) = fields(&hers(for_all, own), language).zip(agreement.clone().worded(language))
    {
        seen.fields.extend(translated.0);
        paper.agreement = translated.1;
    }
    seen
}
