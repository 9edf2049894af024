//! Making a group, and making it only once however often that is asked for.
//!
//! A request with an idempotency key leaves a receipt with the group: the organiser's token and a hash of the charter,
//! sealed by that key. The database has only a hash of the key, so the receipt gives nothing away.

use std::sync::PoisonError;
use std::time::Instant;

use sha2::{Digest, Sha256};

use super::access::Opened;
use super::charter::Charter;
use super::failure::{damaged, storage_full};
use super::group::{DAY, Group, Role};
use super::registry::Pass;
use super::seal::{Keyring, Slot, derived_text, random_text, seal_by_secret, unseal_by_secret};
use super::visit::Visit;
use crate::problem::response::internal;
use crate::problem::{Code, Problem};
use crate::store::{Failure, Receipt, Store};

type CharterHash = [u8; 32];

/// A new group, as its organiser has it.
pub(crate) struct Founded {
    pub(crate) pass: Pass,
    pub(crate) opened: Opened,
}

fn receipt_id(key: &str) -> String {
    derived_text(key, "receipt")
}

impl Visit<'_> {
    pub(crate) fn found(
        &self,
        key: Option<&str>,
        check: impl FnOnce() -> Result<Charter, Problem>,
    ) -> Result<Founded, Problem> {
        let groups = self.groups;
        if matches!(groups.store, Store::Absent) {
            return Err(Failure::Absent.into());
        }
        let charter = check()?;
        let hash: CharterHash = Sha256::digest(serde_json::to_vec(&charter).map_err(|_| internal())?).into();
        let earlier = || key.map_or(Ok(None), |key| self.founded_with(key, hash));
        if let Some(founded) = earlier()? {
            return Ok(founded);
        } else if !groups.pace.lock().unwrap_or_else(PoisonError::into_inner).allows(Instant::now()) {
            let detail = "Groups are being made faster than this service allows. Try again later.";
            return Err(Problem::new(Code::TooManyGroups, detail));
        }

        let Founded { pass, opened } = self.new_group(charter)?;
        let receipt = |key| {
            let sealed = seal_by_secret(key, &pass.id, &[&hash, pass.token.as_bytes()].concat())?;
            Ok::<_, Problem>(Receipt { id: receipt_id(key), expires: opened.clock.now + DAY, sealed })
        };
        let (receipt, sealed) = (key.map(receipt).transpose()?, opened.keyring.seal(opened.group.contents()?)?);
        if groups.store.insert(&pass.id, &sealed, opened.group.expires(), receipt.as_ref(), groups.capacity)? {
            return Ok(Founded { pass, opened });
        }
        // The same request may have come between.
        earlier()?.ok_or_else(storage_full)
    }

    fn new_group(&self, charter: Charter) -> Result<Founded, Problem> {
        let (pass, clock) = (Pass { id: random_text()?, token: random_text()? }, self.groups.clock());
        let (group, mut keyring) = (Group::new(charter, clock.now), Keyring::new(pass.id.clone())?);
        keyring.admit(Slot::Organiser, &pass.token)?;
        let token = pass.token.clone();
        let mut opened = Opened { group, role: Role::Organiser, clock, token, keyring, version: 1, new_photo: None };
        (0..opened.group.members.len()).try_for_each(|person| opened.invite(person).map(drop))?;
        Ok(Founded { pass, opened })
    }

    fn founded_with(&self, key: &str, hash: CharterHash) -> Result<Option<Founded>, Problem> {
        let Some((id, sealed)) = self.groups.store.receipt(&receipt_id(key))? else { return Ok(None) };
        let receipt = unseal_by_secret(key, &id, &sealed).ok_or_else(damaged)?;
        let detail = "This `Idempotency-Key` was sent with another body. Make a new key for each group.";
        let token = receipt.strip_prefix(&hash).ok_or_else(|| Problem::new(Code::InvalidRequest, detail))?;
        let pass = Pass { id, token: String::from_utf8_lossy(token).into() };
        let opened = Visit { pass: &pass, ..*self }.open(&mut self.context.linear())?;
        Ok(Some(Founded { pass, opened }))
    }
}
