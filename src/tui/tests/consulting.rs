//! Adding dictionaries beside the main one, and remembering them.

use std::fs;

use super::support::{TestFolder, assert_shows, sample};
use crate::formats::{Importer, OutputFile, OutputKind};
use crate::tui::ConsultOptions;
use crate::tui::driver::Driver;

/// Starts on a small list, with the settings in `folder` and the dictionaries that `--with` would name.
fn start(folder: &TestFolder, with: &[&str]) -> Driver {
    let options = ConsultOptions {
        paths: with.iter().map(Into::into).collect(),
        config_file: Some(folder.path("config.toml").into()),
    };
    let main = folder.write("main.txt", "uno\ndue\n");
    Driver::open_consulting(Importer::default(), options, &main, 120, 30)
}

fn add(driver: &mut Driver, path: &str) {
    driver.press(&format!("Ctrl-D Another Enter {path} Enter"));
}

fn accepts(driver: &Driver, word: &str) -> bool {
    let main = &driver.app.workspace.session().main;
    main.references().accepts(word)
}

#[test]
fn an_added_dictionary_answers_beside_the_main_one() {
    let folder = TestFolder::new();
    let mut driver = start(&folder, &[]);
    add(&mut driver, &sample("thesaurus.dat"));
    assert_shows(&driver, "is now consulted");
    assert_shows(&driver, "main.txt +1");
    assert!(accepts(&driver, "big"));
    assert!(accepts(&driver, "uno"));
}

#[test]
fn a_choice_is_remembered_until_it_is_removed() {
    let folder = TestFolder::new();
    add(&mut start(&folder, &[]), &sample("thesaurus.dat"));

    let mut second = start(&folder, &[]);
    assert!(accepts(&second, "big"));
    second.press("Ctrl-D Enter");
    assert!(!accepts(&second, "big"));
    assert!(!accepts(&start(&folder, &[]), "big"));
}

#[test]
fn a_dictionary_named_on_the_command_line_is_not_remembered() {
    let folder = TestFolder::new();
    assert!(accepts(&start(&folder, &[&sample("thesaurus.dat")]), "big"));
    assert!(!accepts(&start(&folder, &[]), "big"));
}

#[test]
fn a_remembered_file_that_has_gone_is_a_notice() {
    let folder = TestFolder::new();
    let more = folder.write("more.txt", "tre\n");
    add(&mut start(&folder, &[]), &more);
    fs::remove_file(more).unwrap();

    let mut driver = start(&folder, &[]);
    assert_shows(&driver, "Not consulted");
    assert!(driver.app.effects.is_empty());
    assert_shows(driver.press("Ctrl-D"), "✗ unreadable");
}

#[test]
fn unreadable_settings_are_reported_and_left_alone() {
    let folder = TestFolder::new();
    let config = folder.write("config.toml", "consult = [");
    let mut driver = start(&folder, &[]);
    assert_shows(&driver, "config.toml");

    add(&mut driver, &sample("thesaurus.dat"));
    assert!(accepts(&driver, "big"));
    assert_eq!(fs::read_to_string(config).unwrap(), "consult = [");
}

#[test]
fn a_save_does_not_replace_a_consulted_dictionary() {
    let folder = TestFolder::new();
    let more = folder.write("more.txt", "tre\n");
    let driver = start(&folder, &[&more]);
    let protected = &driver.app.workspace.session().protected_files;
    let kind = OutputKind::Dictionary("list");
    assert!(OutputFile::check(more.as_ref(), kind, protected).is_err());
}
