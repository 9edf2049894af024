//! Sealing a group, so that only its tokens open it.
//!
//! A group has a random key, with which XChaCha20-Poly1305 seals its contents. For each token the record has a slot:
//! that key, sealed with one that HKDF-SHA256 derives from the token. No token is stored. A token is right if it opens
//! a slot, and which slot tells whose it is.
//!
//! A record is the byte of its format, a byte that counts the slots, the slots, a byte that counts the traces of ended
//! tokens, the traces, and the sealed contents. The first format had no traces, nor their count. Whatever is sealed is
//! its nonce and then its ciphertext, and is bound to its place in the record.

use chacha20poly1305::aead::{Aead, KeyInit, Payload};
use chacha20poly1305::{XChaCha20Poly1305, XNonce};
use hkdf::Hkdf;
use sha2::{Digest, Sha256};

use crate::problem::Problem;
use crate::problem::response::internal;

/// The version of the record and of its contents. A change to either needs a new one, and a reader of the old.
const FORMAT: u8 = 2;
pub(super) const FIRST_FORMAT: u8 = 1;
/// A slot cannot be sealed again without its token, so this can never change.
const SLOT_FORMAT: u8 = 1;
const KEY_BYTES: usize = 32;
const NONCE_BYTES: usize = 24;
const TAG_BYTES: usize = 16;
const SLOT_BYTES: usize = NONCE_BYTES + KEY_BYTES + TAG_BYTES;
const TRACE_BYTES: usize = NONCE_BYTES + 8;
const MAX_TRACES: usize = 200;
/// A record's size is a power of two between these, and above them a multiple of the larger.
const SMALLEST_RECORD: usize = 4 << 10;
const LARGEST_STEP: usize = 1 << 20;
/// Five bits each, and so 130 in all. Chat apps leave letters and digits alone.
const TOKEN_LENGTH: usize = 26;
const TOKEN_ALPHABET: &[u8; 32] = b"0123456789abcdefghjkmnpqrstvwxyz";

type Key = [u8; KEY_BYTES];

/// A person has two, by her seat.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Slot {
    Organiser,
    Invitation(usize),
    Own(usize),
}

pub(super) struct Keyring {
    id: String,
    key: Key,
    slots: Vec<u8>,
    /// Each tells an ended token from a wrong one, and opens nothing.
    traces: Vec<u8>,
}

pub(super) struct Unsealed {
    pub(super) keyring: Keyring,
    pub(super) slot: Slot,
    pub(super) format: u8,
    pub(super) contents: Vec<u8>,
}

#[derive(Debug, PartialEq)]
pub(super) enum Refusal {
    WrongToken,
    EndedToken,
    NewerFormat,
    Damaged,
}

impl Slot {
    fn index(self) -> usize {
        match self {
            Self::Organiser => 0,
            Self::Invitation(seat) => 1 + 2 * seat,
            Self::Own(seat) => 2 + 2 * seat,
        }
    }

    fn all() -> impl Iterator<Item = Self> {
        [Self::Organiser].into_iter().chain((0..).flat_map(|seat| [Self::Invitation(seat), Self::Own(seat)]))
    }

    fn place(self) -> [u8; 2] {
        [SLOT_FORMAT, self.index() as u8]
    }
}

fn random<const BYTES: usize>() -> Result<[u8; BYTES], Problem> {
    let mut bytes = [0; BYTES];
    getrandom::fill(&mut bytes).map(|()| bytes).map_err(|_| internal())
}

fn derived<const BYTES: usize>(secret: &str, salt: &str, purpose: &[u8]) -> [u8; BYTES] {
    let mut bytes = [0; BYTES];
    let derived = Hkdf::<Sha256>::new(Some(salt.as_bytes()), secret.as_bytes()).expand(purpose, &mut bytes);
    derived.expect("a key and a token are within what HKDF can give");
    bytes
}

fn text(bytes: [u8; TOKEN_LENGTH]) -> String {
    bytes.iter().map(|byte| char::from(TOKEN_ALPHABET[usize::from(*byte) % TOKEN_ALPHABET.len()])).collect()
}

/// A text that nobody can guess: a token, an id, a salt or a lot.
pub(super) fn random_text() -> Result<String, Problem> {
    random().map(text)
}

