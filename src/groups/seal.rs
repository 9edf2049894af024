//! Sealing a group, so that only its tokens open it.
//!
//! A group has a random key, with which XChaCha20-Poly1305 seals its contents. For each role the record has a slot:
//! that key, sealed with one that HKDF-SHA256 derives from the role's token. No token is stored, not even as a hash.
//! A token is right if it opens a slot, and which slot tells whose it is.
//!
//! A record is the byte `FORMAT`, a byte that counts the slots, the slots, and the sealed contents. Whatever is
//! sealed is its nonce and then its ciphertext, and is bound to its place in the record.

use chacha20poly1305::aead::{Aead, KeyInit, Payload};
use chacha20poly1305::{XChaCha20Poly1305, XNonce};
use hkdf::Hkdf;
use sha2::Sha256;

use super::rules::Role;
use crate::problem::Problem;
use crate::problem::response::internal;

/// The version of the record and of its contents. A change to either needs a new one, and a reader of the old.
const FORMAT: u8 = 1;
const KEY_BYTES: usize = 32;
const NONCE_BYTES: usize = 24;
const TAG_BYTES: usize = 16;
const SLOT_BYTES: usize = NONCE_BYTES + KEY_BYTES + TAG_BYTES;
/// Five bits each, and so 130 in all. Chat apps leave letters and digits alone.
const TOKEN_LENGTH: usize = 26;
const TOKEN_ALPHABET: &[u8; 32] = b"0123456789abcdefghjkmnpqrstvwxyz";

type Key = [u8; KEY_BYTES];

pub(super) struct Keyring {
    id: String,
    key: Key,
    slots: Vec<u8>,
}

pub(super) struct Unsealed {
    pub(super) keyring: Keyring,
    pub(super) role: Role,
    pub(super) contents: Vec<u8>,
}

pub(super) enum Refusal {
    WrongToken,
    NewerFormat,
    Damaged,
}

fn random<const BYTES: usize>() -> Result<[u8; BYTES], Problem> {
    let mut bytes = [0; BYTES];
    getrandom::fill(&mut bytes).map(|()| bytes).map_err(|_| internal())
}

/// A text that nobody can guess: a token, an id or a lot.
pub(super) fn random_text() -> Result<String, Problem> {
    let letter = |byte: &u8| char::from(TOKEN_ALPHABET[usize::from(*byte) % TOKEN_ALPHABET.len()]);
    Ok(random::<TOKEN_LENGTH>()?.iter().map(letter).collect())
}

/// Whether it could be one of those.
pub(super) fn is_random_text(text: &str) -> bool {
    text.len() == TOKEN_LENGTH && text.bytes().all(|byte| TOKEN_ALPHABET.contains(&byte))
}

fn slot_of(role: Role) -> usize {
    match role {
        Role::Organiser => 0,
        Role::Invited(player) => 1 + 2 * player,
        Role::Player(player) => 2 + 2 * player,
    }
}

fn roles(players: usize) -> impl Iterator<Item = Role> {
    [Role::Organiser].into_iter().chain((0..players).flat_map(|player| [Role::Invited(player), Role::Player(player)]))
}

fn key_of_token(id: &str, token: &str) -> Key {
    let mut key = Key::default();
    let derived = Hkdf::<Sha256>::new(Some(id.as_bytes()), token.as_bytes()).expand(b"crossout group token", &mut key);
    derived.expect("32 bytes are within what HKDF can give");
    key
}

fn seal(key: &Key, plain: &[u8], place: &[u8]) -> Result<Vec<u8>, Problem> {
    let nonce = random::<NONCE_BYTES>()?;
    let sealed = XChaCha20Poly1305::new(key.into()).encrypt(&XNonce::from(nonce), Payload { msg: plain, aad: place });
    Ok([&nonce[..], &sealed.map_err(|_| internal())?].concat())
}

fn unseal(key: &Key, sealed: &[u8], place: &[u8]) -> Option<Vec<u8>> {
    let (nonce, ciphertext) = sealed.split_first_chunk::<NONCE_BYTES>()?;
    XChaCha20Poly1305::new(key.into()).decrypt(nonce.into(), Payload { msg: ciphertext, aad: place }).ok()
}

impl Keyring {
    /// No token opens it yet.
    pub(super) fn new(id: String, players: usize) -> Result<Self, Problem> {
        let mut keyring = Self { id, key: random()?, slots: vec![0; roles(players).count() * SLOT_BYTES] };
        roles(players).try_for_each(|role| keyring.revoke(role))?;
        Ok(keyring)
    }

    /// A new token for the role, which ends the one before it.
    pub(super) fn issue(&mut self, role: Role) -> Result<String, Problem> {
        let token = random_text()?;
        let slot = slot_of(role);
        let sealed = seal(&key_of_token(&self.id, &token), &self.key, &[FORMAT, slot as u8])?;
        self.slots[slot * SLOT_BYTES..][..SLOT_BYTES].copy_from_slice(&sealed);
        Ok(token)
    }

    /// The slot looks like any other, but nobody has its token.
    pub(super) fn revoke(&mut self, role: Role) -> Result<(), Problem> {
        self.issue(role).map(drop)
    }

    /// All of a record but its contents.
    pub(super) fn head(&self) -> Vec<u8> {
        [&[FORMAT, (self.slots.len() / SLOT_BYTES) as u8], &self.slots[..]].concat()
    }

    pub(super) fn seal(&self, contents: &[u8]) -> Result<Vec<u8>, Problem> {
        let head = self.head();
        Ok([&head[..], &seal(&self.key, contents, &head)?].concat())
    }

    pub(super) fn unseal(record: &[u8], id: &str, token: &str) -> Result<Unsealed, Refusal> {
        let (count, rest) = match record {
            [FORMAT, count, rest @ ..] => (usize::from(*count), rest),
            [format, ..] if *format > FORMAT => return Err(Refusal::NewerFormat),
            _ => return Err(Refusal::Damaged),
        };
        let (slots, sealed) = rest.split_at_checked(count * SLOT_BYTES).ok_or(Refusal::Damaged)?;
        let token_key = key_of_token(id, token);
        let opens = |(role, slot): (Role, &[u8])| {
            let key = unseal(&token_key, slot, &[FORMAT, slot_of(role) as u8])?;
            Some((role, Key::try_from(key).ok()?))
        };
        let (role, key) = roles(count / 2).zip(slots.chunks(SLOT_BYTES)).find_map(opens).ok_or(Refusal::WrongToken)?;
        let keyring = Self { id: id.into(), key, slots: slots.into() };
        let contents = unseal(&key, sealed, &keyring.head()).ok_or(Refusal::Damaged)?;
        Ok(Unsealed { keyring, role, contents })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_record_with_any_byte_changed_or_cut_off_does_not_open() {
        let mut keyring = Keyring::new("id".into(), 2).unwrap();
        let token = keyring.issue(Role::Player(1)).unwrap();
        let record = keyring.seal(b"secret").unwrap();
        let opened = Keyring::unseal(&record, "id", &token).ok().unwrap();
        assert_eq!((opened.role, &opened.contents[..]), (Role::Player(1), &b"secret"[..]));
        assert!(Keyring::unseal(&record, "other id", &token).is_err());
        for at in 0..record.len() {
            let mut changed = record.clone();
            changed[at] ^= 2;
            assert!(
                Keyring::unseal(&changed, "id", &token).is_err()
                    && Keyring::unseal(&record[..at], "id", &token).is_err()
            );
        }
    }
}
