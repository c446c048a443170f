//! Compression of English prose from Debian's fortunes.

use crate::support::Folder;

#[test]
#[ignore = "needs Debian's fortunes"]
fn english_prose_compresses_better_than_gzip() {
    let folder = Folder::new();
    for bytes in [2_000, 200_000] {
        let script = format!(
            "cat /usr/share/games/fortunes/{{literature,wisdom,people}} | grep -v '^%' > all; head -c {bytes} all > text
            gzip -9 < text > text.gz; xz -9 < text > text.xz; lexiscope compress en text -o text.lxz; lexiscope decompress en text.lxz -o back; cmp text back"
        );
        assert_eq!(folder.shell(&script).status, Some(0));
        let [ours, gzip, xz] =
            ["text.lxz", "text.gz", "text.xz"].map(|name| folder.read(name).len());
        println!("{bytes} bytes: ours {ours}, gzip {gzip}, xz {xz}");
        assert!(100 * ours <= 85 * gzip);
    }
}
