//! The head and the frame that every page has.

use maud::{DOCTYPE, PreEscaped, html};

pub(super) struct Page {
    /// Relative, so that the pages work behind a proxy at any path.
    pub(super) path: &'static str,
    pub(super) title: &'static str,
    pub(super) lead: &'static str,
    pub(super) script: &'static str,
    pub(super) contents: &'static str,
}

/// The links at the top of each page.
const NAVIGATION: [(&str, &str); 5] =
    [("settle", "Settle"), ("rent", "Rent"), ("draft", "Draft"), ("explore", "Explore"), ("docs", "API")];

impl Page {
    pub(super) fn html(&self) -> String {
        let page = html! {
            (DOCTYPE)
            html lang="en" {
                head {
                    meta charset="utf-8";
                    meta name="viewport" content="width=device-width, initial-scale=1";
                    meta name="color-scheme" content="light dark";
                    title { (self.title) " – crossout" }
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
                            nav aria-label="Pages" {
                                @for (path, name) in NAVIGATION {
                                    a href=(path) aria-current=[(path == self.path).then_some("page")] { (name) }
                                }
                            }
                        }
                        p #lead .lead { (self.lead) }
                        p.outdated.error {
                            "This browser is too old for these pages. They need Safari 17.2, Chrome or Edge 120, or Firefox 117."
                        }
                        noscript { p.error { "These pages need JavaScript. The API does not." } }
                    }
                    main { (PreEscaped(self.contents)) }
                    footer.quiet {
                        p {
                            "What you type is sent to this service to be worked out, and is never logged. The service "
                            "keeps only the lists and values that are given by link, and keeps those encrypted. Your work is "
                            "kept on this device, but a browser may clear it: Safari does after seven days unused. Save what matters as a file."
                        }
                        button #erase type="button" { "Erase all my work from this device" }
                    }
                }
            }
        };
        page.into_string()
    }
}
