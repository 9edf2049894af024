//! The columns that have a role, and what the players are called.

use super::facts::measures;
use super::number::Share;
use super::plan::Role;
use super::survey::Profile;
use super::words::{before_brackets, split};

#[derive(Default)]
pub(super) struct Roles<'a> {
    pub(super) players: Vec<&'a Profile>,
    pub(super) names: Option<&'a Profile>,
    pub(super) copies: Option<&'a Profile>,
    pub(super) appraisals: Option<&'a Profile>,
    pub(super) kept: Option<&'a Profile>,
    pub(super) owed: Option<&'a Profile>,
}

impl Roles<'_> {
    /// Whether the players can be told apart by their bare names.
    pub(super) fn have_distinct_names(&self) -> bool {
        let bare: Vec<&str> = self.players.iter().map(|column| bare_name(&column.heading)).collect();
        (0..bare.len()).all(|player| !bare[..player].contains(&bare[player]))
    }

    pub(super) fn of(&self, column: &Profile) -> Role {
        let single = [
            (self.names, Role::Names),
            (self.copies, Role::Copies),
            (self.appraisals, Role::Appraisals),
            (self.kept, Role::Kept),
            (self.owed, Role::Owed),
        ];
        let mut all = self.players.iter().map(|&player| (Some(player), Role::Player)).chain(single);
        all.find(|(holder, _)| holder.is_some_and(|holder| holder.index == column.index))
            .map_or(Role::Skipped, |(_, role)| role)
    }
}

/// A heading less what it says of the scale: "Mira (1=best)" and "`Mira_rank`" are Mira.
pub(super) fn bare_name(heading: &str) -> &str {
    let name = before_brackets(Share::at_end_of(heading).map_or(heading, |(name, _)| name));
    let is_measure = |word: &&str| !measures(word).is_empty();
    let name =
        split(name).last().filter(is_measure).and_then(|last| name.trim_end().strip_suffix(last)).unwrap_or(name);
    let name = split(name).next().filter(is_measure).and_then(|first| name.strip_prefix(first)).unwrap_or(name);
    let name = name.trim_matches([' ', '_', '-', ':']);
    Some(name.strip_suffix("'s").or(name.strip_suffix("’s")).unwrap_or(name))
        .filter(|name| !name.is_empty())
        .unwrap_or(heading)
}
