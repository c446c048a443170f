//! The HTML page in headless Chromium. A script that is added to the page presses keys and reports what is shown.

use serde_json::Value;

use super::{ODD_NAMES, folder_with_odd_names, step_count};
use crate::support::Folder;

/// Chromium is to open the one local file, and do nothing in the background.
const FLAGS: &str = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking \
    --disable-component-update --disable-sync --user-data-dir=profile --dump-dom";

/// What the expressions of the tests may call.
const FUNCTIONS: &str = r##"
    const all = (selector) => [...document.querySelectorAll("#slide " + selector)];
    const texts = (selector) => all(selector + " text").map((text) => text.textContent);
    const step = () => Number(texts(".heading").join().match(/step (\d+) of/)[1]);
    const press = (key) => {
        document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
        return step();
    };
    const namesTooWide = () => all(".state text")
        .filter((text) => text.getBBox().width > text.parentNode.firstChild.getBBox().width)
        .map((text) => text.textContent);
    const textsOffSlide = () => all("text")
        .filter((text) => text.getBBox().x + text.getBBox().width > 1280)
        .map((text) => text.textContent);
"##;

/// The value of the JavaScript `expression` in the page that `steps` saves with these `arguments`.
fn evaluate(folder: &Folder, arguments: &str, expression: &str) -> Value {
    folder.ok(&format!("steps {arguments} -o run.html"));
    let report =
        format!("document.body.textContent = 'REPORT' + JSON.stringify({expression}) + 'REPORT';");
    let script = format!("<script>{{ {FUNCTIONS} {report} }}</script></body>");
    folder.write(
        "driven.html",
        folder.read_text("run.html").replace("</body>", &script),
    );

    // Chromium does not start as root unless its sandbox is off.
    let is_root = folder.run_program("id", "-u", "").stdout.trim() == "0";
    let sandbox = if is_root { "--no-sandbox" } else { "" };
    let address = format!("file://{}", folder.path("driven.html").display());
    let page = folder
        .run_program("chromium", &format!("{FLAGS} {sandbox} {address}"), "")
        .expect_status(0)
        .stdout;
    let report = page.split("REPORT").nth(1).expect(&page);
    let report = report
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&amp;", "&");
    serde_json::from_str(&report).expect(&report)
}

#[test]
#[ignore = "needs Chromium"]
fn the_right_arrow_shows_each_sentence_in_turn() {
    let folder = Folder::new();
    let printed = folder.ok("steps --lesson cloning --json");
    let sentence = |line| serde_json::from_str::<Value>(line).unwrap()["text"].clone();
    let sentences: Vec<Value> = printed.lines().map(sentence).collect();
    let read_and_go_on = "() => [texts('.sentence').join(' '), press('ArrowRight')][0]";
    let expression = format!(
        "Array.from({{ length: {} }}, {read_and_go_on})",
        sentences.len()
    );
    assert_eq!(
        evaluate(&folder, "--lesson cloning", &expression),
        Value::from(sentences)
    );
}

#[test]
#[ignore = "needs Chromium"]
fn the_keys_stop_at_both_ends() {
    let folder = Folder::new();
    let last = step_count(&folder, "--lesson first");
    let keys = "['ArrowLeft', 'End', 'ArrowRight', 'ArrowLeft', 'Home', 'ArrowLeft'].map(press)";
    let steps = evaluate(&folder, "--lesson first --step 5", keys);
    assert_eq!(steps, Value::from([4, last, last, last - 1, 1, 1]));
}

#[test]
#[ignore = "needs Chromium"]
fn odd_names_are_shown_as_they_are() {
    let names = evaluate(&folder_with_odd_names(), "odd.att", "texts('.state')");
    assert_eq!(names, Value::from(ODD_NAMES));
}

#[test]
#[ignore = "needs Chromium"]
fn text_fits_its_room_in_real_fonts() {
    let misfits = "Array.from({ length: 20 }, () => [press(' '), ...namesTooWide(), ...textsOffSlide()].slice(1)).flat()";
    assert_eq!(
        evaluate(&folder_with_odd_names(), "odd.att", misfits),
        Value::Array(Vec::new())
    );
}
