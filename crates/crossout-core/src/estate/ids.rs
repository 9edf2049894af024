//! People and items are known by their places in an estate's lists.

use std::ops::{Index, IndexMut};

macro_rules! id {
    ($(#[$meta:meta])* $type:ident) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $type(u32);

        impl $type {
            /// The one at this place, from 0.
            pub fn new(index: usize) -> Self {
                Self(index.try_into().unwrap_or(u32::MAX))
            }

            /// Its place, from 0.
            pub fn index(self) -> usize {
                self.0 as usize
            }
        }

        impl<T> Index<$type> for Vec<T> {
            type Output = T;

            fn index(&self, id: $type) -> &T {
                &self[id.index()]
            }
        }

        impl<T> IndexMut<$type> for Vec<T> {
            fn index_mut(&mut self, id: $type) -> &mut T {
                &mut self[id.index()]
            }
        }
    };
}

id! {
    /// One of an estate's people. It indexes any list that is by person.
    PersonId
}

id! {
    /// One of an estate's items. It indexes any list that is by item.
    ItemId
}
