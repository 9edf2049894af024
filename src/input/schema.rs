//! Schemas for types that are stored in another form than they are written in.

use utoipa::openapi::schema::{ArrayBuilder, ObjectBuilder, OneOfBuilder, Schema, Type};
use utoipa::openapi::{Ref, RefOr};
use utoipa::{PartialSchema, ToSchema};

use super::names::{MorselRef, Name};

/// Gives a type a schema, and names the schemas that it refers to.
macro_rules! schema {
    ($type:ty as $name:literal $(with $($part:ty),+)? => $schema:expr) => {
        impl utoipa::PartialSchema for $type {
            fn schema() -> utoipa::openapi::RefOr<utoipa::openapi::Schema> {
                $schema.into()
            }
        }

        impl utoipa::ToSchema for $type {
            fn name() -> std::borrow::Cow<'static, str> {
                $name.into()
            }

            $(fn schemas(schemas: &mut Vec<(String, utoipa::openapi::RefOr<utoipa::openapi::Schema>)>) {
                $($crate::input::schema::include::<$part>(schemas);)+
            })?
        }
    };
}
pub(crate) use schema;

pub(crate) fn include<T: ToSchema>(schemas: &mut Vec<(String, RefOr<Schema>)>) {
    schemas.push((T::name().into(), T::schema()));
    T::schemas(schemas);
}

pub(crate) fn reference<T: ToSchema>() -> RefOr<Schema> {
    Ref::from_schema_name(T::name()).into()
}

pub(crate) fn of(kind: Type) -> ObjectBuilder {
    ObjectBuilder::new().schema_type(kind)
}

pub(crate) fn list(items: impl Into<RefOr<Schema>>) -> ArrayBuilder {
    ArrayBuilder::new().items(items.into())
}

pub(crate) fn map(values: impl Into<RefOr<Schema>>) -> ObjectBuilder {
    of(Type::Object).additional_properties(Some(values.into()))
}

pub(crate) fn either(one: impl Into<RefOr<Schema>>, other: impl Into<RefOr<Schema>>) -> OneOfBuilder {
    OneOfBuilder::new().item(one).item(other)
}

pub(crate) fn name() -> RefOr<Schema> {
    <Name as PartialSchema>::schema()
}

schema!(Name as "Name" => of(Type::String).min_length(Some(1)).max_length(Some(200)));

schema!(MorselRef as "MorselRef" => either(of(Type::Integer).minimum(Some(0)), of(Type::String))
    .description(Some("A morsel: its name if the dinner has names, or else its position from 0.")));
