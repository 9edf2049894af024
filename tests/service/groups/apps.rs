//! What an app needs in order to make groups.

use serde_json::json;

use super::charter;
use super::database::Database;

#[test]
fn the_paths_in_answers_are_right_under_a_sub_path() {
    let database = Database::new();
    for (setting, base) in [("/", ""), ("/fair/shares/", "/fair/shares")] {
        let server = database.serve_with(&["--base-path", setting]);
        let made = server.post("/groups", charter(&json!({})).to_string());
        assert_eq!(made.header("location").unwrap(), format!("{base}/groups/{}", made.json()["id"].as_str().unwrap()));
        let in_batch = server.post("/crossout/batch", r#"{"dinners":[{}]}"#).ok()["results"][0]["problem"].take();
        for problem in [server.get("/groups/any/agreement").json(), in_batch] {
            assert_eq!(problem["type"], format!("{base}/problems/{}", problem["code"].as_str().unwrap()));
        }
    }
}