/// A token that can be given out again to whoever shows the secret, and so need not be stored.
pub(super) fn derived_text(secret: &str, salt: &str) -> String {
    text(derived(secret, salt, b"crossout derived token"))
}

/// Whether it could be one of those.
pub(super) fn is_random_text(text: &str) -> bool {
    text.len() == TOKEN_LENGTH && text.bytes().all(|byte| TOKEN_ALPHABET.contains(&byte))
}

/// Only the same secret opens it, and only for the same group.
pub(super) fn seal_by_secret(secret: &str, id: &str, plain: &[u8]) -> Result<Vec<u8>, Problem> {
    seal(&derived(secret, id, b"crossout receipt"), plain, &[])
}

pub(super) fn unseal_by_secret(secret: &str, id: &str, sealed: &[u8]) -> Option<Vec<u8>> {
    unseal(&derived(secret, id, b"crossout receipt"), sealed, &[])
}

fn key_of_token(id: &str, token: &str) -> Key {
    derived(token, id, b"crossout group token")
}

fn encrypt(key: &Key, nonce: [u8; NONCE_BYTES], plain: &[u8], place: &[u8]) -> Option<Vec<u8>> {
    XChaCha20Poly1305::new(key.into()).encrypt(&XNonce::from(nonce), Payload { msg: plain, aad: place }).ok()
}

fn seal(key: &Key, plain: &[u8], place: &[u8]) -> Result<Vec<u8>, Problem> {
    let nonce = random()?;
    Ok([&nonce[..], &encrypt(key, nonce, plain, place).ok_or_else(internal)?].concat())
}

fn unseal(key: &Key, sealed: &[u8], place: &[u8]) -> Option<Vec<u8>> {
    let (nonce, ciphertext) = sealed.split_first_chunk::<NONCE_BYTES>()?;
    XChaCha20Poly1305::new(key.into()).decrypt(nonce.into(), Payload { msg: ciphertext, aad: place }).ok()
}

/// A slot's nonce, and a hash of the key stream that hid the group's key in it. Its token makes the same stream.
fn trace(nonce: &[u8], stream: &[u8]) -> Vec<u8> {
    [nonce, &Sha256::digest(stream)[..TRACE_BYTES - NONCE_BYTES]].concat()
}

fn is_trace_of(token_key: &Key, known: &[u8]) -> bool {
    let stream = |nonce: &[u8; NONCE_BYTES]| encrypt(token_key, *nonce, &Key::default(), &[]);
    known
        .first_chunk()
        .and_then(stream)
        .is_some_and(|stream| trace(&known[..NONCE_BYTES], &stream[..KEY_BYTES]) == known)
}

/// A byte that counts the entries, and then those. It also gives what follows.
fn counted(bytes: &[u8], size: usize) -> Result<(&[u8], &[u8]), Refusal> {
    let (count, rest) = bytes.split_first().ok_or(Refusal::Damaged)?;
    rest.split_at_checked(usize::from(*count) * size).ok_or(Refusal::Damaged)
}

impl Keyring {
    /// No token opens it yet.
    pub(super) fn new(id: String) -> Result<Self, Problem> {
        Ok(Self { id, key: random()?, slots: Vec::new(), traces: Vec::new() })
    }

    /// It ends the token that had the slot before.
    pub(super) fn admit(&mut self, slot: Slot, token: &str) -> Result<(), Problem> {
        let start = slot.index() * SLOT_BYTES;
        if let Some(old) = self.slots.get(start..start + SLOT_BYTES) {
            let (nonce, hidden) = old.split_at(NONCE_BYTES);
            let stream: Vec<u8> = hidden.iter().zip(self.key).map(|(hidden, key)| hidden ^ key).collect();
            self.traces.extend(trace(nonce, &stream));
            self.traces.drain(..self.traces.len().saturating_sub(MAX_TRACES * TRACE_BYTES));
        }
        // A seat has both its slots. One that no token opens looks like any other.
        while self.slots.len() <= start || self.slots.len().is_multiple_of(2 * SLOT_BYTES) {
            self.slots.extend(random::<SLOT_BYTES>()?);
        }
        let sealed = seal(&key_of_token(&self.id, token), &self.key, &slot.place())?;
        self.slots[start..][..SLOT_BYTES].copy_from_slice(&sealed);
        Ok(())
    }

    pub(super) fn revoke(&mut self, slot: Slot) -> Result<(), Problem> {
        self.admit(slot, &random_text()?)
    }

