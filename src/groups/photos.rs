//! The items' photos. Each is sealed and stored apart from its group's record, which has only its id.

use super::access::Opened;
use super::group::Group;
use super::seal::random_text;
use crate::input::normal;
use crate::problem::{Code, Problem};
use crate::store::Photo;

impl Group {
    /// Its id, which is new with each photo.
    pub(crate) fn photo_of(&self, item: &str) -> Option<&str> {
        self.photos.get(&*normal(item)).map(String::as_str)
    }
}

impl Opened {
    /// With no bytes it takes the photo away, which she may do after the close too.
    pub(super) fn set_photo(&mut self, item: &str, bytes: Option<&[u8]>) -> Result<(), Problem> {
        self.role.require_organiser()?;
        if self.group.charter.item_ids().position(item).is_none() {
            return Err(Problem::new(Code::NotFound, "This group has no item with that id."));
        }
        let Some(bytes) = bytes else {
            self.group.photos.remove(&*normal(item));
            return Ok(());
        };
        self.group.require_open()?;
        let id = random_text()?;
        self.group.photos.insert(normal(item).into(), id.clone());
        self.new_photo = Some(Photo { sealed: self.keyring.seal_photo(&id, bytes)?, id });
        Ok(())
    }
}
