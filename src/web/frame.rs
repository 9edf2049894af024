//! The head and the frame that every page has.

use std::sync::LazyLock;

use maud::{DOCTYPE, Markup, PreEscaped, html};
use serde_json::Value;

use crate::language::{Language, of_pages, offered};

pub(super) struct Page {
    /// Relative, so that the pages work behind a proxy at any path.
    pub(super) path: &'static str,
    /// In the ids of its title and its lead.
    pub(super) name: &'static str,
    pub(super) script: &'static str,
    pub(super) contents: &'static str,
}

/// The links at the top of each page.
const NAVIGATION: [&str; 5] = ["settle", "rent", "draft", "explore", "docs"];

static ENGLISH: LazyLock<Value> = LazyLock::new(|| of_pages(Language::default()));

/// A message of plain text. It stands until a script has put it in the visitor's language.
fn english(id: &str) -> String {
    ENGLISH[id].as_array().into_iter().flatten().filter_map(Value::as_str).collect()
}

fn said(id: &str) -> Markup {
    html! { span data-say=(id) { (english(id)) } }
}

impl Page {
    pub(super) fn html(&self) -> String {
        let (title, has_languages) = (format!("page_{}", self.name), self.name != "explore");
        let page = html! {
            (DOCTYPE)
            html lang="en" {
                head {
                    meta charset="utf-8";
                    meta name="viewport" content="width=device-width, initial-scale=1";
                    meta name="color-scheme" content="light dark";
                    title data-name=(title) { (english(&title)) " – crossout" }
                    link rel="icon" href="assets/icon.svg";
                    @for sheet in ["style", "jobs", "table", "reading", "things", "agreement"] {
                        link rel="stylesheet" href={ "assets/" (sheet) ".css" };
                    }
                    script type="module" src="assets/frame.js" {}
                    script type="module" src={ "assets/" (self.script) } {}
                }
                body {
                    header {
                        div.masthead {
                            h1 { a href="." { img src="assets/icon.svg" alt="" width="30" height="30"; "crossout" } }
                            nav data-label="pages" {
                                @for path in NAVIGATION {
                                    a href=(path) aria-current=[(path == self.path).then_some("page")] { (said(&format!("page_{path}"))) }
                                }
                            }
                            @if has_languages { div #language data-tags=(offered().collect::<Vec<_>>().join(" ")) {} }
                        }
                        p #lead .lead { (said(&format!("lead_{}", self.name))) }
                        p.outdated.error { (said("old_browser")) }
                        noscript { p.error { (english("no_script")) } }
                    }
                    main { (PreEscaped(self.contents)) }
                    footer.quiet {
                        p { (said("privacy")) }
                        button #erase type="button" { (said("erase")) }
                    }
                }
            }
        };
        page.into_string()
    }
}