    pub(super) fn admits(&self, slot: Slot, token: &str) -> bool {
        let sealed = self.slots.chunks(SLOT_BYTES).nth(slot.index());
        sealed.and_then(|sealed| unseal(&key_of_token(&self.id, token), sealed, &slot.place())).is_some()
    }

    /// All of a record but its contents.
    pub(super) fn head(&self) -> Vec<u8> {
        let (slots, traces) = (self.slots.len() / SLOT_BYTES, self.traces.len() / TRACE_BYTES);
        [&[FORMAT, slots as u8], &self.slots[..], &[traces as u8], &self.traces[..]].concat()
    }

    /// The contents are JSON, which may end in any number of spaces.
    pub(super) fn seal(&self, mut contents: Vec<u8>) -> Result<Vec<u8>, Problem> {
        let head = self.head();
        let frame = head.len() + NONCE_BYTES + TAG_BYTES;
        let size = (frame + contents.len()).max(SMALLEST_RECORD);
        contents.resize(size.next_power_of_two().min(size.next_multiple_of(LARGEST_STEP)) - frame, b' ');
        Ok([&head[..], &seal(&self.key, &contents, &head)?].concat())
    }

    /// It is bound to its id, which no head of a record can be taken for.
    pub(super) fn seal_photo(&self, id: &str, photo: &[u8]) -> Result<Vec<u8>, Problem> {
        seal(&self.key, photo, id.as_bytes())
    }

    pub(super) fn unseal_photo(&self, id: &str, sealed: &[u8]) -> Option<Vec<u8>> {
        unseal(&self.key, sealed, id.as_bytes())
    }

    pub(super) fn unseal(record: &[u8], id: &str, token: &str) -> Result<Unsealed, Refusal> {
        let (format, rest) = match record {
            [format @ (FIRST_FORMAT | FORMAT), rest @ ..] => (*format, rest),
            [format, ..] if *format > FORMAT => return Err(Refusal::NewerFormat),
            _ => return Err(Refusal::Damaged),
        };
        let (slots, rest) = counted(rest, SLOT_BYTES)?;
        let (traces, sealed) = if format == FIRST_FORMAT { (&[][..], rest) } else { counted(rest, TRACE_BYTES)? };
        let token_key = key_of_token(id, token);
        let opens = |(slot, sealed): (Slot, &[u8])| {
            Some((slot, Key::try_from(unseal(&token_key, sealed, &slot.place())?).ok()?))
        };
        let Some((slot, key)) = Slot::all().zip(slots.chunks(SLOT_BYTES)).find_map(opens) else {
            let has_ended = traces.chunks(TRACE_BYTES).any(|known| is_trace_of(&token_key, known));
            return Err(if has_ended { Refusal::EndedToken } else { Refusal::WrongToken });
        };
        let contents = unseal(&key, sealed, &record[..record.len() - sealed.len()]).ok_or(Refusal::Damaged)?;
        let keyring = Self { id: id.into(), key, slots: slots.into(), traces: traces.into() };
        Ok(Unsealed { keyring, slot, format, contents })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_record_with_any_byte_changed_or_cut_off_does_not_open() {
        let mut keyring = Keyring::new("id".into()).unwrap();
        keyring.admit(Slot::Own(1), "ended").unwrap();
        keyring.admit(Slot::Own(1), "token").unwrap();
        let record = keyring.seal(b"secret".into()).unwrap();
        let refusal = |record: &[u8], id, token| Keyring::unseal(record, id, token).err();
        let opened = Keyring::unseal(&record, "id", "token").unwrap();
        assert_eq!((opened.slot, opened.contents.trim_ascii(), record.len()), (Slot::Own(1), &b"secret"[..], 4096));
        assert_eq!(refusal(&record, "id", "ended"), Some(Refusal::EndedToken));
        assert_eq!(refusal(&record, "id", "other"), Some(Refusal::WrongToken));
        assert_eq!(refusal(&record, "other id", "token"), Some(Refusal::WrongToken));
        // The head, and then a sample of the contents.
        for at in (0..500).chain((500..record.len()).step_by(97)) {
            let mut changed = record.clone();
            changed[at] ^= 2;
            assert!(refusal(&changed, "id", "token").is_some() && refusal(&record[..at], "id", "token").is_some());
        }
    }
}
