//! The program embeds whole folders, and Cargo would not otherwise notice a new file in one.

fn main() {
    println!("cargo::rerun-if-changed=src/language");
    println!("cargo::rerun-if-changed=src/web/assets");
}
