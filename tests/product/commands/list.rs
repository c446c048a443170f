//! `list` and its filters.

use crate::support::Folder;

#[test]
fn list_combines_its_filters() {
    let folder = Folder::new();
    for (options, expected) in [
        ("--prefix p", "pay play"),
        ("--glob *ão --reverse", "não coração ação"),
        ("--regex s.?ay --numbered", "7 say 8 stay"),
        ("--near pya", "pay"),
        ("--near pay --distance 2 --prefix s", "say stay"),
        ("--from o --to say", "pay play say"),
        ("--anagram MACA", "maçã"),
        ("--ending lay", "play"),
    ] {
        assert_eq!(
            folder
                .ok(&format!("list words.txt {options}"))
                .split_whitespace()
                .collect::<Vec<_>>()
                .join(" "),
            expected
        );
    }
    assert_eq!(folder.run("list words.txt --from z").status, Some(1));
    assert_eq!(
        folder
            .run(&format!(
                "list pt --distance 4 --near {}",
                "constitucional".repeat(2)
            ))
            .status,
        Some(1)
    );
}
