//! The Fluent catalogues. Each folder here is a language, and its `words.ftl` names the regions that the pages offer.

use std::borrow::Cow;
use std::sync::{LazyLock, OnceLock};

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};

#[derive(rust_embed::Embed)]
#[folder = "src/language"]
struct Files;

pub(super) type Bundle = FluentBundle<FluentResource>;

/// A made-up language: English with long words and no plain letter. It shows what is outside the catalogue, or cannot fit.
pub(crate) const MADE_UP: &str = "en-XA";

/// A language, as one region spells it.
pub(super) struct Catalogue {
    pub(super) tag: String,
    pub(super) folder: String,
    /// Letters, and what this region writes for them.
    respelling: Option<(String, String)>,
    bundle: OnceLock<Bundle>,
}

/// Each language by itself, and then with each of its regions.
pub(super) static CATALOGUES: LazyLock<Vec<Catalogue>> = LazyLock::new(|| {
    let mut catalogues = Vec::new();
    for folder in Files::iter().filter_map(|path| path.strip_suffix("/words.ftl").map(String::from)) {
        let words = bundle(&folder, source(&folder, |name| name == "words.ftl"));
        let setting = |id, region: &str| formatted(&words, id, FluentArgs::new(), region).unwrap_or_default();
        for region in [""].into_iter().chain(setting("regions", "").split_whitespace()) {
            let respelling = setting("respelling", region).split_once(' ').map(|(old, new)| (old.into(), new.into()));
            let tag = if region.is_empty() { folder.clone() } else { format!("{folder}-{region}") };
            catalogues.push(Catalogue { tag, folder: folder.clone(), respelling, bundle: OnceLock::new() });
        }
    }
    catalogues.push(Catalogue { tag: MADE_UP.into(), folder: "en".into(), respelling: None, bundle: OnceLock::new() });
    catalogues
});

/// All the files of a language that are wanted, by their paths within its folder.
pub(super) fn source(folder: &str, is_wanted: impl Fn(&str) -> bool) -> String {
    let is_its = |path: &Cow<str>| path.split_once('/').is_some_and(|(own, name)| own == folder && is_wanted(name));
    let files = Files::iter().filter(is_its).filter_map(|path| Files::get(&path));
    files.map(|file| String::from_utf8_lossy(&file.data).into_owned()).collect::<Vec<_>>().join("\n")
}

pub(super) fn is_of_service(name: &str) -> bool {
    !name.starts_with("pages/")
}

pub(super) fn is_of_pages(name: &str) -> bool {
    name.starts_with("pages/") || name == "words.ftl"
}

/// A test sees to it that all of each catalogue parses.
pub(super) fn parsed(source: String) -> FluentResource {
    FluentResource::try_new(source).unwrap_or_else(|(sound_part, _)| sound_part)
}

fn bundle(folder: &str, source: String) -> Bundle {
    let mut bundle = Bundle::new_concurrent(folder.parse().into_iter().collect());
    // Only right-to-left text needs isolating, and `wording::spoken` has done that.
    bundle.set_use_isolating(false);
    bundle.add_resource_overriding(parsed(source));
    bundle
}

/// `None` if there is no such message, or it lacks an argument. Any message may go by `$region`.
pub(super) fn formatted<'a>(bundle: &Bundle, id: &str, mut args: FluentArgs<'a>, region: &'a str) -> Option<String> {
    args.set("region", region);
    let mut errors = Vec::new();
    // The catalogue breaks its lines only for the eye.
    let words = bundle.format_pattern(bundle.get_message(id)?.value()?, Some(&args), &mut errors).replace('\n', " ");
    errors.is_empty().then_some(words)
}

fn made_up(text: &str) -> Cow<'_, str> {
    const LETTERS: &str = "åƀçðéƒĝĥîĵķļɱñöþǫŕšţûṽŵẋýž";
    let respelt = |letter: char| {
        let place = ('a'..='z').position(|plain| plain == letter.to_ascii_lowercase());
        let marked = place.and_then(|place| LETTERS.chars().nth(place)).unwrap_or(letter);
        std::iter::repeat_n(marked, if "aeiou".contains(letter) { 2 } else { 1 })
    };
    text.chars().flat_map(respelt).collect()
}

impl Catalogue {
    pub(super) fn source(&self, is_wanted: fn(&str) -> bool) -> String {
        let source = source(&self.folder, is_wanted);
        self.respelling.iter().fold(source, |source, (old, new)| source.replace(old, new))
    }

    /// What is done to the text of each message.
    pub(super) fn transform(&self) -> Option<fn(&str) -> Cow<str>> {
        (self.tag == MADE_UP).then_some(made_up)
    }

    pub(super) fn bundle(&self) -> &Bundle {
        self.bundle.get_or_init(|| {
            let mut bundle = bundle(&self.folder, self.source(is_of_service));
            bundle.set_transform(self.transform());
            bundle
        })
    }
}
