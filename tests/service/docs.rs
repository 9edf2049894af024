//! The examples in the README and the manual give the answers printed there.
#![cfg(unix)]

use std::fs;
use std::path::{Path, PathBuf};

use crate::harness::{PROGRAM, Server, command, run};

fn pages() -> Vec<(PathBuf, String)> {
    let manual = fs::read_dir("docs")
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.extension().is_some_and(|ending| ending == "md"));
    manual
        .chain(["README.md".into(), "CONTRIBUTING.md".into()])
        .map(|path| (path.clone(), fs::read_to_string(path).unwrap()))
        .collect()
}

/// Without the spaces and line breaks that a page adds to JSON for the eye.
fn compact(text: &str) -> String {
    if text.starts_with('{') { text.lines().map(str::trim_start).collect() } else { text.trim_end().into() }
}

/// A `console` block is commands, each after `$ `, and what they print.
#[test]
fn every_console_block_prints_what_it_shows() {
    let database = format!("{}/manual.sqlite", env!("CARGO_TARGET_TMPDIR"));
    let _ = fs::remove_file(&database);
    let (server, mut examples) = (Server::with(&["--database", &database]), 0);
    let path = format!("{}:{}", Path::new(PROGRAM).parent().unwrap().display(), std::env::var("PATH").unwrap());
    for (page, text) in pages() {
        let blocks = text.split("```console").skip(1).map(|rest| rest.split("```").next().unwrap());
        for example in blocks.flat_map(|block| block.split("\n$ ").skip(1)) {
            // A command goes on while a quote is open or its line ends in a backslash.
            let is_whole =
                |&end: &usize| example[..end].matches('\'').count() % 2 == 0 && !example[..end].ends_with('\\');
            let end = example.match_indices('\n').map(|(end, _)| end).find(is_whole).unwrap_or(example.len());
            let script = format!("exec 2>&1; {}", example[..end].replace("localhost:8080", &server.address));
            let output = run(command("sh").args(["-c", &script]).env("PATH", &path).env("no_proxy", "*"), b"");
            let shown = example.get(end + 1..).unwrap_or_default();
            assert_eq!(
                compact(&String::from_utf8(output.stdout).unwrap()),
                compact(shown),
                "{}: {script}",
                page.display()
            );
            examples += 1;
        }
    }
    assert!(examples >= 14);
}

#[test]
fn the_manual_has_every_route_code_setting_and_metric() {
    let server = Server::start();
    let (spec, page) =
        (server.get("/openapi.json").ok(), |name: &str| fs::read_to_string(format!("docs/{name}.md")).unwrap());
    let jobs = ["estate", "sheets", "rent", "games", "older-routes"].map(page).concat();
    for (route, _) in spec["paths"].as_object().unwrap().iter().filter(|(_, item)| item.get("post").is_some()) {
        let has_example = jobs.contains(&format!("$ curl -s localhost:8080{route} "));
        assert!(has_example || page("groups").contains(&format!("`POST {route}`")), "{route}");
    }
    for code in spec["components"]["schemas"]["Code"]["enum"].as_array().unwrap() {
        assert!(page("errors").contains(&format!("`{}`", code.as_str().unwrap())), "{code}");
    }
    let help = String::from_utf8(run(command(PROGRAM).args(["serve", "-h"]), b"").stdout).unwrap();
    let flags = help.split_whitespace().filter(|word| word.starts_with("--") && *word != "--help");
    let metrics = server.get("/metrics").text();
    for name in flags.chain(metrics.lines().filter_map(|line| line.strip_prefix("# TYPE ")?.split(' ').next())) {
        assert!(page("operations").contains(&format!("`{name}")), "{name}");
    }
}

/// Of a page's headings, as GitHub makes them.
fn anchors(text: &str) -> Vec<String> {
    let prose = text.split("```").step_by(2).flat_map(str::lines);
    let headings = prose.filter(|line| line.starts_with('#')).map(|line| line.trim_start_matches('#').trim());
    let is_kept = |c: &char| c.is_alphanumeric() || " -_".contains(*c);
    headings
        .map(|heading| heading.to_lowercase().chars().filter(is_kept).collect::<String>().replace(' ', "-"))
        .collect()
}

#[test]
fn every_link_between_pages_leads_somewhere() {
    for (page, text) in pages() {
        let links = text.split("](").skip(1).map(|rest| rest.split(')').next().unwrap());
        for link in links.filter(|link| !link.starts_with("http")) {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
            let has_anchor = || anchors(&fs::read_to_string(&target).unwrap()).contains(&anchor.into());
            assert!(target.exists() && (anchor.is_empty() || has_anchor()), "{}: {link}", page.display());
        }
    }
}
